import { saysNothing } from '../feature-spec/criteria.ts';
import { allParts, isGroup, isHeading, type Part } from '../feature-spec/parts.ts';
import { type FeatureSpec, linesOf } from '../feature-spec/read-spec.ts';
import { plainText } from '../markdown/inline.ts';
import { truncate } from '../text/phrases.ts';
import { type Fields, readFields } from './card-fields.ts';
import { affinity, isProjectWide } from './coverage.ts';
import { cardsInTable, findCards, readTaskName } from './find-cards.ts';
import { type Card, filesIn, taskOf } from './read-task.ts';
import type { Task } from './task.ts';
import { contextFor } from './task-context.ts';

const DEPENDENCY =
  /[\s,;(\p{Pd}]*\b(?:depends on|blocked by|after|needs|requires):?\s+((?:none|(?:tasks? ?|T)?#?\d+(?![\w.]*\w| (?!and\b|to\b)\p{L}))[^);.]*)\)?/iu;
const SIZE = /[\s,;]*[([](?:complexity:? )?(low|medium|high)[)\]]|[\s,;(]*\bcomplexity:? (low|medium|high)\b\)?/i;
const CHECK = /[\s,;(]*\b(?:verif(?:y|ied|ication)(?: with| by)?:|verif(?:y|ied) (?:with|by)|done when)\s+(.+)/i;
const LEAST_AFFINITY = 0.25;

/** The spec's own task list as tasks, with each criterion on the task that is closest to it. */
export function tasksFromSpec(spec: FeatureSpec): { tasks: Task[]; isOrderAssumed: boolean } {
  const listed = cardsIn(spec);
  const whole = {
    number: 1,
    title: spec.title || 'Implement the request',
    fields: {},
    line: 1,
    source: spec.source.toString(),
  };
  const cards: Card[] = listed.length > 0 ? listed : [whole];
  // A list that says nothing of order is safe only in the order given.
  const isOrderAssumed = cards.length > 1 && cards.every(({ fields }) => !fields.dependsOn);
  const tasks = cards.map((card, index): Task => {
    const task = taskOf(card, cards);
    const previous = isOrderAssumed ? cards[index - 1] : undefined;
    const sections =
      card === whole
        ? spec.sections.filter(({ level, topic, text }) => level === 0 && topic !== 'history' && !saysNothing(text))
        : contextFor(task, spec).sections;
    const references = sections
      .filter(({ title }) => spec.sections.some((each) => each.title === title))
      .map(({ title }) => `"${title}"`);
    return {
      ...task,
      objective: task.objective || task.title,
      instructions: [
        ...task.instructions,
        ...(references.length > 0 && !/\breference:/i.test(task.source)
          ? [`Reference: see ${references.join(', ')} in the spec`]
          : []),
      ],
      dependsOn: previous ? [previous.number] : task.dependsOn,
    };
  });
  for (const criterion of spec.criteria.filter((each) => !isProjectWide(each))) {
    const best = tasks.reduce((a, b) => (affinity(criterion, b.source) >= affinity(criterion, a.source) ? b : a));
    const isClose = tasks.length === 1 || affinity(criterion, best.source) >= LEAST_AFFINITY;
    if (isClose && !best.verification.some(({ text }) => text === criterion.text)) best.verification.push(criterion);
  }
  for (const { verification } of tasks)
    if (!verification.some(({ command }) => command)) verification.push(...spec.criteria.filter(isProjectWide));
  return { tasks, isOrderAssumed };
}

function cardsIn({ topics, source }: FeatureSpec): Card[] {
  const homes = topics.homes('tasks');
  const full = (homes.length > 0 ? homes : [topics.root]).flatMap((home) => findCards(home, source).cards);
  if (full.length > 0) return full.map((card) => withProse(card, source));
  const rows = cardsInTable(homes.flatMap(allParts).filter(({ cells }) => cells));
  if (rows.length > 0) return rows;
  const isChecklist = (part: Part): boolean =>
    part.kind === 'item' &&
    part.parent?.kind !== 'item' &&
    topics.of(part) !== 'verification' &&
    /^\s*[-*+] \[[ xX]\]/.test(source.at(part.line));
  const entries = (homes.length > 0 ? homes.flatMap(entriesBelow) : topics.parts.filter(isChecklist)).filter(
    ({ text }) => !saysNothing(text),
  );
  const cards = entries.map((entry, index) => cardOfEntry(entry, index + 1, source));
  const areDistinct = new Set(cards.map(({ number }) => number)).size === cards.length;
  return areDistinct ? cards : cards.map((card, index) => ({ ...card, number: index + 1 }));
}

/** A card in a breakdown may be only a heading and a few lines, which are then its instructions. */
function withProse(card: Card, source: FeatureSpec['source']): Card {
  const firstField = Math.min(
    card.line + card.source.split('\n').length,
    ...Object.values(card.fields).map(({ line }) => line),
  );
  return {
    ...card,
    fields: {
      instructions: { line: card.line + 1, text: linesOf(source, card.line + 1, firstField - 1) },
      ...card.fields,
    },
  };
}

function entriesBelow({ children }: Part): Part[] {
  return children.flatMap((part) => {
    if (part.kind === 'item') return [part];
    const entries = isGroup(part) ? entriesBelow(part) : [];
    return entries.length === 0 && isHeading(part) ? [part] : entries;
  });
}

function cardOfEntry(entry: Part, position: number, source: FeatureSpec['source']): Card {
  const { line, end, raw, children } = entry;
  const fields: Fields = readFields(source, line + 1, end, new Set());
  const fieldLines = Object.values(fields).map((field) => field.line);
  let rest = raw;
  for (const [name, pattern] of [
    ['dependsOn', DEPENDENCY],
    ['complexity', SIZE],
    ['verification', CHECK],
  ] as const) {
    const found = pattern.exec(rest);
    if (found) fields[name] ??= { line, text: found.slice(1).find(Boolean) ?? '' };
    rest = rest.replace(pattern, '');
  }
  const details = children.filter((child) => !fieldLines.includes(child.line)).flatMap(allParts);
  const spans = [rest, ...details.map((part) => part.raw)].flatMap((text) => text.match(/`[^`]+`/g) ?? []);
  const paths = spans
    .flatMap(filesIn)
    .map(({ path }) => path)
    .filter((path) => /^[^/].*\/|\.(?:[a-z]{1,2}|[cm]js|[jt]sx|json|ya?ml|toml|css|html|sql|java|txt)$/.test(path));
  const name = /^\W*(?:task|T\d|#\d)/i.test(rest) ? readTaskName(plainText(rest)) : undefined;
  const title = (name?.title || plainText(rest)).split(/(?<=\w)\.(?:\s|$)| \p{Pd} /u)[0] ?? '';
  fields.objective ??= {
    line,
    text: rest.replace(/^\W*(?:task\s*#?|T)\d+[*\s:.\p{Pd}]*/iu, '').replace(/^([^*]*)\*\*([^*]*)$/, '$1$2'),
  };
  fields.files ??= { line, text: [...new Set(paths)].map((path) => `- \`${path}\``).join('\n') };
  fields.instructions ??= { line, text: details.map((part) => `- ${part.raw}`).join('\n') };
  const written = /^\s*(\d+)[.)] /.exec(source.at(line))?.[1];
  return {
    number: name?.number ?? Number(written ?? position),
    title: truncate(title, 80),
    fields,
    line,
    source: linesOf(source, line, end),
  };
}
