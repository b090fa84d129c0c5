import type { DependencyEdge, ModuleChange, ProjectDiff } from '../history/project-diff.ts';
import { CHANGE_KINDS, type RequirementChange } from '../history/requirement-diff.ts';
import { mermaidText } from '../markdown/escape.ts';
import { groupBy } from '../text/collections.ts';
import { listOf, plural, truncate } from '../text/phrases.ts';

export interface ApplicationDiff {
  name: string;
  /** Such as "Modules added: Loans, Fines". */
  moduleLines: string[];
  modules: { name: string; changes: RequirementChange[] }[];
}

const MOST_EDGES = 60;
const ARROWS: Record<DependencyEdge['kind'], string> = { kept: '-->', added: '==>|added|', removed: '-.->|removed|' };

export function groupDiff({ requirements, modules }: Pick<ProjectDiff, 'requirements' | 'modules'>): ApplicationDiff[] {
  const requirementsOf = groupBy(requirements, ({ application }) => application);
  const modulesOf = groupBy(modules, ({ application }) => application);
  return [...new Set([...requirementsOf.keys(), ...modulesOf.keys()])].map((name) => ({
    name,
    moduleLines: describeModules(modulesOf.get(name) ?? []),
    modules: [...groupBy(requirementsOf.get(name) ?? [], ({ module }) => module)].map(([module, changes]) => ({
      name: module,
      changes,
    })),
  }));
}

/** Such as "2 requirements added, 1 struck; 1 module deprecated". Empty when nothing changed. */
export function countDiff({ requirements, modules, dependencies }: ProjectDiff): string {
  const distinctModules = [...new Map(modules.map((change) => [`${change.kind} ${change.module}`, change])).values()];
  const ordered = requirements.toSorted((a, b) => CHANGE_KINDS.indexOf(a.kind) - CHANGE_KINDS.indexOf(b.kind));
  return [
    countKinds(ordered, 'requirement'),
    countKinds(distinctModules, 'module'),
    countKinds(
      dependencies.filter(({ kind }) => kind !== 'kept'),
      'dependency',
      'dependencies',
    ),
  ]
    .filter(Boolean)
    .join('; ');
}

/** The two wordings of a reworded requirement, without the sub-bullets that stayed as they were. */
export function contrast({ text, oldText = '' }: RequirementChange): { before: string[]; after: string[] } {
  const [before, after] = [oldText.split('\n'), text.split('\n')];
  const only = (own: string[], other: string[]): string[] =>
    own.filter((line, index) => index === 0 || !other.includes(line));
  return { before: only(before, after), after: only(after, before) };
}

/** In a large graph, the changed edges and as many of their neighbours as fit. */
export function mermaidOf(edges: readonly DependencyEdge[]): string {
  const touched = new Set(edges.filter(({ kind }) => kind !== 'kept').flatMap(({ from, to }) => [from, to]));
  const rank = ({ kind, from, to }: DependencyEdge): number =>
    kind !== 'kept' ? 0 : touched.has(from) || touched.has(to) ? 1 : 2;
  const shown = edges.length > MOST_EDGES ? edges.toSorted((a, b) => rank(a) - rank(b)).slice(0, MOST_EDGES) : edges;
  const names = [...new Set(shown.flatMap(({ from, to }) => [from, to]))];
  return [
    'flowchart LR',
    ...names.map((name, index) => `  n${index}["${mermaidText(name)}"]`),
    ...shown.map(({ kind, from, to }) => `  n${names.indexOf(from)} ${ARROWS[kind]} n${names.indexOf(to)}`),
    ...(shown.length < edges.length ? [`  more(["and ${edges.length - shown.length} more"])`] : []),
  ].join('\n');
}

function describeModules(changes: readonly ModuleChange[]): string[] {
  return [...groupBy(changes, ({ kind }) => kind)].map(
    ([kind, own]) =>
      `${own.length === 1 ? 'Module' : 'Modules'} ${kind}: ${listOf(
        own.map(({ module }) => truncate(module, 80)),
        20,
      )}`,
  );
}

function countKinds(changes: readonly { kind: string }[], noun: string, nouns?: string): string {
  const counts = [...groupBy(changes, ({ kind }) => kind)];
  return counts
    .map(([kind, { length }], index) => `${index === 0 ? plural(length, noun, nouns) : length} ${kind}`)
    .join(', ');
}
