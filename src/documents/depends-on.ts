import type { Block, Item } from '../markdown/blocks.ts';
import { plainText, withoutStruckParts } from '../markdown/inline.ts';
import { withSubItems } from '../markdown/outline.ts';
import { isPlaceholder, saysNone } from './none.ts';

export interface WrittenDependency {
  /** A name, perhaps with a qualifier or a clause after it. */
  text: string;
  line: number;
  /** Written on the "Depends on" line itself, where it may be several names. */
  inline: boolean;
}

const LABEL = /^depends?[ -]on\s*(?:[:：](.*)|(?:the following[^:]*:?)?)$/i;

/** The entries below "Depends on:", whether that is a bullet, a line of text or a heading. */
export function readDependsOn(body: readonly Block[]): WrittenDependency[] {
  const written: WrittenDependency[] = [];
  let belowLabel = false;
  for (const block of body) {
    if (block.kind !== 'item') {
      const rest = block.kind === 'rule' ? undefined : afterLabel(block.text);
      belowLabel = rest === '';
      if (rest) written.push({ text: rest, line: block.line, inline: true });
    } else if (belowLabel && !/^[^:(]{1,30}:$/.test(plainText(block.text))) {
      written.push(entryOf(block));
    } else {
      for (const item of withSubItems(block)) written.push(...entriesBelow(item));
    }
  }
  return written.filter(({ text }) => !isNoDependency(text));
}

function entriesBelow(item: Item): WrittenDependency[] {
  const rest = afterLabel(item.text);
  if (rest === undefined) return [];
  return [{ text: rest, line: item.line, inline: true }, ...item.children.map(entryOf)];
}

function afterLabel(markdown: string): string | undefined {
  const match = LABEL.exec(plainText(withoutStruckParts(markdown)));
  return match ? (match[1] ?? '').trim() : undefined;
}

function entryOf({ text, line }: Item): WrittenDependency {
  return { text: plainText(withoutStruckParts(text)), line, inline: false };
}

function isNoDependency(text: string): boolean {
  const isRemark = /^(?:\[(?:todo|cancel|remove)|\(.*\)$|nothing\b|n\/a\b)/i.test(text);
  return isRemark || isPlaceholder(text) || saysNone(text, ['dependencies', 'dependency', 'applications', 'services']);
}
