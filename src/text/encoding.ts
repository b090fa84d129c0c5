import { isUtf8 } from 'node:buffer';
import * as windows1252 from 'windows-1252';

export interface Encoding {
  charset: 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Windows-1252';
  bom: boolean;
}

export interface Decoded {
  text: string;
  encoding: Encoding;
  /** Where `text` stops being what the author wrote, if the encoding is none that we know. */
  garbledAt?: number;
}

export const UTF8: Encoding = { charset: 'UTF-8', bom: false };

const BOM = '\ufeff';
// Western text has neither long runs of high bytes nor UTF-8's byte pairs; other code pages and mixed files do.
const NOT_WESTERN = /[\xa1-\xff\x81-\x90]{5}|[\x81\x8d\x8f\x90\x9d]|\xc3[\x80-\xbf]|\xe2\x80[\x80-\xbf]/;

/** Returns nothing for bytes that are not text. */
export function decode(bytes: Uint8Array): Decoded | undefined {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const charset = detectCharset(buffer);
  const whole = decodeAs(buffer, charset);
  if (whole.includes('\0')) return undefined;
  const encoding = { charset, bom: whole.startsWith(BOM) };
  const text = encoding.bom ? whole.slice(1) : whole;
  const garbledAt = findGarbling(buffer, charset, text);
  return garbledAt < 0 ? { text, encoding } : { text, encoding, garbledAt };
}

/** Returns nothing when the charset cannot hold the text. */
export function encode(text: string, { charset, bom }: Encoding): Uint8Array | undefined {
  const whole = bom ? BOM + text : text;
  if (charset === 'UTF-8') return Buffer.from(whole);
  if (charset === 'UTF-16LE') return Buffer.from(whole, 'utf16le');
  if (charset === 'UTF-16BE') return Buffer.from(whole, 'utf16le').swap16();
  try {
    return Uint8Array.from(windows1252.encode(whole, { mode: 'fatal' }));
  } catch {
    return undefined;
  }
}

function detectCharset(buffer: Buffer): Encoding['charset'] {
  const start = buffer.toString('hex', 0, 3);
  if (start.startsWith('fffe')) return 'UTF-16LE';
  if (start.startsWith('feff')) return 'UTF-16BE';
  if (start === 'efbbbf') return 'UTF-8';
  // Markdown opens with an ASCII character, so UTF-16 without a mark shows in the first pair of bytes.
  if (buffer[1] === 0) return 'UTF-16LE';
  if (buffer[0] === 0) return 'UTF-16BE';
  return isUtf8(buffer) ? 'UTF-8' : 'Windows-1252';
}

function decodeAs(buffer: Buffer, charset: Encoding['charset']): string {
  if (charset === 'UTF-8') return buffer.toString();
  if (charset === 'Windows-1252') return windows1252.decode(buffer);
  const pairs = Buffer.from(buffer.subarray(0, buffer.length - (buffer.length % 2)));
  return (charset === 'UTF-16BE' ? pairs.swap16() : pairs).toString('utf16le');
}

function findGarbling(buffer: Buffer, charset: Encoding['charset'], text: string): number {
  if (charset === 'UTF-8') return isUtf8(buffer) ? -1 : text.indexOf('\ufffd');
  if (charset === 'Windows-1252') return buffer.toString('latin1').search(NOT_WESTERN);
  return buffer.length % 2 === 0 ? -1 : text.length;
}
