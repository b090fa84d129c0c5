import type { Blueprint } from '../../blueprint/blueprint.ts';
import { slugOf } from '../../blueprint/names.ts';
import { titleKey } from '../../documents/headings.ts';
import { tableRows } from '../../documents/table.ts';
import { plainText } from '../../markdown/inline.ts';
import { blocksOf, textOf } from '../../markdown/outline.ts';
import type { ApplicationWithPrd, Project } from '../../project/project.ts';
import { nameKey } from '../../text/names.ts';
import type { Dossier } from '../evidence.ts';
import { packageName, pascal } from './names.ts';

/** What CLAUDE.md and the configuration say of the application as a whole. */
export interface Facts {
  name: string;
  description?: string;
  artifactId: string;
  groupId: string;
  basePackage: string;
  mainClass: string;
  port: number;
  databaseName: string;
  realm: string;
  /** Which of them nothing states. */
  assumed: Record<'groupId' | 'port' | 'databaseName' | 'realm', boolean>;
}

const DEFAULT_PORT = 8080;
const DATABASE_NAME = /\b(?:database|db|schema) names?\s*(?::|is\b)\s*([a-z][\w-]*)/i;
const REALM = /\brealm(?: name)?\s*(?::|is\b)\s*([a-z][\w-]*)/i;

export function factsOf(
  project: Project,
  application: ApplicationWithPrd,
  { application: { name, slug, description } }: Blueprint,
  { dependencies, entry }: Dossier,
): Facts {
  const settings = application.settings.specification;
  const stated = (pattern: RegExp, texts: string[]): string | undefined =>
    texts.map((text) => pattern.exec(text)?.[1]).find(Boolean);
  const details =
    project.claude?.document.sections.flatMap(({ body }) => body.map((block) => plainText(textOf(block)))) ?? [];
  const code = slugOf(
    stated(/^project code\s*:\s*(.+)/i, details) ?? stated(/^project name\s*:\s*(.+)/i, details) ?? slug,
    'project',
  );
  const described = dependencies
    .filter(({ kind }) => kind !== 'custom')
    .map(({ lines }) => lines.map(({ text }) => text).join(' '));
  const port =
    allocatedPort(project, application) ??
    stated(
      /^(?:server )?port\s*:?\s*(\d{2,5})\b/i,
      entry.map(({ text }) => text),
    );
  const databaseName = stated(DATABASE_NAME, described);
  const realm = settings?.realm ?? stated(REALM, described);
  const groupId = settings?.groupId ?? `com.${packageName(code)}`;
  return {
    name,
    description,
    artifactId: slug,
    groupId,
    basePackage: [...groupId.split('.'), slug].map(packageName).join('.'),
    mainClass: `${pascal(slug)}Application`.replace(/^Spring(?:Boot)?Application$/, 'MainApplication'),
    port: Number(port ?? DEFAULT_PORT),
    databaseName: databaseName ?? slug.replaceAll('-', '_'),
    realm: realm ?? code,
    assumed: { groupId: !settings?.groupId, port: !port, databaseName: !databaseName, realm: !realm },
  };
}

function allocatedPort({ claude }: Project, { name, folder }: ApplicationWithPrd): string | undefined {
  const names = [name, folder].map(nameKey);
  const row = claude?.document.sections
    .filter(({ heading }) => /^(?:ports?(?:allocations?)?|customapp\w*)$/.test(titleKey(heading)))
    .flatMap((section) => tableRows(blocksOf(section)))
    .find((each) => names.includes(nameKey(each.under(/^(?:app|name|service)/))));
  return /\d{2,5}/.exec(row?.under(/port/) ?? '')?.[0];
}
