import { findCycles } from '../dependencies/cycles.ts';
import type { FeatureSpec } from '../feature-spec/read-spec.ts';
import { plainText } from '../markdown/inline.ts';
import { type Finding, finding, sortFindings } from '../plan/finding.ts';
import { type Limit, overLimit } from '../plan/limit.ts';
import { listOf, quoted } from '../text/phrases.ts';
import { covers, isProjectWide } from './coverage.ts';
import { precedenceOf, type Schedule, scheduleOf } from './graph.ts';
import { holds } from './path-pattern.ts';
import { taskNumbersIn } from './references.ts';
import { checkScope, lineOfField } from './scoping.ts';
import type { Task, TaskPlan } from './task.ts';

export interface Analysis extends Schedule {
  findings: Finding[];
}

type WaitsFor = ReturnType<typeof precedenceOf>;

const MOST_CYCLES = 20;
const MOST_OVERLAPS = 100;
const CRITERIA: Limit = { most: 500, of: 'verification criteria', wayOut: 'Split the spec and its plan.' };
const OUTSIDE = /^(?:[/\\~]|[a-z]:)|(?:^|[/\\])(?:\.\.|\.git)(?:[/\\]|$)/i;

export function analysePlan(path: string, { tasks }: TaskPlan, spec?: FeatureSpec): Analysis {
  const waitsFor = precedenceOf(tasks);
  const findings = [
    ...findTaskCycles(path, tasks),
    ...tasks.flatMap((task) => [
      ...checkFields(path, task),
      ...checkReferences(path, task, tasks, waitsFor),
      ...checkScope(path, task),
    ]),
    ...findOverlaps(path, tasks, waitsFor).slice(0, MOST_OVERLAPS),
    ...(spec && tasks.length > 0 ? findUncovered(spec, tasks) : []),
  ];
  return { findings: sortFindings(findings), ...scheduleOf(tasks) };
}

function findTaskCycles(file: string, tasks: readonly Task[]): Finding[] {
  const graph = new Map(tasks.map((task) => [task, tasks.filter(({ number }) => task.dependsOn.includes(number))]));
  const loops = tasks.filter(({ number, dependsOn }) => dependsOn.includes(number)).map((task) => [task]);
  return [...loops, ...findCycles(graph, MOST_CYCLES)].flatMap(([first, ...rest]) => {
    if (!first) return [];
    const chain = [first, ...rest, first].map(({ number }) => `Task ${number}`).join(' → ');
    const message = `The dependencies form a cycle, so none of its tasks can start: ${chain}. Remove one of them.`;
    return [finding('TASK_CYCLE', { file, line: lineOfField(first, 'dependsOn') }, message)];
  });
}

function checkFields(file: string, task: Task): Finding[] {
  const problems = {
    dependsOn:
      'names no task under "Depends on", so it was taken to have no dependency. Write "Task #1, #2" or "none".',
    complexity: 'has no complexity that can be read, so it counts as Medium. Write Low, Medium or High.',
  };
  return [
    ...(task.unread ?? []).map((field) =>
      finding('INCOMPLETE_CARD', { file, line: lineOfField(task, field) }, `Task ${task.number} ${problems[field]}`),
    ),
    ...task.files
      .filter(({ path }) => OUTSIDE.test(path))
      .map(({ path }) =>
        finding(
          'UNSAFE_PATH',
          { file, line: lineOfPath(task, path) },
          `${quoted(path)} is not among the repository's files. Give a path from its root.`,
        ),
      ),
  ];
}

function checkReferences(file: string, task: Task, tasks: readonly Task[], waitsFor: WaitsFor): Finding[] {
  const { number, dependsOn, parallelWith = [], input } = task;
  const numbers = tasks.map((each) => each.number);
  const unknown = dependsOn.filter((other) => !numbers.includes(other));
  const assumed = taskNumbersIn(input).filter(
    (other) => other !== number && numbers.includes(other) && !waitsFor(number, other),
  );
  const ordered = parallelWith.filter((other) => waitsFor(number, other) || waitsFor(other, number));
  const unknownMessage = `Task ${number} depends on Task ${listOf(unknown.map(String))}, which the plan does not have. Its tasks are ${listOf(numbers.map(String))}.`;
  return [
    ...(unknown.length > 0
      ? [finding('UNKNOWN_TASK', { file, line: lineOfField(task, 'dependsOn') }, unknownMessage)]
      : []),
    ...assumed.map((other) =>
      finding(
        'TASK_ORDER',
        { file, line: lineOfField(task, 'input') },
        `Task ${number} takes its input from Task ${other}, but does not wait for it. Add it to "Depends on".`,
      ),
    ),
    ...ordered.map((other) =>
      finding(
        'TASK_ORDER',
        { file, line: lineOfField(task, 'parallel') },
        `Task ${number} cannot run in parallel with Task ${other}: one waits for the other. Correct "Parallel" or "Depends on".`,
      ),
    ),
  ];
}

function findOverlaps(file: string, tasks: readonly Task[], waitsFor: WaitsFor): Finding[] {
  return tasks.flatMap((task, index) =>
    tasks.slice(0, index).flatMap((other) => {
      if (waitsFor(task.number, other.number) || waitsFor(other.number, task.number)) return [];
      const shared = task.files
        .map(({ path }) => path)
        .filter((path) => other.files.some((each) => holds(path, each.path) || holds(each.path, path)));
      if (!shared[0]) return [];
      const message = `Task ${other.number} and Task ${task.number} can run at once, and both change ${listOf(shared)}. Make one depend on the other, or their changes may conflict.`;
      return [finding('OVERLAPPING_FILES', { file, line: lineOfPath(task, shared[0]) }, message)];
    }),
  );
}

function lineOfPath(task: Task, path: string): number {
  const first = lineOfField(task, 'files');
  const offset = task.source
    .split('\n')
    .slice(first - task.line)
    .findIndex((line) => line.includes(path));
  return first + Math.max(offset, 0);
}

function findUncovered({ path, criteria }: FeatureSpec, tasks: readonly Task[]): Finding[] {
  const tooMany = overLimit(path, criteria.length, CRITERIA);
  if (tooMany) return [tooMany];
  return criteria
    .filter((criterion) => !isProjectWide(criterion) && !tasks.some((task) => covers(task, criterion)))
    .map(({ text, line }) =>
      finding(
        'UNCOVERED_CRITERION',
        { file: path, line },
        `No task covers ${quoted(plainText(text))}. Add it to a card's verification, or add a task for it.`,
      ),
    );
}
