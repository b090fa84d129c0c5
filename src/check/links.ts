import { posix } from 'node:path';
import type { Document } from '../documents/document.ts';
import type { Prd } from '../documents/prd.ts';
import { linksIn } from '../markdown/links.ts';
import { type Finding, finding } from '../plan/finding.ts';
import { isSecretFile, type Snapshot } from '../snapshot/snapshot.ts';
import { nearest } from '../text/names.ts';
import { didYouMean, quoted } from '../text/phrases.ts';
import { liveLines } from './live-lines.ts';

const NOT_A_PATH = /^(?:[a-z][a-z\d+.-]*:|\/\/|www\.|~)|[{}<>$*]|^[\w.-]+\.(?:com|org|net|io|dev|gov|edu)(?:\/|$)/i;

/** `planned` holds the paths that this run creates. */
export async function checkLinks(
  snapshot: Snapshot,
  planned: ReadonlySet<string>,
  document: Document,
  prd?: Prd,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const { line, text } of liveLines(document, prd)) {
    for (const link of linksIn(text)) {
      const path = fileOf(link, document.path);
      if (!path || planned.has(path) || (await snapshot.locate(path)).kind !== 'missing') continue;
      const suggestion = nearest(posix.basename(path), await snapshot.list(posix.dirname(path)));
      const message = `The link ${quoted(link)} leads to ${path}, which does not exist.${didYouMean(suggestion)} Correct the link, or add the file.`;
      findings.push(finding('BROKEN_LINK', document.placeOf(line), message));
    }
  }
  return findings;
}

/** The file that a link names, if it names one that a repository would hold. Routes such as `/login` do not. */
function fileOf(link: string, from: string): string | undefined {
  const target = percentDecoded(link.replace(/[#?].*$/s, '')).replaceAll('\\', '/');
  const isAbsolute = target.startsWith('/');
  const namesFile = isAbsolute ? /\.(?:md|png|jpe?g|svg|pdf)$/i : /\.[a-z]\w{0,7}$|\/$/i;
  if (NOT_A_PATH.test(target) || !namesFile.test(target)) return undefined;
  // Secrets and personal files are kept out of git on purpose.
  if (isSecretFile(target) || /\.local\.\w+$|(?:^|\/)DEVTOOL\.md$/i.test(target)) return undefined;
  return posix.join(isAbsolute ? '.' : posix.dirname(from), target).replace(/\/$/, '');
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
