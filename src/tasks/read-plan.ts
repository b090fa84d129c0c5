import { allParts, cellUnder, readParts } from '../feature-spec/parts.ts';
import { linesOf } from '../feature-spec/read-spec.ts';
import { titleOf } from '../feature-spec/topics.ts';
import { linksIn } from '../markdown/links.ts';
import { type Finding, finding, topOf } from '../plan/finding.ts';
import { type Limit, overLimit } from '../plan/limit.ts';
import { quoted } from '../text/phrases.ts';
import { SourceText } from '../text/source-text.ts';
import { cardsInTable, findCards } from './find-cards.ts';
import { taskOf } from './read-task.ts';
import type { Task, TaskPlan } from './task.ts';

const SPEC_LINE = /^[^\w\n]*(?:source |feature )?spec(?:ification)?\W*:.*$/im;
// Tasks, and their files, are compared pair by pair.
const TASKS: Limit = { most: 200, of: 'tasks', wayOut: 'Split the plan.' };
const LINE: Limit = { most: 10_000, of: 'characters on one line', wayOut: 'Move the data to a linked file.' };
const FILES: Limit = { most: 2000, of: 'affected files', wayOut: 'Name their folders, or split the plan.' };

/** Reads the cards back. Its findings are about their form; `analysePlan` judges what they say. */
export function readPlan(path: string, text: string): { plan: TaskPlan; findings: Finding[] } {
  const source = SourceText.from(text.replace(/^\ufeff/, ''));
  const longLine = source.lines.findIndex((line) => line.text.length > LINE.most) + 1;
  const tooLong = longLine && overLimit(path, source.at(longLine).length, LINE);
  if (tooLong) return refused({ ...tooLong, line: longLine });
  const root = readParts(text);
  const found = findCards(root, source);
  const cards =
    found.cards.length > 0
      ? found.cards
      : cardsInTable(allParts(root).filter((row) => cellUnder(row, /^dep|^blocked/)));
  const tooManyTasks = overLimit(path, cards.length, TASKS);
  if (tooManyTasks) return refused(tooManyTasks);
  const findings = found.unnumbered.map(({ line, text }) =>
    finding(
      'UNREADABLE_PLAN',
      { file: path, line },
      `${quoted(text)} has a card's fields but no task number. Head it "### Task 1: Title", with a whole number.`,
    ),
  );
  const tasks = new Map<number, Task>();
  for (const card of cards) {
    const first = tasks.get(card.number);
    if (first) {
      const message = `Task ${card.number} is already on line ${first.line}. Give this card a number of its own.`;
      findings.push(finding('DUPLICATE_TASK', { file: path, line: card.line }, message));
    } else tasks.set(card.number, taskOf(card, cards));
  }
  if (cards.length === 0 && findings.length === 0)
    findings.push(
      finding('UNREADABLE_PLAN', topOf(path), 'There is no task card here. Head each one "### Task 1: Title".'),
    );
  const tooManyFiles = overLimit(path, [...tasks.values()].flatMap(({ files }) => files).length, FILES);
  if (tooManyFiles) return refused(tooManyFiles);
  const title = titleOf(root);
  const plan = {
    title:
      title && title.line !== cards[0]?.line
        ? title.text.replace(/^(?:task |implementation )?plan\s*[:\p{Pd}]\s+/iu, '')
        : '',
    specLink: specLinkIn(linesOf(source, 1, (cards[0]?.line ?? 1) - 1)),
    tasks: [...tasks.values()],
  };
  return { plan, findings };
}

function refused(reason: Finding): ReturnType<typeof readPlan> {
  return { plan: { title: '', tasks: [] }, findings: [reason] };
}

function specLinkIn(preamble: string): string | undefined {
  const line = SPEC_LINE.exec(preamble)?.[0];
  const link = line
    ? (linksIn(line)[0] ?? /[\w./-]+\.md\b/i.exec(line)?.[0])
    : preamble
        .split('\n')
        .flatMap(linksIn)
        .find((target) => /spec[^/]*\.md/i.test(target));
  return link && !/^\w+:/.test(link) ? link.replace(/#.*/, '').replaceAll('%20', ' ') : undefined;
}
