import type { Block, Heading, Item } from './blocks.ts';

export interface Section {
  heading: Heading;
  /** The blocks above the first subsection. */
  body: Block[];
  children: Section[];
  parent?: Section;
  /** The last line before the next heading that is not a subsection. */
  end: number;
}

/** Every section in document order, linked to its parent and children. */
export function outlineOf(blocks: readonly Block[], lineCount: number): Section[] {
  const sections: Section[] = [];
  let current: Section | undefined;
  for (const block of blocks) {
    if (block.kind !== 'heading') {
      current?.body.push(block);
      continue;
    }
    let parent = current;
    for (; parent && parent.heading.depth >= block.depth; parent = parent.parent) parent.end = block.line - 1;
    current = { heading: block, body: [], children: [], parent, end: lineCount };
    parent?.children.push(current);
    sections.push(current);
  }
  return sections;
}

export function descendantsOf(section: Section): Section[] {
  return section.children.flatMap((child) => [child, ...descendantsOf(child)]);
}

/** The blocks of a section and of its subsections, their headings included. */
export function blocksOf(section: Section): Block[] {
  return [...section.body, ...descendantsOf(section).flatMap(({ heading, body }) => [heading, ...body])];
}

export function withSubItems(item: Item): Item[] {
  return [item, ...item.children.flatMap(withSubItems)];
}

export function textOf(block: Block): string {
  return block.kind === 'rule' ? '' : block.text;
}
