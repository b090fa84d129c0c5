import type { Component, ComponentKind } from '../documents/components.ts';
import { groupBy } from '../text/collections.ts';
import { nameKey, nearest } from '../text/names.ts';
import { didYouMean, quoted } from '../text/phrases.ts';
import { findCycles } from './cycles.ts';
import { type Dependency, resolveDependencies } from './resolve.ts';

export const DEPENDENCY_CHECKS = {
  CIRCULAR_DEP: 'Circular dependencies',
  MISSING_DEP: 'Missing dependencies',
  DUP_DEP: 'Duplicate dependencies',
  SELF_DEP: 'Self dependencies',
  ILLOGICAL_DEP: 'Illogical dependencies',
  ORPHANED_SVC: 'Orphaned services',
} as const;

export type DependencyCode = keyof typeof DEPENDENCY_CHECKS;

export interface DependencyIssue {
  code: DependencyCode;
  component: Component;
  line: number;
  /** Also the text of its `[TODO]` line, which `sync/todos.ts` must be able to recognise. */
  problem: string;
  wayOut: string;
}

type Suggest = (name: string, asker: Component) => string | undefined;

export const MOST_CYCLES = 100;
// Each suggestion compares a name with every other.
const MOST_SUGGESTIONS = 100;

const KIND_NAMES: Record<ComponentKind, string> = {
  custom: 'custom application',
  'third-party': 'third-party application',
  service: 'external service',
};

export function validateDependencies(components: readonly Component[]): {
  issues: DependencyIssue[];
  moreCycles: boolean;
} {
  const dependencies = resolveDependencies(components);
  const graph = new Map(
    [...dependencies].map(([component, own]) => [component, own.flatMap(({ target }) => target ?? [])]),
  );
  const cycles = findCycles(graph, MOST_CYCLES + 1);
  let suggestionsLeft = MOST_SUGGESTIONS;
  const suggest: Suggest = (name, asker) => {
    if (suggestionsLeft-- <= 0) return undefined;
    return nearest(
      name,
      components.flatMap((other) => (other === asker ? [] : other.name)),
    );
  };
  const issues = [
    ...cycles.slice(0, MOST_CYCLES).flatMap((cycle) => describeCycle(cycle, dependencies)),
    ...[...dependencies].flatMap(([component, own]) => checkList(component, own, suggest)),
    ...findOrphans(graph),
  ];
  return { issues, moreCycles: cycles.length > MOST_CYCLES };
}

function describeCycle([first, ...others]: Component[], dependencies: Map<Component, Dependency[]>): DependencyIssue[] {
  if (!first) return [];
  const line = dependencies.get(first)?.find(({ target }) => target === others[0])?.line ?? first.heading.line;
  const path = [first, ...others, first].map(({ name }) => name).join(' -> ');
  const problem = `Dependencies form a cycle: ${path}`;
  return [{ code: 'CIRCULAR_DEP', component: first, line, problem, wayOut: 'Remove one of these dependencies.' }];
}

function checkList(component: Component, own: Dependency[], suggest: Suggest): DependencyIssue[] {
  const issues: DependencyIssue[] = [];
  const report = (code: DependencyCode, line: number, problem: string, wayOut: string): void => {
    issues.push({ code, component, line, problem, wayOut });
  };
  for (const [{ name, line, target }, repeat] of groupBy(own, (each) => each.target ?? nameKey(each.name)).values()) {
    const dependency = `Dependency ${quoted(target?.name ?? name)}`;
    if (!target) {
      const problem = `${dependency} is not defined as an application or service.${didYouMean(suggest(name, component))}`;
      report('MISSING_DEP', line, problem, 'Correct the name, or give it a heading of its own.');
    } else if (target === component) {
      report('SELF_DEP', line, `${quoted(component.name)} depends on itself.`, 'Remove that entry.');
    } else if (target.kind === 'custom' && component.kind !== 'custom') {
      const problem = `${dependency} is a custom application, which no ${KIND_NAMES[component.kind]} should depend on.`;
      report('ILLOGICAL_DEP', line, problem, 'Remove it, or turn the dependency round.');
    }
    if (repeat) report('DUP_DEP', repeat.line, `${dependency} is repeated.`, 'Keep one entry.');
  }
  return issues;
}

function findOrphans(graph: ReadonlyMap<Component, Component[]>): DependencyIssue[] {
  const targets = [...graph].flatMap(([{ kind }, own]) => (kind === 'custom' ? own : []));
  const used = new Set(targets.map(({ name }) => nameKey(name)));
  return [...graph.keys()]
    .filter(({ kind, name }) => kind !== 'custom' && !used.has(nameKey(name)))
    .map((component) => ({
      code: 'ORPHANED_SVC',
      component,
      line: component.heading.line,
      problem: `No custom application depends on ${quoted(component.name)}.`,
      wayOut: 'Add it to an application\'s "Depends on" list, or remove it.',
    }));
}
