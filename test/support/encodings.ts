import * as windows1252 from 'windows-1252';

const BOM = '\ufeff';

/** The ways in which editors save text. */
export const ENCODINGS = {
  'UTF-8': (text: string) => Buffer.from(text),
  'UTF-8 with a BOM': (text: string) => Buffer.from(BOM + text),
  'UTF-16LE': (text: string) => Buffer.from(BOM + text, 'utf16le'),
  'UTF-16BE': (text: string) => Buffer.from(BOM + text, 'utf16le').swap16(),
  'UTF-16LE without a BOM': (text: string) => Buffer.from(text, 'utf16le'),
  'Windows-1252': (text: string) => Buffer.from(Uint8Array.from(windows1252.encode(text, { mode: 'fatal' }))),
};

export type EncodingName = keyof typeof ENCODINGS;
