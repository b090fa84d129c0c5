import type { Nodes, RootContent } from 'mdast';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { remembering } from '../text/remembering.ts';

export interface Chunk {
  /** Add to a node's line to get the document's line. */
  offset: number;
  nodes: RootContent[];
}

const CHUNK_LINES = 64;
// A table or a bullet that is longer than this is cut anywhere. Its pieces read the same.
const LONGEST_UNCUT = 1000;
// A heading or a bullet at the margin ends whatever is open above it, unless that is a fence or a comment.
const STARTS_AFRESH = /^#{1,6} |^[-*+][ \t]+x/;
const SECTION_HEADING = /^#{1,3} /;
const INLINE_CONSTRUCTS = ['attention', 'autolink', 'characterEscape', 'characterReference', 'codeText', 'definition'];
const LINK_CONSTRUCTS = ['htmlText', 'labelEnd', 'labelStartImage', 'labelStartLink'];

const blockParser = unified()
  .use(remarkParse)
  .data('micromarkExtensions', [{ disable: { null: [...INLINE_CONSTRUCTS, ...LINK_CONSTRUCTS] } }])
  .freeze();

// An edit leaves the skeletons of most sections as they were, and many sections have the same one.
const parse = remembering((chunk) => blockParser.parse(chunk).children);

/** Parses one section at a time, because remark's time and memory grow faster than the length of a list. */
export function* parseInChunks(skeleton: readonly string[]): Generator<Chunk> {
  let start = 0;
  let size = CHUNK_LINES;
  while (start < skeleton.length) {
    const end = size === CHUNK_LINES ? endOfSection(skeleton, start) : nextCut(skeleton, start + size);
    const nodes = parse(`${skeleton.slice(start, end).join('\n')}\n`);
    const last = nodes.at(-1);
    if (!last || end === skeleton.length || !mayBeCutShort(last, end - start)) {
      yield { offset: start, nodes };
      [start, size] = [end, CHUNK_LINES];
    } else {
      yield { offset: start, nodes: nodes.slice(0, -1) };
      start += linesOf(last).line - 1;
      size = Math.max((end - start) * 2, CHUNK_LINES + 1);
    }
  }
}

function endOfSection(skeleton: readonly string[], start: number): number {
  const limit = nextCut(skeleton, start + CHUNK_LINES);
  let end = start + 1;
  while (end < limit && !SECTION_HEADING.test(skeleton[end] ?? '')) end++;
  return end;
}

function nextCut(skeleton: readonly string[], earliest: number): number {
  const latest = Math.min(earliest + LONGEST_UNCUT, skeleton.length);
  let cut = Math.min(earliest, latest);
  while (cut < latest && !STARTS_AFRESH.test(skeleton[cut] ?? '')) cut++;
  return cut;
}

/** Whether a fence or a comment runs to the chunk's last line. */
function mayBeCutShort(node: Nodes | undefined, lastLine: number): boolean {
  if (!node) return false;
  if ('children' in node) return mayBeCutShort(node.children.at(-1), lastLine);
  return (node.type === 'code' || node.type === 'html') && linesOf(node).end >= lastLine;
}

export function linesOf(node: Nodes, offset = 0): { line: number; end: number } {
  return { line: (node.position?.start.line ?? 1) + offset, end: (node.position?.end.line ?? 1) + offset };
}
