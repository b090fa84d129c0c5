import { type ComponentRule, NO_OR_YES } from '../determination.ts';
import { affirming, type Dossier, denying, type Evidence } from '../evidence.ts';

export type ComponentKey = 'database' | 'auth' | 'scheduling' | 'batch' | 'partitioning' | 'messaging' | 'reporting';
type Detected = ReturnType<ComponentRule<ComponentKey>['detect']>;

const ENGINES: [string, RegExp][] = [
  ['mongodb', /\bmongo(?: ?db)?\b/i],
  ['postgresql', /\b(?:postgr[a-z]{0,7}|postges(?:ql)?|pgsql)\b/i],
  ['mysql', /\b(?:my ?sql|maria ?db)\b/i],
];
const DOCUMENT_STORE = /\b(?:document(?:[ -](?:based|oriented))? (?:database|db|store)|nosql)\b/i;
const RELATIONAL = /\b(?:(?<!non-)relational (?:database|db|store)|rdbms|sql database)\b/i;
const ANY_DATABASE = /\b(?:database|db)\b/i;
const CACHE_OR_SEARCH = /\b(?:redis|memcached|cache|elasticsearch|opensearch|meilisearch)\b/i;
const SIGN_ON = /\b(?:key ?cloa?c?k|single[ -]sign[ -]?on|sso|openid connect|oidc|identity provider)\b/i;
const TOKENS = /\b(?:key ?cloa?c?k|single[ -]sign[ -]?on|sso|jwt)\b/i;
const MANAGES_USERS = /\bmanage (?:any )?users?\b.{0,30}\b(?:permissions?|roles?)\b/i;
const USER_STORIES =
  /\b(?:(?:log|sign)[ -]?(?:in|on)\b|password\b|(?:manage|create|add|invite|edit|delete|deactivate) (?:an? |the )?(?:new )?users?\b)/i;
const BROKER = /\b(?:rabbit ?mq|amqp|message[ -](?:queues?|brokers?|bus|driven))\b/i;
const REPORTS =
  /\b(?:(?<!\b(?:to|can|must|shall|should|will|may|who|that|bug|incident) )reports?\b(?! to\b)|reporting (?:module|engine))/i;
const PRINTED_REPORTS =
  /\b(?:(?:generat|download|print|export|produc|run)\w*\b.{0,60}\breports?\b|reports?\b.{0,60}\b(?:pdf|excel|xlsx|csv)\b)/i;

export const SCHEDULED =
  /\b(?:schedul(?:ed|er)\b(?! (?:date|time|for|status))|periodic(?:ally)?|cron|nightly|recurring (?:job|task)s?|clean-?up (?:job|task)s?|batch (?:job|process)\w*|every (?:\d+ )?(?:minute|hour|night|day|morning|week|month)s?|(?:hourly|daily|weekly|monthly) (?:job|task|run)s?|automatically \w+.{0,40}\b(?:after \w+ (?:minute|hour|day|week|month|year)s?|expired?)|(?:deleted|purged|archived|removed) (?:automatically )?after \w+ (?:hour|day|week|month|year)s?)\b/i;
export const PARTITIONED =
  /\b(?:remote partition\w*|(?:distributed|partitioned) (?:batch|jobs?|processing)|(?:partitioned|distributed) (?:across|over|among) (?:\w+ ){0,2}(?:workers|nodes|instances|servers))\b/i;
export const BATCHED =
  /\b(?:batch processing|spring batch|etl|bulk (?:data )?(?:import|export)\w*|(?:import|export)\w*\b.{0,40}\bin bulk)\b/i;

