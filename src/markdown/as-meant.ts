// Corrections for two habits that CommonMark reads otherwise than their authors mean them.
import type { SourceText } from '../text/source-text.ts';
import type { Block, Heading, Item } from './blocks.ts';
import { indentOf, isLabel } from './skeleton.ts';

const SENTENCE_END = /[.:;!?|>。：！？]$/;
const MOST_WORDS_IN_NAME = 4;
const SUB_BULLET_INDENT = 2;

/** People close a section with `---` right below its last sentence, which CommonMark reads as a heading. */
export function splitProseFromSeparators(blocks: readonly Block[], source: SourceText): Block[] {
  const underlinesTitles = blocks.some((block) => block.kind === 'heading' && block.underlined && block.depth === 1);
  const isName = (heading: Heading, next: Block | undefined): boolean => {
    if (SENTENCE_END.test(heading.raw)) return false;
    const dashes = source.at(heading.end).trim().length;
    const isRuledToFit = dashes > 3 && Math.abs(dashes - heading.raw.length) <= 3;
    const hasSubsections = next?.kind === 'heading' && next.depth > 2;
    return underlinesTitles || isRuledToFit || (hasSubsections && heading.raw.split(' ').length <= MOST_WORDS_IN_NAME);
  };
  return blocks.flatMap((block, index): Block | Block[] => {
    if (block.kind !== 'heading' || !block.underlined || block.depth !== 2) return block;
    const { line, end } = block;
    if (isName(block, blocks[index + 1])) return block;
    return [
      { kind: 'text', line, end: line, text: source.at(line) },
      { kind: 'rule', line: end, end },
    ];
  });
}

/** An indented bullet belongs to the bullet above, even past a version line, a comment or a wide list marker. */
export function adoptSubBullets(blocks: readonly Block[], skeleton: readonly string[]): Block[] {
  const lineOf = ({ line }: Block): string => skeleton[line - 1] ?? '';
  const topLevel: Block[] = [];
  let parent: Item | undefined;
  for (const block of blocks) {
    const indent = parent ? indentOf(lineOf(block)).length - indentOf(lineOf(parent)).length : 0;
    if (parent && block.kind === 'item' && indent >= SUB_BULLET_INDENT) {
      parent.children.push(block);
      parent.end = block.end;
      continue;
    }
    topLevel.push(block);
    if (!isLabel(lineOf(block))) parent = block.kind === 'item' ? block : undefined;
  }
  return topLevel;
}
