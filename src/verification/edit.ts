import * as z from 'zod';

const FILE_MODES = ['100644', '100755'] as const;

const UNSAFE_STEP = /^(?:\.{0,2}|\.git)$/i;

const version = z.object({ mode: z.enum(FILE_MODES), content: z.base64() });

/** A change to one file, as plain data. A new file has no `before`, and a deleted one no `after`. */
export const editSchema = z.object({
  path: z.string().refine(isInsideProject),
  before: version.optional(),
  after: version.optional(),
});

export type FileVersion = z.output<typeof version>;
export type Edit = z.output<typeof editSchema>;

export function isInsideProject(path: string): boolean {
  return !path.includes('\0') && !path.split('/').some((step) => UNSAFE_STEP.test(step));
}

export function bytesOf({ content }: FileVersion): Buffer {
  return Buffer.from(content, 'base64');
}

export function textOf(file: FileVersion | undefined): string {
  return file ? bytesOf(file).toString() : '';
}

export function isSame(a: FileVersion | undefined, b: FileVersion | undefined): boolean {
  return a?.mode === b?.mode && a?.content === b?.content;
}

/** The lines that the file did not have before. One that only moved is not among them. */
export function addedLines({ before, after }: Edit): { text: string; line: number }[] {
  const unused = new Map<string, number>();
  for (const text of textOf(before).split(/\r?\n/)) unused.set(text, (unused.get(text) ?? 0) + 1);
  return textOf(after)
    .split(/\r?\n/)
    .flatMap((text, index) => {
      const count = unused.get(text) ?? 0;
      unused.set(text, count - 1);
      return count > 0 ? [] : [{ text, line: index + 1 }];
    });
}
