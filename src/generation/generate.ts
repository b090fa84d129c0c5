import { posix } from 'node:path';
import { moduleKey } from '../documents/headings.ts';
import { type Finding, finding, Refusal, topOf } from '../plan/finding.ts';
import type { FileChange } from '../plan/plan.ts';
import type { ApplicationWithPrd, Project } from '../project/project.ts';
import { nearest } from '../text/names.ts';
import { didYouMean, listOf, quoted } from '../text/phrases.ts';
import type { Table } from '../text/table.ts';
import type { Compilation, Generator, GeneratorOptions } from './generator.ts';
import { type Manifest, readManifest } from './manifest.ts';
import { planFolder } from './plan-folder.ts';

export interface GenerateOptions extends Omit<GeneratorOptions, 'previousStack'> {
  /** The one module or command to generate, as it was typed. */
  only?: string;
  force?: boolean;
}

export interface GenerationSummary {
  product: Generator['product'];
  application: string;
  stack: string;
  tool: string;
  folder: string;
  /** The module or command that the run was limited to. */
  only?: string;
  kept: string[];
  /** The generator's own account. */
  summary: object;
}

export interface Generation {
  changes: FileChange[];
  findings: Finding[];
  summary: GenerationSummary;
  tables: Table[];
}

export async function outputFolderOf(
  { snapshot }: Project,
  { prd }: ApplicationWithPrd,
  { product }: Generator,
): Promise<string> {
  const home = posix.dirname(prd.document.path);
  const path = (await snapshot.find(home, product)) ?? posix.join(home, product);
  const location = await snapshot.locate(path);
  if (location.kind === 'folder' || location.kind === 'missing') return location.path;
  const reason = location.kind === 'barred' ? location.reason : 'is a file';
  throw new Refusal(
    finding('UNSAFE_PATH', topOf(path), `This path ${reason}. Make it a plain folder inside the repository.`),
  );
}

/** Compiles an application and plans its folder. */
export async function generate(
  project: Project,
  application: ApplicationWithPrd,
  generator: Generator,
  options: GenerateOptions,
): Promise<Generation> {
  const { force = false } = options;
  const folder = await outputFolderOf(project, application, generator);
  const previous = await readManifest(project.snapshot, folder).catch((error: unknown) => {
    if (force && error instanceof Refusal) return undefined;
    throw error;
  });
  const compilation = await generator.compile(project, application, { ...options, previousStack: previous?.stack });
  const { stack, tool } = compilation;
  const unit = options.only === undefined ? undefined : findUnit(compilation, options.only, application);
  const continued = previous?.stack === stack ? previous : undefined;
  if (unit && previous && !continued) {
    const message = `This ${generator.product} was made with the stack ${quoted(previous.stack)}, and one ${compilation.unit} cannot have another. Leave out the ${compilation.unit} or --stack.`;
    throw new Refusal(finding('UNSUPPORTED_STACK', topOf(folder), message));
  }

  const only = unit?.slug;
  const output = compilation.render({
    only,
    previous: continued && { paths: new Set(Object.keys(continued.files)), outline: continued.outline },
  });
  const manifest = {
    version: 1,
    stack,
    inputs: inputsAfter(compilation, only, continued),
    outline: output.outline,
  } as const;
  const { changes, findings, kept } = await planFolder(project.snapshot, {
    folder,
    files: output.files,
    manifest,
    previous,
    only,
    force,
  });
  const inFolder = (each: Finding): Finding =>
    output.files.some(({ path }) => path === each.file) ? { ...each, file: posix.join(folder, each.file) } : each;
  return {
    changes,
    findings: [...compilation.findings, ...output.findings.map(inFolder), ...findings],
    tables: output.tables,
    summary: {
      product: generator.product,
      application: application.name,
      stack,
      tool,
      folder,
      only: unit?.name,
      kept,
      summary: output.summary,
    },
  };
}

function findUnit(
  { unit, units }: Compilation,
  wanted: string,
  { name, prd }: ApplicationWithPrd,
): Compilation['units'][number] {
  const found =
    units.find((each) => each.name === wanted) ??
    units.find((each) => [each.name, each.slug].map(moduleKey).includes(moduleKey(wanted)));
  if (found) return found;
  const names = units.map((each) => each.name);
  const message = `${quoted(name)} has no ${unit} ${quoted(wanted)}.${didYouMean(nearest(wanted, names))} Its ${unit}s are: ${listOf(names, 60) || 'none'}.`;
  throw new Refusal(finding('UNKNOWN_MODULE', topOf(prd.document.path), message));
}

/** A run for one module leaves the others as stale as they were. */
function inputsAfter(
  { inputs }: Compilation,
  only: string | undefined,
  previous: Manifest | undefined,
): Manifest['inputs'] {
  if (!only) return inputs;
  return { ...(previous?.inputs ?? { '*': inputs['*'] ?? '' }), [only]: inputs[only] ?? '' };
}
