import { secondsAfter } from '../../blueprint/cli/behaviour.ts';
import { SECRET_NAME } from '../../blueprint/cli/vocabulary.ts';
import type { Dossier } from '../evidence.ts';
import { type Selection, WORDING } from './components.ts';

export interface Environment {
  prefix: string;
  variables: { name: string; purpose: string; example: string; isSecret: boolean }[];
  http: { urlVariable: string; tokenVariable: string; localUrl: string; timeout: number; retries: number };
  daemonInterval: number;
}

// Any other address could be private, or hold a password.
const LOCAL_URL = /\bhttps?:\/\/(?:localhost|127\.0\.0\.1)(?::\d+)?(?:\/[\w/-]*)?(?=$|[\s.,;)])/;
const CONFIG_FILE = /(?<![\w/~.])(?:\.[a-z][\w-]+rc(?:\.(?:json|ya?ml))?|[\w-]+\.config\.(?:[cm]?js|json|ya?ml))\b/gi;
const RETRIES = /\bretr(?:y|ies|ied) (?:\w+ ){0,4}?(\d+) times\b|\b(\d+) retries\b/i;

/** Variable names and harmless defaults. `named` are the variables that requirements and models name. */
export function environmentOf(binary: string, on: Selection, named: readonly string[], dossier: Dossier): Environment {
  const prefix = binary.replaceAll('-', '_').toUpperCase();
  const saidOf = (topic: RegExp): string =>
    dossier.requirements.flatMap(({ text }) => (topic.test(text) ? text : [])).join(' ');
  const ofHttp = saidOf(new RegExp(`${WORDING['http-client'].source}|\\b[Rr]equests?\\b`));
  const described = [...dossier.dependencies.flatMap(({ lines }) => lines), ...dossier.entry].map(({ text }) => text);
  const http = {
    urlVariable:
      named.find((name) => /_(?:URL|ENDPOINT)$/.test(name) && !/DATABASE|PROXY|WEBHOOK/.test(name)) ??
      `${prefix}_API_BASE_URL`,
    tokenVariable: named.find((name) => /(?:TOKEN|API_KEY)$/.test(name)) ?? `${prefix}_API_TOKEN`,
    localUrl: LOCAL_URL.exec(described.join(' '))?.[0] ?? '',
    timeout: secondsAfter(/\b(?:times? out after|timeout (?:of|is))/, ofHttp) ?? 30,
    retries: Number(RETRIES.exec(ofHttp)?.slice(1).find(Boolean) ?? 2),
  };
  const own: [isUsed: boolean, name: string, purpose: string, example?: string][] = [
    [on['http-client'], http.urlVariable, 'The base URL of the API', http.localUrl],
    [on['http-client'], http.tokenVariable, 'The bearer token for the API'],
    [on['user-config'], `${prefix}_CONFIG_DIR`, "Replaces the system's folder for user settings"],
    [on['local-database'], `${prefix}_DATA_DIR`, "Replaces the system's folder for the database"],
  ];
  const variables = new Map(
    own.filter(([isUsed]) => isUsed).map(([, name, purpose, example]) => [name, { purpose, example }]),
  );
  for (const name of named)
    if (!variables.has(name)) variables.set(name, { purpose: 'Named in the requirements', example: '' });
  return {
    prefix,
    variables: [...variables].map(([name, { purpose, example = '' }]) => ({
      name,
      purpose,
      example,
      isSecret: SECRET_NAME.test(name),
    })),
    http,
    daemonInterval: secondsAfter(/\bevery/, saidOf(WORDING.daemon)) ?? 60,
  };
}

/** The files that hold a project's configuration: those that the requirements name, then the usual ones. */
export function projectFilesOf(binary: string, { requirements, entry }: Dossier): string[] {
  const written = [...requirements, ...entry].flatMap(({ text }) => text.match(CONFIG_FILE) ?? []);
  const named = written.filter((name) => WORDING['project-config'].test(name));
  const usual = ['', '.json', '.yaml', '.yml'].map((ending) => `.${binary}rc${ending}`);
  return [...new Set([...named, ...usual, `${binary}.config.js`, 'package.json'])];
}
