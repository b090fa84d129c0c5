import validVersion from 'semver/functions/valid.js';
import { remembering } from './remembering.ts';

export interface VersionLine {
  /** Such as `v1.0.4`. On a malformed line, the best reading of it, if there is one. */
  version?: string;
  wellFormed: boolean;
}

// Not the text of a link, or the label of a link definition.
const BRACKETED = /^\[(v\d+\.\d+\.\d+[^\]\s]*)\](?![(:]\S|: \S+$)/i;
const ATTEMPTS = [
  /^[[({]+ ?v(?:er(?:sion)?)?[. ]{0,2}\d[\w.,+-]*(?: [\d .-]*)?[\])}]*$/i, // [v1.2], (v1.2.3), [version 2
  /^v\d[\w.,+-]*\]$/i, // v1.2.3]
  /^\[ ?\d{1,3}\.\d+(?:\.\d+)? ?\]$/, // [1.2.3]
  /^v\d+\.\d+(?:\.\d+)?$/i, // v1.2.3
];

/** `1.0.4` and `V1.0.4` become `v1.0.4`. */
export function parseVersion(text: string): string | undefined {
  const version = validVersion(text.replace(/^v/i, ''));
  return version ? `v${version}` : undefined;
}

/** Reads a line such as `[v1.0.4]`, or one that was meant as such. */
export function readVersionLine(line: string): VersionLine | undefined {
  if (line.length > 200 || !/^\s*[*_`\\]*[[({v]/i.test(line)) return undefined;
  return readCandidate(line);
}

const readCandidate = remembering((line): VersionLine | undefined => {
  const text = line.trim().replace(/[*_`\\]/g, '');
  const indented = /^\s/.test(line);
  const [tag, inner] = BRACKETED.exec(text) ?? [];
  const version = inner && parseVersion(inner);
  // An indented line is more likely the wrapped end of a sentence, unless it is a version and nothing else.
  if (version) return indented && tag !== text ? undefined : { version, wellFormed: true };
  if (indented || !ATTEMPTS.some((attempt) => attempt.test(text))) return undefined;
  const [major, minor = 0, patch = 0] = (text.match(/\d+/g) ?? []).map(Number);
  return { version: parseVersion(`${major}.${minor}.${patch}`), wellFormed: false };
});
