import { createRequire } from 'node:module';
import type * as Expressions from '@actions/expressions';
import type * as Workflows from '@actions/workflow-parser';
import type * as Actions from '@actions/workflow-parser/actions/index';
import { buildSync } from 'esbuild';
import { derivedFile, nodeModules } from './cache.ts';

const PACKAGE = '@actions/workflow-parser';
const ENTRY = `export * from '${PACKAGE}'; export * from '${PACKAGE}/actions/index'; export * as expressions from '@actions/expressions';`;

/** What GitHub's own parser has against a workflow file. */
export async function workflowErrors(yamlText: string): Promise<string[]> {
  const { parseWorkflow, convertWorkflowTemplate, NoOperationTraceWriter } = loadParser();
  const { context, value } = parseWorkflow({ name: 'workflow.yml', content: yamlText }, new NoOperationTraceWriter());
  // Conversion finds what the schema cannot, such as a job that needs an unknown job.
  if (value) await convertWorkflowTemplate(context, value);
  return context.errors.getErrors().map((error) => error.message);
}

/** What GitHub's own parser has against an action.yml. */
export async function actionErrors(yamlText: string): Promise<string[]> {
  const { parseAction, convertActionTemplate, NoOperationTraceWriter } = loadParser();
  const { context, value } = parseAction({ name: 'action.yml', content: yamlText }, new NoOperationTraceWriter());
  if (value) convertActionTemplate(context, value);
  return context.errors.getErrors().map((error) => error.message);
}

/** The package imports JSON in a way that Node rejects, so it only loads as a bundle. */
export function loadParser(): typeof Workflows & typeof Actions & { expressions: typeof Expressions } {
  const bundle = derivedFile({ package: PACKAGE, recipe: ENTRY, extension: 'cjs' }, () => {
    const stdin = { contents: ENTRY, resolveDir: nodeModules };
    const { outputFiles } = buildSync({ stdin, bundle: true, platform: 'node', format: 'cjs', write: false });
    return outputFiles.map((file) => file.text).join('');
  });
  return createRequire(import.meta.url)(bundle);
}
