import type { DependencyCode, DependencyIssue } from '../dependencies/validate.ts';
import type { Document } from '../documents/document.ts';
import type { Block, Heading, Item } from '../markdown/blocks.ts';
import { escapeMarkdown } from '../markdown/escape.ts';
import { groupBy } from '../text/collections.ts';
import { nameKey } from '../text/names.ts';
import type { Splice } from '../text/source-text.ts';

export interface TodoChanges {
  document: Document;
  added: DependencyIssue[];
  removed: { code: DependencyCode; line: number }[];
}

/** How generated lines read, in our words or another tool's. A person's note under the same code is not removed. */
const GENERATED: Record<DependencyCode, { test(description: string): boolean }> = {
  CIRCULAR_DEP: { test: isGeneratedCycle },
  MISSING_DEP: wording(
    'is not defined as an application or service\\.(?: Did you mean ".*"\\?)?|does not exist in Custom [\\w ,]+ Services\\.?',
  ),
  DUP_DEP: wording('is (?:repeated|listed more than once)\\.?'),
  SELF_DEP: /^".*" depends on itself\.$/,
  ILLOGICAL_DEP: wording('is a custom application, which no [\\w -]+ should depend on\\.'),
  ORPHANED_SVC: /^No custom application depends on (?:".*"|this \w+)\.?$/,
};

const CYCLE_OPENING = /^(?:Dependencies form a cycle|Circular dependency detected): /;
const GENERATED_QUOTE = /^Dependency "(.{0,200}?)" (?:is|does) /;
const FIRST_QUOTE = /"([^"]*)"/;

interface Todo {
  item: Item;
  code: DependencyCode;
  identity: string;
  generated: boolean;
  /** The heading that it stands above. */
  above?: Heading;
}

/** Leaves one `[TODO]` line above the heading for each issue, and none for an issue that is gone. */
export function syncTodos(document: Document, issues: readonly DependencyIssue[]): TodoChanges {
  const todos = readTodos(document.markdown.blocks);
  const byPlace = groupBy(todos, ({ above, code, identity }) => keyOf(above, code, identity));
  const byIssue = groupBy(issues, ({ component, code, problem }) =>
    keyOf(component.heading, code, identityOf(code, problem)),
  );
  const kept = new Set([...byIssue.keys()].map((key) => byPlace.get(key)?.[0]));
  const added = [...byIssue].flatMap(([key, [issue]]) => (byPlace.has(key) ? [] : [issue]));
  const stale = todos.filter((todo) => todo.generated && !kept.has(todo));
  const splices: Splice[] = stale.map(({ item }) => ({ at: item.line, remove: 1 }));
  for (const [heading, own] of groupBy(added, ({ component }) => component.heading)) {
    const insert = own.map(({ code, problem }) => ({ text: todoLine(code, problem) }));
    // An indented or underlined heading would become part of the bullet above it.
    if (heading.underlined) insert.push({ text: '' });
    const indent = /^ */.exec(document.source.at(heading.line))?.[0] ?? '';
    splices.push({ at: heading.line, insert: insert.map(({ text }) => ({ text: text && indent + text })) });
  }
  return {
    document: document.edit(splices),
    added,
    removed: stale.map(({ code, item }) => ({ code, line: item.line })),
  };
}

function todoLine(code: DependencyCode, problem: string): string {
  return `- [TODO] ${code}: ${problem.split(' -> ').map(escapeMarkdown).join(' -> ')}`;
}

function readTodos(blocks: readonly Block[]): Todo[] {
  const todos: Todo[] = [];
  let above: Heading | undefined;
  for (const block of blocks.toReversed()) {
    const text = block.kind === 'item' ? block.text.replace(/\\(\W|_)/g, '$1') : '';
    if (block.kind !== 'item' || !text.startsWith('[TODO]')) {
      above = block.kind === 'heading' ? block : undefined;
      continue;
    }
    const [, code = '', description = ''] = /^\[TODO\] (\w+): (.*)$/.exec(text) ?? [];
    if (!isDependencyCode(code)) continue;
    const generated = block.end === block.line && GENERATED[code].test(description);
    todos.push({ item: block, code, identity: identityOf(code, description), generated, above });
  }
  return todos.reverse();
}

function wording(afterName: string): RegExp {
  return new RegExp(`^Dependency ".{0,200}" (?:${afterName})$`);
}

function isGeneratedCycle(description: string): boolean {
  const [first, ...others] = description.replace(CYCLE_OPENING, '').split(' -> ');
  return CYCLE_OPENING.test(description) && [first, `${first}.`].includes(others.at(-1));
}

function isDependencyCode(code: string): code is DependencyCode {
  return Object.hasOwn(GENERATED, code);
}

/** What a line is about, whatever its wording: the members of a cycle in order, or the dependency that it quotes. */
function identityOf(code: DependencyCode, description: string): string {
  if (code === 'SELF_DEP' || code === 'ORPHANED_SVC') return '';
  if (code !== 'CIRCULAR_DEP')
    return nameKey((GENERATED_QUOTE.exec(description) ?? FIRST_QUOTE.exec(description))?.[1] ?? '');
  // The path ends where it began, and a person may have written more after that.
  return nameKey(description.slice(description.indexOf(': ') + 1, description.lastIndexOf(' -> ')));
}

function keyOf(heading: Heading | undefined, code: DependencyCode, identity: string): string {
  return `${heading?.line} ${code} ${identity}`;
}
