import { isPlaceholder } from '../documents/none.ts';
import { criteriaOf } from '../feature-spec/criteria.ts';
import type { Criterion } from '../feature-spec/criterion.ts';
import { allParts, type Part, readParts } from '../feature-spec/parts.ts';
import { plainText } from '../markdown/inline.ts';
import type { FieldName, Fields } from './card-fields.ts';
import { readDependencies, taskNumbersIn } from './references.ts';
import type { Task } from './task.ts';

/** A task as it was found, before its fields are understood. */
export interface Card extends Pick<Task, 'number' | 'title' | 'source' | 'line'> {
  fields: Fields;
}

const COMPLEXITY_WORDS = {
  Low: /^(?:low|small|simple|trivial|easy|x?s)\b/i,
  Medium: /^(?:medium|med|moderate|m)\b/i,
  High: /^(?:high|very high|large|complex|hard|x?l)\b/i,
};
const PATH =
  /^(?!\w+:|\d+(?:\.\d+)*$|e\.g|i\.e)(?:[\p{L}\p{N}_@.*[\]()$+{},/-]*(?:\/[\p{L}\p{N}_@.*[\]$+{},-]*|\.[a-z*][\w-]*)|[A-Z]\w*file|LICENSE|README)$/u;
const ACTION = /\b(?:create|new|modify|update|edit|delete|remove|rename)\b/i;
const ACTIONS: Record<string, string> = { new: 'create', update: 'modify', edit: 'modify', remove: 'delete' };

export function taskOf(card: Card, cards: readonly Card[]): Task {
  const { fields, ...identity } = card;
  const stated = (name: FieldName): string => firstBlock(fields[name]?.text ?? '');
  const dependsOn = readDependencies(stated('dependsOn'), card.number, cards);
  const size = plainText(stated('complexity')).replace(/^\P{L}+/u, '');
  const complexity = (['Low', 'Medium', 'High'] as const).find((name) => COMPLEXITY_WORDS[name].test(size));
  return {
    ...identity,
    objective: stated('objective').replaceAll('\n', ' '),
    input: stated('input').replaceAll('\n', ' '),
    output: stated('output').replaceAll('\n', ' '),
    files: partsOf(fields.files?.text)
      .flatMap(allParts)
      .flatMap(({ raw }) => filesIn(raw)),
    instructions: partsOf(fields.instructions?.text).map((part) =>
      allParts(part)
        .map(({ raw }) => raw)
        .join('\n'),
    ),
    verification: criteriaIn(fields.verification),
    dependsOn: dependsOn ?? [],
    complexity: complexity ?? 'Medium',
    parallelWith: /^\W*no\b/i.test(stated('parallel'))
      ? []
      : taskNumbersIn(stated('parallel').replace(/\b(?:after|once|not)\b[^,;)]*/gi, '')),
    fieldLines: Object.fromEntries(Object.entries(fields).map(([name, { line }]) => [name, line])),
    unread: [...(dependsOn ? [] : ['dependsOn' as const]), ...(complexity ? [] : ['complexity' as const])],
  };
}

/** The paths that a line names: those in code spans, or else its bare words that can only be paths. */
export function filesIn(markdown: string): Task['files'] {
  const spans = [...markdown.matchAll(/`([^`]+)`([^`]*)/g)].filter(
    ([, code = '']) => PATH.test(code.replaceAll(' ', '_')) && !/^\S+ \S*\/|^[^/]* /.test(code),
  );
  const actionIn = (text: string): string | undefined => {
    const word = ACTION.exec(text)?.[0].toLowerCase();
    return word && (ACTIONS[word] ?? word);
  };
  // What follows the dash is a remark, and the files in it are only mentioned.
  const remark = /`[^`]*\s[\p{Pd}]\s(?![^`]*[,;]\s*`)/u.exec(markdown);
  const remarkAt = remark ? remark.index + remark[0].length : markdown.length;
  const named = spans
    .filter(({ index }, at) => at === 0 || index < remarkAt)
    .map(([, path = '', after = '']) => ({ path, after }));
  const bare = (markdown.split(/\s\p{Pd}\s/u)[0] ?? '')
    .replace(/`[^`]*`/g, '')
    .split(/[\s,;]+/)
    .map((word) => word.replace(/^[("]+|(?<![.:)"])[.:)"]+$/g, ''));
  const found =
    named.length > 0
      ? named
      : bare
          .filter((word) => PATH.test(word) && /\.\w|\/$|\/.*\/|file$/.test(word))
          .map((path) => ({ path, after: '' }));
  const prose = found.reduce((text, { path }) => text.replace(path, ''), markdown);
  return found.map(({ path, after }) => ({
    path: path.replace(/^\.\//, ''),
    action: actionIn(after) ?? actionIn(prose),
  }));
}

function firstBlock(text: string): string {
  const [block = ''] = text.trim().split(/\n\s*\n/);
  return block.replace(/^\s*[-*+]\s+/gm, '').trim();
}

function partsOf(text = ''): Part[] {
  return readParts(text).children.filter(({ raw }) => !isPlaceholder(raw));
}

function criteriaIn(field: Fields['verification']): Criterion[] {
  if (!field) return [];
  const criteria = partsOf(field.text.replace(/^\[[ xX]\] /, '')).flatMap(criteriaOf);
  return criteria.map((criterion) => ({ ...criterion, line: field.line + criterion.line - 1 }));
}
