import type { Nodes } from 'mdast';
import remarkParse from 'remark-parse';
import { unified } from 'unified';

// Remark takes quadratic time over runs of brackets.
const LONGEST_LINE = 4000;
const MOST_BRACKETS = 100;

const parser = unified().use(remarkParse).freeze();

/** The destinations of the links, images and link definitions on one line. */
export function linksIn(line: string): string[] {
  if (!/\][(:]/.test(line) || line.length > LONGEST_LINE || line.split('[').length > MOST_BRACKETS) return [];
  return destinationsOf(parser.parse(line.trim())).filter(Boolean);
}

function destinationsOf(node: Nodes): string[] {
  // "[^1]: word" is a footnote, and "- [ID]: word" a requirement.
  if (node.type === 'definition')
    return /^\.{1,2}\/|\.\w{2,4}$/.test(node.url) && node.label?.[0] !== '^' ? [node.url] : [];
  if (node.type === 'link' || node.type === 'image') return [node.url];
  return 'children' in node ? node.children.flatMap(destinationsOf) : [];
}
