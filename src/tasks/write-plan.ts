import { posix } from 'node:path';
import * as z from 'zod';
import type { Agent } from '../agents/agent.ts';
import { ask } from '../agents/ask.ts';
import { totalCost } from '../agents/cost.ts';
import type { Authoring } from '../feature-spec/deepen-spec.ts';
import { type FeatureSpec, readSpec } from '../feature-spec/read-spec.ts';
import { planPathFor } from '../feature-spec/request.ts';
import { listFindings } from '../feature-spec/templates.ts';
import { type Finding, finding, isError, Refusal, topOf } from '../plan/finding.ts';
import { nameKey } from '../text/names.ts';
import { type Analysis, analysePlan } from './analyse-plan.ts';
import { tasksFromSpec } from './cards-from-spec.ts';
import { readPlan } from './read-plan.ts';
import { type ProposedTask, renderPlan, templates } from './render-plan.ts';
import { COMPLEXITIES, type Task, type TaskPlan } from './task.ts';

export { mermaidOf, planOverview } from './render-plan.ts';

export interface PlanInput extends Authoring {
  /** A spec, or any text that stands for one, such as an issue's body. */
  spec: string;
  specPath: string;
  /** For a text that has no title of its own. */
  title?: string;
  /** By default, PLAN.md beside the spec. */
  planPath?: string;
  /** The text of the plan to replace. */
  previous?: string;
  /** The numbers of its tasks that are done. Their cards are kept as they are. */
  finished?: readonly number[];
  feedback?: string;
}

export interface PlanDraft extends Analysis {
  path: string;
  text: string;
  plan: TaskPlan;
  costUsd?: number;
}

type Build = (proposed: readonly ProposedTask[]) => PlanDraft;

const sentence = z.string().trim().min(1).max(2000);
const proposal = z.object({
  number: z.int().min(1).max(9999),
  title: sentence,
  objective: sentence,
  input: z.string().max(2000).default(''),
  output: z.string().max(2000).default(''),
  files: z.array(z.object({ path: sentence, action: z.enum(['create', 'modify', 'delete']) })),
  instructions: z.array(sentence),
  verification: z.array(
    z.object({
      text: sentence,
      command: z
        .string()
        .trim()
        .nullish()
        .transform((command) => command || undefined),
    }),
  ),
  dependsOn: z.array(z.int().min(1)),
  complexity: z.enum(COMPLEXITIES),
});

/** Proposes the cards, then reads them back and analyses them as it would anyone's. Throws a `Refusal` if the agent fails. */
export async function draftPlan(input: PlanInput): Promise<PlanDraft> {
  const { specPath, planPath: path = planPathFor(specPath), previous } = input;
  const read = readSpec(specPath, input.spec);
  const spec = { ...read, title: read.title || (input.title ?? '') };
  const earlier = previous === undefined ? [] : readPlan(path, previous).plan.tasks;
  const finished = earlier.filter(({ number }) => input.finished?.includes(number));
  const link = posix.relative(`/${posix.dirname(path)}`, `/${specPath}`);
  const build: Build = (proposed) => {
    const text = renderPlan(spec.title, link, proposed, finished);
    const { plan, findings } = readPlan(path, text);
    const analysis = analysePlan(path, plan, spec);
    return { ...analysis, path, text, plan, findings: [...findings, ...analysis.findings] };
  };
  return input.agent
    ? planWithAgent(input.agent, input, finished, build)
    : planFromList(spec, input, earlier, finished, build);
}

async function planWithAgent(
  agent: Agent,
  input: PlanInput,
  finished: readonly Task[],
  build: Build,
): Promise<PlanDraft> {
  const { cwd = '.', signal, spec, feedback } = input;
  const isKept = ({ number, title }: ProposedTask): boolean =>
    finished.some((task) => task.number === number && nameKey(task.title) === nameKey(title));
  const schema = z
    .object({ tasks: z.array(proposal).max(100) })
    .transform(({ tasks }) => build(tasks.filter((task) => !isKept(task))))
    .superRefine(({ findings }, context) => {
      for (const { message } of findings.filter(isError))
        context.addIssue({ code: 'custom', path: ['tasks'], message });
    });
  const propose = (previous?: string, findings?: string): Promise<{ value: PlanDraft; costUsd?: number }> => {
    const prompt = templates.render('prompt.md', {
      spec,
      feedback,
      previous,
      findings,
      finished: finished.map(({ number }) => number),
    });
    return ask(agent, { prompt, cwd, signal, schema });
  };
  const first = await propose(input.previous);
  if (first.value.findings.length === 0) return { ...first.value, costUsd: first.costUsd };
  // Warnings get one more round, whose plan is taken only if it has fewer.
  const second = await propose(first.value.text, listFindings(first.value.findings)).catch((error) => {
    if (!(error instanceof Refusal)) throw error;
  });
  const best = second && second.value.findings.length < first.value.findings.length ? second : first;
  return { ...best.value, costUsd: totalCost(first.costUsd, second?.costUsd) };
}

function planFromList(
  spec: FeatureSpec,
  { feedback }: PlanInput,
  earlier: readonly Task[],
  finished: readonly Task[],
  build: Build,
): PlanDraft {
  const note = feedback?.trim() && `Feedback on the plan, to follow where it concerns this task: ${feedback}`;
  // Feedback is about the cards as they stand, with any edits made by hand.
  const keepsCards = Boolean(note) && earlier.length > 0;
  const { tasks, isOrderAssumed } = keepsCards ? { tasks: earlier, isOrderAssumed: false } : tasksFromSpec(spec);
  const draft = build(
    renumbered(tasks, finished).map((task) => ({
      ...task,
      instructions: [...task.instructions, ...(note ? [note] : [])],
    })),
  );
  const remarks = [
    'There is no agent.',
    !keepsCards &&
      "The cards come from the spec's task list, or make one task where it has none. A complexity that it does not state is Medium.",
    isOrderAssumed && 'The list states no dependencies, so each task waits for the one before it.',
    note &&
      "The feedback was added to each unfinished card's instructions. To change the tasks themselves, edit the cards.",
  ];
  const notice: Finding = finding('WITHOUT_AGENT', topOf(draft.path), remarks.filter(Boolean).join(' '));
  return { ...draft, findings: [...draft.findings, notice] };
}

/** Leaves out the tasks that are finished, known by title, and moves any other off their numbers. */
function renumbered(tasks: readonly Task[], finished: readonly Task[]): Task[] {
  const doneAs = ({ title }: Task): Task | undefined => finished.find((task) => nameKey(task.title) === nameKey(title));
  let last = Math.max(...[...tasks, ...finished].map(({ number }) => number));
  const numbers = new Map(
    tasks.map((task) => [
      task.number,
      doneAs(task)?.number ?? (finished.some(({ number }) => number === task.number) ? ++last : task.number),
    ]),
  );
  const moved = (number: number): number => numbers.get(number) ?? number;
  return tasks
    .filter((task) => !doneAs(task))
    .map((task) => ({ ...task, number: moved(task.number), dependsOn: task.dependsOn.map(moved) }));
}
