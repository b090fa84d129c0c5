import { RunLog } from '../changelog/run-log.ts';
import { type GenerateOptions, type Generation, generate } from '../generation/generate.ts';
import type { Generator } from '../generation/generator.ts';
import { findApplication, requirePrd } from '../project/find-application.ts';
import { loadProject } from '../project/load-project.ts';
import { findDuplicates } from '../tag/duplicates.ts';
import { type CommandContext, changesOf, conclude, type Result } from './command.ts';

/** `mockgen` and `specgen`, which differ only in their generator. */
export async function runGenerator(
  context: CommandContext,
  generator: Generator,
  options: GenerateOptions & { application: string },
): Promise<Result> {
  const { snapshot, config, today } = context;
  const project = await loadProject(snapshot, config);
  const applications = [requirePrd(findApplication(project, options.application))];
  const log = options.version ? await RunLog.open(snapshot, applications, options.version, today) : undefined;
  const generations: Generation[] = [];
  for (const application of applications) {
    const generation = await generate(project, application, generator, options);
    const { tool, only = 'All' } = generation.summary;
    if (generation.changes.length > 0)
      log?.record(application, { tool, module: only, notes: `Generated the ${generator.product}` });
    generations.push(generation);
  }
  return conclude(context, {
    findings: [
      ...applications.flatMap(({ prd }) => findDuplicates(prd).findings),
      ...generations.flatMap(({ findings }) => findings),
      ...(log?.findings ?? []),
    ],
    changes: [...changesOf(log?.documents ?? []), ...generations.flatMap(({ changes }) => changes)],
    details: { generated: generations.map(({ summary }) => summary) },
    tables: generations.flatMap(({ tables }) => tables),
  });
}
