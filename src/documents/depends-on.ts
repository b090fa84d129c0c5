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
  /** Below a label that may mean something else, so it counts only if it names a component. */
  tentative: boolean;
  /** Its sub-bullets, which are the dependencies if it only groups them. */
  details: WrittenDependency[];
}

interface Label {
  rest: string;
  tentative: boolean;
}

const LABEL = /^depends?[ -]on\s*(?:[:：](.*)|(?:the following[^:]*:?)?)$/i;
const LABEL_AFTER_SENTENCE = /\sDepends [Oo]n ?[:：](.*)$/;
// "Dependencies" may be libraries, and "Depends on" without a colon may be a sentence.
const LOOSE_LABEL = /^(?:depends on |dependenc(?:y|ies)(?: ?[:：]|$))(.*)$/i;
const OTHER_LABEL = /^[^:(]{1,30}:$/;
const REMARK = /^(?:\[(?:todo|cancel|remove)|\(.*\)$|nothing\b|n\/a\b)/i;
const NOUNS = ['dependencies', 'dependency', 'applications', 'services'];

/** The entries below "Depends on:", whether that is a bullet, a line of text or a heading. */
export function readDependsOn(body: readonly Block[]): WrittenDependency[] {
  const written: WrittenDependency[][] = [];
  let above: Label | undefined;
  for (const block of body) {
    if (block.kind !== 'item') {
      above = block.kind === 'rule' ? undefined : readLabel(block.text);
      if (above) written.push([inlineEntry(above, block.line)]);
    } else if (above?.rest === '' && !OTHER_LABEL.test(plainText(block.text)) && !readLabel(block.text)) {
      written.push([entryOf(block, above)]);
    } else {
      written.push(withSubItems(block).flatMap(entriesBelow));
    }
  }
  return written.flat().filter(namesSomething);
}

function entriesBelow({ text, line, children }: Item): WrittenDependency[] {
  const label = readLabel(text);
  return label ? [inlineEntry(label, line), ...children.map((child) => entryOf(child, label))] : [];
}

function readLabel(markdown: string): Label | undefined {
  const text = plainText(withoutStruckParts(markdown));
  const certain = LABEL.exec(text) ?? LABEL_AFTER_SENTENCE.exec(text);
  const match = certain ?? LOOSE_LABEL.exec(text);
  return match ? { rest: (match[1] ?? '').trim(), tentative: !certain } : undefined;
}

function inlineEntry({ rest, tentative }: Label, line: number): WrittenDependency {
  return { text: rest, line, inline: true, tentative, details: [] };
}

function entryOf({ text, line, children }: Item, label: Label): WrittenDependency {
  const details = children.map((child) => entryOf(child, label)).filter(namesSomething);
  return { text: plainText(withoutStruckParts(text)), line, inline: false, tentative: label.tentative, details };
}

function namesSomething({ text }: WrittenDependency): boolean {
  return !REMARK.test(text) && !isPlaceholder(text) && !saysNone(text, NOUNS);
}