/** The optional parts of a Spring application, and what speaks for each. */
export function springComponents(dossier: Dossier): ComponentRule<ComponentKey>[] {
  const { architecture, processFlow, entry, dependencies, requirements } = dossier;
  const of = (...categories: string[]): Evidence[] =>
    requirements.filter(({ category }) => categories.includes(category));
  const said = [...architecture, ...of('nfr', 'constraint'), ...of('story'), ...processFlow];
  // What another custom application is built on says nothing about this one.
  const services = dependencies.filter(({ kind }) => kind !== 'custom');
  const described = [...services.flatMap(({ lines }) => lines), ...entry];
  const found = (value: string, evidence: Evidence | undefined): Detected => evidence && { value, evidence };
  const optional = (
    key: ComponentKey,
    label: string,
    find: () => Evidence | undefined,
  ): ComponentRule<ComponentKey> => ({
    key,
    label,
    values: NO_OR_YES,
    detect: () => found('yes', find()),
  });
  return [
    {
      key: 'database',
      label: 'Database',
      values: ['none', 'postgresql', 'mysql', 'mongodb'],
      detect: () => detectDatabase(dossier, services),
    },
    {
      key: 'auth',
      label: 'Authentication',
      values: ['none', 'form', 'keycloak'],
      detect: () =>
        found('keycloak', affirming(described, SIGN_ON)) ??
        found('none', denying(of('constraint', 'nfr'), MANAGES_USERS)) ??
        found('keycloak', affirming([...architecture, ...of('nfr')], TOKENS)) ??
        found('form', affirming(of('story'), USER_STORIES)),
    },
    optional('scheduling', 'Scheduling', () => affirming(said, SCHEDULED)),
    { ...optional('batch', 'Spring Batch', () => affirming(said, BATCHED)), needs: { scheduling: 'yes' } },
    {
      ...optional('partitioning', 'Remote partitioning', () => affirming(said, PARTITIONED)),
      // Workers find their steps in the job repository, so it cannot be in memory.
      needs: { batch: 'yes', database: 'postgresql' },
    },
    optional('messaging', 'Messaging', () => affirming([...described, ...architecture], BROKER)),
    optional('reporting', 'Reporting', () => affirming(of('story'), PRINTED_REPORTS) ?? affirming(of('nfr'), REPORTS)),
  ];
}

function detectDatabase({ architecture, entry }: Dossier, services: Dossier['dependencies']): Detected {
  const stores = services.filter(({ lines }) => !isA(lines, SIGN_ON) && !isA(lines, BROKER));
  const described = [...stores.flatMap(({ lines }) => lines), ...entry];
  const byKind = (lines: Evidence[]): Detected => {
    const document = affirming(lines, DOCUMENT_STORE);
    if (document) return { value: 'mongodb', evidence: document };
    const evidence = affirming(lines, RELATIONAL);
    return evidence && { value: engineIn(described, ENGINES.slice(1))?.value ?? 'postgresql', evidence };
  };
  const unknown = stores.find(({ lines }) => isA(lines, ANY_DATABASE) && !isA(lines, CACHE_OR_SEARCH));
  return (
    engineIn(architecture, ENGINES) ??
    byKind(architecture) ??
    engineIn(described, ENGINES) ??
    byKind(described) ??
    (unknown && { value: 'postgresql', reason: `Assumed: ${unknown.name} names no engine that this stack supports.` })
  );
}

/** By its name or how its first line opens, since the rest is about other things too. */
function isA(lines: Evidence[], kind: RegExp): boolean {
  const [first = '', name = ''] = [lines[0]?.text, lines.at(-1)?.text];
  return kind.test(name) || kind.test(first.split(/\b(?:for|which|that|used|to)\b/i)[0] ?? '');
}

function engineIn(lines: Evidence[], engines: typeof ENGINES): Detected {
  return lines.flatMap((evidence) =>
    engines.filter(([, pattern]) => affirming([evidence], pattern)).map(([value]) => ({ value, evidence })),
  )[0];
}

/** The determination as templates ask about it. */
export type Selection = Record<
  ComponentKey | 'postgresql' | 'mysql' | 'mongodb' | 'jpa' | 'formLogin' | 'keycloak' | 'rabbit',
  boolean
>;

export function selectionOf(values: Record<string, string>): Selection {
  const { database, auth } = values;
  const on = (key: ComponentKey): boolean => values[key] === 'yes';
  return {
    postgresql: database === 'postgresql',
    mysql: database === 'mysql',
    mongodb: database === 'mongodb',
    jpa: database === 'postgresql' || database === 'mysql',
    database: database !== 'none',
    formLogin: auth === 'form',
    keycloak: auth === 'keycloak',
    auth: auth !== 'none',
    scheduling: on('scheduling'),
    batch: on('batch'),
    partitioning: on('partitioning'),
    messaging: on('messaging'),
    reporting: on('reporting'),
    rabbit: on('messaging') || on('partitioning'),
  };
}
