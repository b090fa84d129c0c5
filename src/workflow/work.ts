import type { Agent } from '../agents/agent.ts';
import { createAgent } from '../agents/create-agent.ts';
import type { Delivery } from '../dispatch/delivery.ts';
import type { ProgressStore } from '../dispatch/progress.ts';
import { renderReport } from '../dispatch/report.ts';
import { runPlan } from '../dispatch/run-plan.ts';
import { environmentTable, inspectEnvironment } from '../environment/inspect-environment.ts';
import { readSpec } from '../feature-spec/read-spec.ts';
import { isError } from '../plan/finding.ts';
import { git } from '../process/git.ts';
import { diskTree } from '../snapshot/disk-tree.ts';
import { Snapshot } from '../snapshot/snapshot.ts';
import { findMissingApproval } from './approvals.ts';
import { understandPlan } from './documents.ts';
import { draftDocument, productOfRefusal } from './draft.ts';
import type { Flow } from './flow.ts';
import { type Documents, documentsAt } from './issue-branch.ts';
import type { JobResult, Product } from './job-result.ts';
import { isCurrentJob, type State } from './state.ts';

/** A machine on which agents may run. */
export interface Runner {
  /** A checkout of the issue's branch. */
  root: string;
  env: NodeJS.ProcessEnv;
  store: ProgressStore;
  signal: AbortSignal;
  log(text: string): void;
}

/** Does a job with an agent, and only reads from GitHub. Nothing if the job has been cancelled or replaced. */
export async function workOnJob(flow: Flow, jobId: number, runner: Runner): Promise<JobResult | undefined> {
  const { root, env, signal } = runner;
  const issue = flow.place.number;
  const state = await flow.read();
  if (!isCurrentJob(state, jobId)) return undefined;
  const base = (await git(['rev-parse', 'HEAD'], { cwd: root, env })).toString().trim();
  const header = { version: 1, issue, jobId, base } as const;
  const documents = await documentsAt(flow, state, base);
  const missing = await findMissingApproval(flow, state, documents);
  if (missing) return { ...header, product: { kind: 'failed', problems: [missing.problem] } };

  const config = await flow.configuration();
  const agent = createAgent(config.agent, env);
  if (!agent)
    return { ...header, product: { kind: 'failed', problems: ['The configuration no longer names an agent.'] } };
  const environment = environmentTable(await inspectEnvironment({ root, config, env, agent })).rows;
  if (state.job.kind === 'build') {
    const built = await build(flow, state, documents, agent, runner).catch((error: unknown) => ({
      product: productOfRefusal(error),
    }));
    return { ...header, environment, ...built };
  }
  const snapshot = new Snapshot(diskTree(root));
  return {
    ...header,
    environment,
    product: await draftDocument({ state, issue, documents, snapshot, config, agent, cwd: root, signal }),
  };
}

async function build(
  flow: Flow,
  state: State,
  documents: Documents,
  agent: Agent,
  runner: Runner,
): Promise<Pick<JobResult, 'product' | 'finished'>> {
  const { paths } = state;
  const { plan, findings } = understandPlan(state, documents);
  if (findings.some(isError))
    return { product: { kind: 'failed', problems: findings.filter(isError).map(({ message }) => message) } };
  const text = documents.spec?.text ?? '';
  const { delivery } = await runPlan({
    ...runner,
    plan: { ...plan, path: paths.plan },
    spec: { path: paths.spec, text, parsed: readSpec(paths.spec, text) },
    agent,
    config: await flow.configuration(),
    protectedPaths: ['.github/'],
    onProgress: (event) => runner.log(event.task ? `Task ${event.task}: ${event.text}` : event.text),
  });
  const finished = delivery.tasks
    .filter(({ status }) => status === 'verified' || status === 'unverified')
    .map(({ number }) => number);
  return { product: productOf(delivery), finished };
}

function productOf(delivery: Delivery): Product {
  const { ok, files, commitMessage, findings, questions } = delivery;
  const report = renderReport(delivery);
  if (ok) return { kind: 'code', files: files.map(({ path, after }) => ({ path, ...after })), commitMessage, report };
  // An answer changes the work, so it goes into the plan and through its gate.
  const asked = questions.map(
    ({ task, text }) => `Task ${task} asks: ${text} Answer with /revise, which keeps the finished tasks.`,
  );
  const stopped = findings
    .filter(isError)
    .filter(({ message }) => !questions.some(({ text }) => message.includes(text)));
  return { kind: 'failed', problems: [...asked, ...stopped.map(({ message }) => message)], report };
}
