import { CONFIG_PATH } from '../config/schema.ts';
import { CATEGORIES } from '../documents/categories.ts';
import { isLive, type Prd, type Requirement, readPrd } from '../documents/prd.ts';
import { type Finding, finding } from '../plan/finding.ts';
import { type Application, type ApplicationWithPrd, hasPrd, type Project } from '../project/project.ts';
import { groupBy } from '../text/collections.ts';
import { quoted } from '../text/phrases.ts';
import type { Splice } from '../text/source-text.ts';
import { findDuplicates } from './duplicates.ts';
import { fingerprintOf } from './fingerprint.ts';
import type { IdAllocator } from './id-allocator.ts';
import { type IdScheme, idSchemeOf } from './id-scheme.ts';

export interface TagSummary {
  application: string;
  path: string;
  initials: string;
  /** Lines are those of the file as it was read. */
  added: { id: string; line: number }[];
  categories: { category: string; prefix: string; count: number; first?: string; last?: string }[];
  duplicates: string[];
}

export interface TagOutcome {
  project: Project;
  findings: Finding[];
  summaries: TagSummary[];
}

/** Gives an ID to each live requirement without one, in the applications that `isWanted` picks. */
export function tagProject(
  project: Project,
  allocator: IdAllocator,
  isWanted: (application: Application) => boolean,
): TagOutcome {
  const findings: Finding[] = [];
  const summaries: TagSummary[] = [];
  const applications = project.applications.map((application) => {
    if (!hasPrd(application) || !isWanted(application)) return application;
    const scheme = idSchemeOf(application);
    const { prd, added, exhausted } = tagPrd(application.prd, scheme, allocator);
    findings.push(...exhausted.map((requirement) => explainExhaustion(application, scheme, requirement)));
    summaries.push({
      application: application.name,
      path: prd.document.path,
      initials: scheme.initials,
      added,
      categories: countByCategory(prd, scheme),
      duplicates: findDuplicates(prd).ids,
    });
    return { ...application, prd };
  });
  return { project: { ...project, applications }, findings, summaries };
}

function tagPrd(
  prd: Prd,
  scheme: IdScheme,
  allocator: IdAllocator,
): Pick<TagSummary, 'added'> & { prd: Prd; exhausted: Requirement[] } {
  const { document } = prd;
  const added: TagSummary['added'] = [];
  const splices: Splice[] = [];
  const leftOver: Requirement[] = [];
  const untagged = prd.requirements.filter((each) => !each.id && isLive(each));
  const ids = allocator.allocate(
    untagged.map((each) => ({ form: scheme.formOf(each.category), fingerprint: fingerprintOf(each) })),
  );
  for (const [index, requirement] of untagged.entries()) {
    const id = ids[index];
    if (!id) {
      leftOver.push(requirement);
      continue;
    }
    const { line, column } = requirement.item.start;
    const text = document.source.at(line);
    splices.push(document.source.rewrite(line, `${text.slice(0, column)}[${id}] ${text.slice(column)}`));
    added.push({ id, line: document.placeOf(line).line });
  }
  const exhausted = [...groupBy(leftOver, ({ category }) => category).values()].map(([first]) => first);
  return { prd: added.length > 0 ? readPrd(document.edit(splices)) : prd, added, exhausted };
}

function explainExhaustion(
  { name, prd }: ApplicationWithPrd,
  scheme: IdScheme,
  { category, item }: Requirement,
): Finding {
  const { prefix, length } = scheme.formOf(category);
  const message = `The prefix ${prefix} has run out of digits: an ID has ${length} characters. Set shorter or other "initials" for ${quoted(name)} in ${CONFIG_PATH}. Existing IDs stay as they are.`;
  return finding('IDS_EXHAUSTED', prd.document.placeOf(item.line), message);
}

function countByCategory({ requirements }: Prd, scheme: IdScheme): TagSummary['categories'] {
  const ids = requirements.flatMap(({ id }) => id ?? []).sort((a, b) => a.number - b.number);
  return CATEGORIES.map((category) => {
    const own = ids.filter((id) => id.category === category);
    const { prefix } = scheme.formOf(category);
    return { category: category.label, prefix, count: own.length, first: own[0]?.text, last: own.at(-1)?.text };
  });
}
