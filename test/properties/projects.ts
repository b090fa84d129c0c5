import fc from 'fast-check';
import * as windows1252 from 'windows-1252';
import { ENCODINGS, type EncodingName } from '../support/encodings.ts';
import { BUGS, PRD } from '../support/library.ts';
import { Workspace } from '../support/workspace.ts';
import { components, type Frame, frames, type GeneratedModule, HAS_ID, modules } from './documents.ts';

export interface Saving {
  encoding: EncodingName;
  /** Taken in turn, line by line. */
  lineEnds: readonly string[];
  finalNewline: boolean;
}

export interface GeneratedProject {
  components: string[];
  modules: GeneratedModule[];
  frame: Frame;
  saving: Saving;
}

const TIERS = ['System', 'Business'];

export const projects: fc.Arbitrary<GeneratedProject> = fc
  .record({
    components,
    modules,
    frame: frames,
    saving: fc.record({
      encoding: fc.constantFrom(...(Object.keys(ENCODINGS) as EncodingName[])),
      lineEnds: fc.constantFrom(['\n'], ['\r\n'], ['\n', '\r\n', '\n'], ['\r']),
      finalNewline: fc.boolean(),
    }),
  })
  .filter(
    ({ saving, modules }) =>
      saving.encoding !== 'Windows-1252' || modules.every(({ name }) => !/[\u0100-\uffff]/.test(name)),
  );

export function claudeMdOf({ components, modules, saving }: GeneratedProject): Buffer {
  const tiers = TIERS.flatMap((tier) => {
    const headings = modules.filter((each) => each.listed && each.tier === tier).map(({ name }) => `### ${name}`);
    return [`## ${tier} Module`, ...(headings.length > 0 ? headings : [`**There is no ${tier} Module**`])];
  });
  return save([...components, '# Modules', ...tiers], saving);
}

function moduleFileOf({ modules, frame, saving }: GeneratedProject, key: 'prd' | 'bugs'): Buffer {
  const tiers = TIERS.flatMap((tier) => [
    `# ${tier} ${frame.tierWord}`,
    ...frame.gap,
    ...modules.filter((each) => each.tier === tier).flatMap((each) => [...(each[key] ?? []), ...frame.gap]),
  ]);
  let count = 0;
  // Out of order and with gaps, as in a file with a history.
  const nextId = (): string => `[NFRFD${String(((++count * 37) % 211) * 3 + 3).padStart(4, '0')}]`;
  const lines = [...frame.opening, ...tiers, ...frame.ending].map((line) => line.replace(HAS_ID, nextId));
  return save(lines, saving);
}

function save(lines: readonly string[], { encoding, lineEnds, finalNewline }: Saving): Buffer {
  const text = lines.map((line, index) => line + lineEnds[index % lineEnds.length]).join('');
  return ENCODINGS[encoding](finalNewline ? text : text.replace(/[\r\n]+$/, ''));
}

/** Fails unless the bytes are still in the encoding that they were saved in. */
function textOf(bytes: Buffer, encoding: EncodingName): string {
  const charset = /^UTF-\w+/.exec(encoding)?.[0];
  const text = charset ? new TextDecoder(charset, { fatal: true }).decode(bytes) : windows1252.decode(bytes);
  if (!ENCODINGS[encoding](text).equals(bytes)) throw new Error(`The file is no longer in ${encoding}.`);
  return text;
}

export async function onDisk(
  project: GeneratedProject,
  use: (folder: Workspace, read: (file: string) => string) => Promise<void>,
): Promise<void> {
  const folder = new Workspace({
    'CLAUDE.md': claudeMdOf(project),
    [PRD]: moduleFileOf(project, 'prd'),
    [BUGS]: moduleFileOf(project, 'bugs'),
  });
  try {
    await use(folder, (file) => textOf(folder.bytes(file), project.saving.encoding));
  } finally {
    folder.remove();
  }
}
