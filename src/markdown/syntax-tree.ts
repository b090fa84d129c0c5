import type { Nodes, RootContent } from 'mdast';
import remarkParse from 'remark-parse';
import { unified } from 'unified';

export interface Chunk {
  /** Add to a node's line to get the document's line. */
  offset: number;
  nodes: RootContent[];
}

const CHUNK_LINES = 64;
const STARTS_AFRESH = /^(?:#{1,6}|[-*+]) x$|^###### /;
const INLINE_CONSTRUCTS = ['attention', 'autolink', 'characterEscape', 'characterReference', 'codeText', 'definition'];
const LINK_CONSTRUCTS = ['htmlText', 'labelEnd', 'labelStartImage', 'labelStartLink'];

const blockParser = unified()
  .use(remarkParse)
  .data('micromarkExtensions', [{ disable: { null: [...INLINE_CONSTRUCTS, ...LINK_CONSTRUCTS] } }])
  .freeze();

/** Parses a few dozen lines at a time, because remark's time and memory grow faster than the length of a list. */
export function* parseInChunks(skeleton: readonly string[]): Generator<Chunk> {
  let start = 0;
  let size = CHUNK_LINES;
  while (start < skeleton.length) {
    let end = Math.min(start + size, skeleton.length);
    while (end < skeleton.length && !STARTS_AFRESH.test(skeleton[end] ?? '')) end++;
    const nodes = blockParser.parse(`${skeleton.slice(start, end).join('\n')}\n`).children;
    const last = nodes.at(-1);
    if (end < skeleton.length && (last?.type === 'code' || last?.type === 'html') && linesOf(last).end >= end - start) {
      // The cut may have fallen inside a fence or a comment.
      size = (end - start) * 2;
      continue;
    }
    yield { offset: start, nodes };
    start = end;
    size = CHUNK_LINES;
  }
}

export function linesOf(node: Nodes, offset = 0): { line: number; end: number } {
  return { line: (node.position?.start.line ?? 1) + offset, end: (node.position?.end.line ?? 1) + offset };
}
