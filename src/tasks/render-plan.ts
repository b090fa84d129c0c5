import contents from '../../templates/tasks?folder';
import { untrusted } from '../agents/untrusted.ts';
import { commandIn } from '../feature-spec/commands.ts';
import type { Criterion } from '../feature-spec/criterion.ts';
import { linkTarget } from '../feature-spec/templates.ts';
import { fenceFor, mermaidText } from '../markdown/escape.ts';
import { templateFolder } from '../templating/template-folder.ts';
import { precedenceOf, scheduleOf } from './graph.ts';
import type { Task, TaskPlan } from './task.ts';

/** A task before it has a card. */
export type ProposedTask = Omit<Task, 'source' | 'line' | 'verification'> & { verification: Omit<Criterion, 'line'>[] };

const MOST_ROWS = 100;

export const templates = templateFolder(contents, {
  untrusted,
  named: (numbers: number[], separator: string) => numbers.map((number) => `Task ${number}`).join(separator),
});

/** The task table, graph, critical path and waves, safe to post as a comment. */
export function planOverview({ tasks }: Pick<TaskPlan, 'tasks'>): string {
  const { criticalPath, waves } = scheduleOf(tasks);
  const shown = tasks.slice(0, MOST_ROWS);
  return templates.render('overview.md', {
    tasks: shown,
    more: tasks.length - shown.length,
    graph: mermaidOf(shown),
    criticalPath,
    waves,
  });
}

/** The critical path has thick arrows. */
export function mermaidOf(tasks: readonly Task[]): string {
  const { criticalPath } = scheduleOf(tasks);
  const isCritical = (from: number, to: number): boolean => criticalPath[criticalPath.indexOf(to) - 1] === from;
  const known = new Set(tasks.map(({ number }) => number));
  return [
    'flowchart LR',
    ...tasks.map(
      ({ number, title, complexity }) => `  t${number}["Task ${number}: ${mermaidText(title)} (${complexity})"]`,
    ),
    ...tasks.flatMap(({ number, dependsOn }) =>
      dependsOn
        .filter((from) => known.has(from))
        .map((from) => `  t${from} ${isCritical(from, number) ? '==>' : '-->'} t${number}`),
    ),
  ].join('\n');
}

/** Finished tasks keep their cards to the letter. */
export function renderPlan(
  title: string,
  specLink: string,
  proposed: readonly ProposedTask[],
  finished: readonly Task[],
): string {
  const fresh = proposed.map((task): Task => ({ ...task, verification: [], source: '', line: 0 }));
  const tasks = [...finished, ...fresh].sort((a, b) => a.number - b.number);
  const waitsFor = precedenceOf(tasks);
  const cards = tasks.map((task) => {
    const proposal = proposed[fresh.indexOf(task)];
    const beside = fresh.filter(
      (other) => other !== task && !waitsFor(task.number, other.number) && !waitsFor(other.number, task.number),
    );
    return proposal
      ? renderCard(
          proposal,
          beside.map(({ number }) => number),
        )
      : task.source;
  });
  return `${templates.render('plan.md', { title, specLink: linkTarget(specLink), specName: specLink, overview: planOverview({ tasks }).trim(), cards }).trimEnd()}\n`;
}

function renderCard(task: ProposedTask, beside: readonly number[]): string {
  const numbers = (list: readonly number[]): string => list.map((number) => `#${number}`).join(', ');
  return templates
    .render('card.md', {
      ...task,
      title: oneLine(task.title),
      objective: oneLine(task.objective),
      input: oneLine(task.input),
      output: oneLine(task.output),
      files: task.files.map(({ path, action }) => ({ path: path.replace(/[`\r\n]/g, ''), action })),
      instructions: task.instructions.map(oneLine),
      verification: task.verification.map(criterionText),
      dependsOn: numbers(task.dependsOn),
      beside: numbers(beside),
    })
    .trim();
}

/** Written so that reading the card back gives the same command. */
function criterionText({ text, command }: Omit<Criterion, 'line'>): string {
  const words = oneLine(text);
  if (!command) return words;
  const inline = [words, `\`${command}\` passes${text === command ? '' : `: ${words}`}`].find(
    (form) => !form.includes('\n') && commandIn(form) === command,
  );
  const fence = fenceFor(command);
  return inline ?? [words, `${fence}sh`, ...command.split(/\r\n?|\n/), fence].join('\n  ');
}

/** On one line, and unable to pass for a label, a heading or the start of a block. */
function oneLine(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/\*\*([A-Z][\w ]*)(?::\*\*|\*\*:)/g, '$1:')
    .replace(/^(?:#|```|~~~|<|>)|^(?=(?:depends|complexity|parallel)[\w ]*:)/i, (opening) =>
      opening ? `\\${opening}` : 'Note – ',
    );
}
