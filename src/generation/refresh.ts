import { posix } from 'node:path';
import { type Finding, finding, Refusal, topOf } from '../plan/finding.ts';
import { type ApplicationWithPrd, hasPrd, managedApplications, type Project } from '../project/project.ts';
import { listOf, quoted } from '../text/phrases.ts';
import { type Generation, generate, outputFolderOf } from './generate.ts';
import type { Generator } from './generator.ts';
import { MANIFEST_NAME, readManifest } from './manifest.ts';

export interface Refresh {
  generations: Generation[];
  findings: Finding[];
}

/**
 * Finds generated folders that the requirements have left behind. With `regenerate`, those of applications with a
 * stack in the configuration are made again; the rest are reported.
 */
export async function refreshOutputs(
  project: Project,
  generators: readonly Generator[],
  regenerate: boolean,
): Promise<Refresh> {
  const refresh: Refresh = { generations: [], findings: [] };
  for (const application of managedApplications(project).filter(hasPrd)) {
    for (const generator of generators) {
      const isConfigured = application.settings[generator.product]?.stack !== undefined;
      try {
        const staleness = await stalenessOf(project, application, generator, isConfigured);
        if (staleness && isConfigured && regenerate)
          refresh.generations.push(await generate(project, application, generator, {}));
        else if (staleness) refresh.findings.push(staleness);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        // Trouble with generated output must not keep requirements from getting their IDs.
        refresh.findings.push(...error.findings.map((cause) => finding('NOT_REGENERATED', cause, cause.message)));
      }
    }
  }
  return refresh;
}

async function stalenessOf(
  project: Project,
  application: ApplicationWithPrd,
  generator: Generator,
  isConfigured: boolean,
): Promise<Finding | undefined> {
  const { command, product } = generator;
  const hasFolder = await project.snapshot.find(posix.dirname(application.prd.document.path), product);
  if (!hasFolder && !isConfigured) return undefined;
  const folder = await outputFolderOf(project, application, generator);
  const manifest = await readManifest(project.snapshot, folder);
  const wayOut = `Comment /${command} ${application.folder}, or run "reqwright ${command} ${application.folder}".`;
  if (!manifest) {
    const message = `${quoted(application.name)} has a ${product} stack in the configuration, but no ${product} yet. ${wayOut}`;
    return isConfigured ? finding('STALE_OUTPUT', topOf(application.prd.document.path), message) : undefined;
  }
  const { inputs, units, stack } = await generator.compile(project, application, { previousStack: manifest.stack });
  const changed = [...new Set([...Object.keys(inputs), ...Object.keys(manifest.inputs)])].filter(
    (key) => inputs[key] !== manifest.inputs[key],
  );
  if (changed.length === 0 && stack === manifest.stack) return undefined;
  const names = units.filter(({ slug }) => changed.includes(slug)).map(({ name }) => name);
  const message = `The ${product} of ${quoted(application.name)} is out of date${names.length > 0 ? ` for ${listOf(names, 5)}` : ''}. ${wayOut}`;
  return finding('STALE_OUTPUT', topOf(posix.join(folder, MANIFEST_NAME)), message);
}
