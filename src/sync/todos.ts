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
const GENERATED: Record<DependencyCode, RegExp> = {
  CIRCULAR_DEP: /^(?:Dependencies form a cycle|Circular dependency detected): .* -> /,
  MISSING_DEP:
    /^Dependency ".*" (?:is not defined as an application or service\.(?: Did you mean ".*"\?)?|does not exist[^.]*\.?)$/,
  DUP_DEP: /^Dependency ".*" is (?:repeated|listed more than once)\.?$/,
  SELF_DEP: /^.* (?:depends on itself|lists itself as a dependency)\.?$/,
  ILLOGICAL_DEP: /^Dependency ".*" is a custom application, which no .* should depend on\.$/,
  ORPHANED_SVC: /^No custom application depends on (?:".*"|this \w+)\.?$/,
};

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
  const kept = new Set<Todo>();
  const added = issues.filter(({ component, code, problem }) => {
    const existing = byPlace.get(keyOf(component.heading, code, identityOf(code, problem)))?.[0];
    if (existing) kept.add(existing);
    return !existing;
  });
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

function isDependencyCode(code: string): code is DependencyCode {
  return Object.hasOwn(GENERATED, code);
}

/** What a line is about, whatever its wording: the members of a cycle in order, or the dependency that it quotes. */
function identityOf(code: DependencyCode, description: string): string {
  if (code === 'SELF_DEP' || code === 'ORPHANED_SVC') return '';
  if (code !== 'CIRCULAR_DEP') return nameKey(/"(.*?)"(?=\W|$)/.exec(description)?.[1] ?? '');
  return nameKey(description.slice(description.indexOf(': ') + 1).replace(/\.$/, ''));
}

function keyOf(heading: Heading | undefined, code: DependencyCode, identity: string): string {
  return `${heading?.line} ${code} ${identity}`;
}
