import { resolveDependencies } from '../dependencies/resolve.ts';
import type { ModuleBlock } from '../documents/module-layout.ts';
import { type Application, hasPrd, type Project } from '../project/project.ts';
import { diffRequirements, type RequirementChange } from './requirement-diff.ts';

export interface ModuleChange {
  kind: 'added' | 'deprecated' | 'restored' | 'removed';
  application: string;
  module: string;
}

export interface DependencyEdge {
  kind: 'added' | 'removed' | 'kept';
  from: string;
  to: string;
}

export interface ProjectDiff {
  requirements: RequirementChange[];
  modules: ModuleChange[];
  /** The whole graph when any dependency changed, and otherwise empty. */
  dependencies: DependencyEdge[];
}

export function diffProjects(base: Project, head: Project): ProjectDiff {
  return {
    requirements: diffRequirements(base, head),
    modules: head.applications
      .filter(hasPrd)
      .flatMap((application) => diffModules(counterpartIn(base, application), application)),
    dependencies: diffDependencies(base, head),
  };
}

function counterpartIn({ applications }: Project, { folder, name }: Application): Application | undefined {
  return applications.find((old) => old.folder === folder) ?? applications.find((old) => old.name === name);
}

function diffModules(old: Application | undefined, now: Application): ModuleChange[] {
  const [before, after] = [modulesOf(old), modulesOf(now)];
  const change = (kind: ModuleChange['kind'], { name }: ModuleBlock): ModuleChange => ({
    kind,
    application: now.name,
    module: name,
  });
  const changes = [...after.values()].flatMap((module) => {
    const former = before.get(module.key);
    if (former?.deprecated === module.deprecated) return [];
    return [change(module.deprecated ? 'deprecated' : former ? 'restored' : 'added', module)];
  });
  return [
    ...changes,
    ...[...before.values()].filter(({ key }) => !after.has(key)).map((module) => change('removed', module)),
  ];
}

function modulesOf(application: Application | undefined): Map<string, ModuleBlock> {
  const modules = application?.prd?.parts.flatMap((part) => part.modules) ?? [];
  // Of two blocks with one name, the live one speaks for the module.
  return new Map(
    modules.toSorted((a, b) => Number(b.deprecated) - Number(a.deprecated)).map((module) => [module.key, module]),
  );
}

function diffDependencies(base: Project, head: Project): DependencyEdge[] {
  const [before, after] = [edgesOf(base), edgesOf(head)];
  const edges = [
    ...[...after].map(([key, edge]): DependencyEdge => ({ kind: before.has(key) ? 'kept' : 'added', ...edge })),
    ...[...before].filter(([key]) => !after.has(key)).map(([, edge]): DependencyEdge => ({ kind: 'removed', ...edge })),
  ];
  return edges.some(({ kind }) => kind !== 'kept') ? edges : [];
}

function edgesOf({ claude }: Project): Map<string, { from: string; to: string }> {
  const edges = [...resolveDependencies(claude?.components ?? [])].flatMap(([{ name: from }, dependencies]) =>
    dependencies.map(({ name, target }) => ({ from, to: target?.name ?? name })),
  );
  return new Map(edges.map((edge) => [`${edge.from}\n${edge.to}`.toLowerCase(), edge]));
}
