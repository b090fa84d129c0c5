import { posix } from 'node:path';
import * as z from 'zod';
import { finding, Refusal, topOf } from '../plan/finding.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { compareText } from '../text/collections.ts';

export const MANIFEST_NAME = '.reqwright.json';

const MAX_BYTES = 10_000_000;

// A manifest decides what may be deleted, and anyone can edit one, so its paths must stay inside its folder.
const innerPath = z
  .string()
  .refine((path) => !path.includes('\\') && path.split('/').every((part) => !/^\.{0,2}$/.test(part)));

const manifestSchema = z.object({
  version: z.literal(1),
  stack: z.string(),
  /** A hash of what each module was made from. The key `*` is for what they share. */
  inputs: z.record(z.string(), z.string()),
  files: z.record(innerPath, z.object({ hash: z.string(), module: z.string().optional() })),
  outline: z.unknown().optional(),
});

/** What Reqwright wrote into a generated folder. */
export type Manifest = z.output<typeof manifestSchema>;

/** Nothing when the folder has none. */
export async function readManifest(snapshot: Snapshot, folder: string): Promise<Manifest | undefined> {
  const path = posix.join(folder, MANIFEST_NAME);
  const location = await snapshot.locate(path);
  if (location.kind !== 'file') return undefined;
  try {
    return manifestSchema.parse(JSON.parse(Buffer.from((await snapshot.read(location, MAX_BYTES)) ?? []).toString()));
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof z.ZodError)) throw error;
    const message =
      'This manifest is damaged, holds a merge conflict or is from a newer Reqwright, so it is unknown which files were edited by hand. Restore it, or add --force to overwrite them all.';
    throw new Refusal(finding('UNREADABLE_MANIFEST', topOf(path), message));
  }
}

/** Whether the file is in a folder that has a manifest. */
export async function isGenerated(snapshot: Snapshot, path: string): Promise<boolean> {
  const folder = posix.dirname(path);
  return folder !== '.' && ((await snapshot.list(folder)).includes(MANIFEST_NAME) || isGenerated(snapshot, folder));
}

/** One line for each file and each part of the outline, so that unrelated changes merge. */
export function formatManifest({ version, stack, inputs, files, outline }: Manifest): string {
  const sorted = (entries: object): object =>
    Object.fromEntries(Object.entries(entries).sort(([a], [b]) => compareText(a, b)));
  return `${layOut({ version, stack, inputs: sorted(inputs), files: sorted(files), outline }, '')}\n`;
}

function layOut(value: unknown, indent: string): string {
  const flat = JSON.stringify(value);
  if (typeof value !== 'object' || value === null || (flat.length <= 100 && indent !== '') || indent.length >= 8)
    return flat;
  const inner = `${indent}  `;
  if (Array.isArray(value))
    return `[\n${value.map((item) => inner + layOut(item ?? null, inner)).join(',\n')}\n${indent}]`;
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{\n${members.map(([key, member]) => `${inner}${JSON.stringify(key)}: ${layOut(member, inner)}`).join(',\n')}\n${indent}}`;
}
