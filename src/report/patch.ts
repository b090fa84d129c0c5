import { isUtf8 } from 'node:buffer';
import { structuredPatch } from 'diff';
import type { FileChange } from '../plan/plan.ts';
import { decode } from '../text/encoding.ts';

// Beyond this, finding the smallest diff is slow, and one hunk that replaces the whole file is just as valid.
const MOST_EDITS = 4000;

/** The changes as a patch in git's format. Only UTF-8 files give one that `git apply` takes: see `isPatchable`. */
export function patchOf(changes: readonly FileChange[]): string {
  return changes.map(patchOfFile).join('');
}

export function isPatchable({ kind, before, after }: FileChange): boolean {
  if (kind !== 'create' && !before) return false;
  return [before, after].every((bytes) => !bytes || (isUtf8(bytes) && !bytes.includes(0)));
}

function patchOfFile({ path, before, after }: FileChange): string {
  const [old, next] = [textOf(before), textOf(after)];
  const [a, b] = [quotePath(`a/${path}`), quotePath(`b/${path}`)];
  const hunks = structuredPatch(a, b, old, next, '', '', { context: 3, maxEditLength: MOST_EDITS })?.hunks ?? [
    wholeFileHunk(old, next),
  ];
  const body = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldLines ? oldStart : oldStart - 1},${oldLines} +${newLines ? newStart : newStart - 1},${newLines} @@`,
    ...lines,
  ]);
  const head = before
    ? [...(after ? [] : ['deleted file mode 100644']), `--- ${a}`]
    : ['new file mode 100644', '--- /dev/null'];
  return [`diff --git ${a} ${b}`, ...head, `+++ ${after ? b : '/dev/null'}`, ...body, ''].join('\n');
}

function wholeFileHunk(
  old: string,
  next: string,
): { oldStart: number; oldLines: number; newStart: number; newLines: number; lines: string[] } {
  const linesOf = (text: string): string[] => (text ? text.replace(/\n$/, '').split('\n') : []);
  const side = (sign: string, text: string): string[] => [
    ...linesOf(text).map((line) => sign + line),
    ...(text && !text.endsWith('\n') ? ['\\ No newline at end of file'] : []),
  ];
  return {
    oldStart: 1,
    oldLines: linesOf(old).length,
    newStart: 1,
    newLines: linesOf(next).length,
    lines: [...side('-', old), ...side('+', next)],
  };
}

function textOf(bytes: Uint8Array | undefined): string {
  const decoded = bytes && decode(bytes);
  return decoded ? (decoded.encoding.bom ? '\ufeff' : '') + decoded.text : '';
}

function quotePath(path: string): string {
  return /[\s"\\]/.test(path) ? JSON.stringify(path) : path;
}
