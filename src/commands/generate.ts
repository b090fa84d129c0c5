import { posix } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { RunLog } from '../changelog/run-log.ts';
import { CLAUDE_MD } from '../documents/claude-md.ts';
import { type GenerateOptions, type Generation, generate } from '../generation/generate.ts';
import type { Generator } from '../generation/generator.ts';
import type { History } from '../history/history.ts';
import { type Finding, finding, Refusal, topOf } from '../plan/finding.ts';
import { findApplication, requirePrd } from '../project/find-application.ts';
import { loadProject } from '../project/load-project.ts';
import { type ApplicationWithPrd, hasPrd, managedApplications, type Project } from '../project/project.ts';
import { findDuplicates } from '../tag/duplicates.ts';
import { listOf } from '../text/phrases.ts';
import { type CommandContext, changesOf, conclude, type Result } from './command.ts';

/** `mockgen` and `specgen`, which differ only in their generator. With no application, those that the branch changes. */
export async function runGenerator(
  context: CommandContext,
  generator: Generator,
  options: GenerateOptions & { application?: string },
): Promise<Result> {
  const { snapshot, config, today, history } = context;
  if (options.application === undefined && !history) throw new InvalidArgumentError('Name an application.');
  const project = await loadProject(snapshot, config);
  const applications =
    options.application === undefined
      ? changedApplications(project, history)
      : [requirePrd(findApplication(project, options.application))];
  const log = options.version ? await RunLog.open(snapshot, applications, options.version, today) : undefined;
  const generations: Generation[] = [];
  const skipped: Finding[] = [];
  for (const application of applications) {
    try {
      const generation = await generate(project, application, generator, options);
      const { tool, only = 'All' } = generation.summary;
      if (generation.changes.length > 0)
        log?.record(application, { tool, module: only, notes: `Generated the ${generator.product}` });
      generations.push(generation);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      skipped.push(...error.findings);
    }
  }
  if (generations.length === 0) throw new Refusal(...skipped);
  return conclude(context, {
    findings: [
      ...applications.flatMap(({ prd }) => findDuplicates(prd).findings),
      ...generations.flatMap(({ findings }) => findings),
      // One application that cannot be generated does not hold up the others.
      ...skipped.map((cause) => finding('NOT_REGENERATED', cause, cause.message)),
      ...(log?.findings ?? []),
    ],
    changes: [...changesOf(log?.documents ?? []), ...generations.flatMap(({ changes }) => changes)],
    details: { generated: generations.map(({ summary }) => summary) },
    tables: generations.flatMap(({ tables }) => tables),
  });
}

function changedApplications(project: Project, history: History | undefined): ApplicationWithPrd[] {
  const all = managedApplications(project).filter(hasPrd);
  const changed = all.filter(({ prd: { document } }) => {
    const models = `${posix.join(posix.dirname(document.path), 'model')}/`;
    return history?.changedPaths.some((path) => path === document.path || path.startsWith(models));
  });
  if (changed.length > 0) return changed;
  const message = `This pull request changes no application's PRD or models. Name one of: ${
    listOf(
      all.map(({ folder }) => folder),
      50,
    ) || 'none'
  }.`;
  throw new Refusal(finding('UNKNOWN_APPLICATION', topOf(CLAUDE_MD), message));
}
