import { posix } from 'node:path';
import type { Document } from '../documents/document.ts';
import type { Prd } from '../documents/prd.ts';
import { linksIn } from '../markdown/links.ts';
import { type Finding, finding } from '../plan/finding.ts';
import { isSecretFile, type Snapshot } from '../snapshot/snapshot.ts';
import { nearest } from '../text/names.ts';
import { didYouMean, quoted } from '../text/phrases.ts';
import { liveLines } from './live-lines.ts';

const URL_OR_HOME = /^(?:[a-z][a-z\d+.-]*:|\/\/|www\.|~)/i;
const PLACEHOLDER = /[{}<>$*]/;
const BARE_ADDRESS =
  /^[\w.@-]+\.(?:com|org|net|io|dev|gov|edu|info|app|co|eu|uk|de|at|ch|fr|be|nl|es|mx|pt|br|it|id|jp|cn)(?:\/|$)/i;
const FILE_OR_FOLDER = /\.[a-z]\w{0,7}$|\/$/i;
const DOCUMENT_OR_IMAGE = /\.(?:md|png|jpe?g|svg|pdf)$/i;
const PERSONAL_FILE = /\.local\.\w+$|(?:^|\/)DEVTOOL\.md$/i;

/** `planned` holds the files and folders that this run creates. */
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
      const name = posix.basename(path);
      const neighbours = await snapshot.list(posix.dirname(path));
      // macOS may store an accent apart from its letter.
      if (neighbours.includes(name.normalize('NFD')) || neighbours.includes(name.normalize('NFC'))) continue;
      const suggestion = nearest(name, neighbours);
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
  const namesFile = (isAbsolute ? DOCUMENT_OR_IMAGE : FILE_OR_FOLDER).test(target);
  if (!namesFile || [URL_OR_HOME, PLACEHOLDER, BARE_ADDRESS].some((pattern) => pattern.test(target))) return undefined;
  // Secrets and personal files are kept out of git on purpose.
  if (isSecretFile(target) || PERSONAL_FILE.test(target)) return undefined;
  return posix.join(isAbsolute ? '.' : posix.dirname(from), target).replace(/\/$/, '');
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
