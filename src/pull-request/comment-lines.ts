import { parseMarkdown } from '../markdown/blocks.ts';
import { findExcessiveNesting } from '../markdown/nesting.ts';
import { SourceText } from '../text/source-text.ts';

/** A line of a comment that starts with `/name`. */
export interface CommandLine {
  name: string;
  /** The rest of the line. */
  rest: string;
  line: number;
}

const COMMAND = /^ {0,3}\/([a-z][a-z-]*)[.!]?(?:\s+(.*))?$/is;
const HTML_QUOTE = /^ {0,3}<blockquote\b[\s\S]*<\/blockquote>/im;
const WORD = /(?:"[^"]*"|(?<![^\s:=])'[^']*'|\S)+/g;
// The "On Monday, X <address> wrote:" or "From: X <address>" of a reply by email, where GitHub has masked the address.
const EMAIL_ATTRIBUTION = /^(?! *\/).*(?:\*{3}@\*{3}\.\*{3}|notifications@github\.com)>.*$/m;

/** A reply by email ends with the comment that it answers, which may be anyone's and is not always marked as a quote. */
export function ownWordsOf(body: string): string {
  return body.slice(0, EMAIL_ATTRIBUTION.exec(body)?.index);
}

/** The lines that start with a slash, outside quotes, code and HTML comments. */
export function commandLinesOf(body: string): CommandLine[] {
  if (!/^ {0,3}\/[a-z]/im.test(body)) return [];
  const source = SourceText.from(ownWordsOf(body).replace(HTML_QUOTE, (quote) => quote.replace(/[^\r\n]/g, '')));
  if (findExcessiveNesting(source)) return [];
  let openCode = false;
  return parseMarkdown(source).contentLines.flatMap((line) => {
    const text = source.at(line);
    const wasOpen = openCode && !source.isBlank(line - 1);
    openCode = wasOpen !== ((text.match(/`+/g)?.length ?? 0) % 2 === 1);
    const [, name, rest = ''] = (!wasOpen && COMMAND.exec(text.trimEnd())) || [];
    return name ? [{ name: name.toLowerCase(), rest, line }] : [];
  });
}

/** Splits as a shell would, but expands nothing. Phones and word processors curl quotes and join two hyphens. */
export function wordsOfLine(rest: string): string[] {
  const straight = rest
    .replace(/[“”„«»]/g, '"')
    .replace(/[‘’]/g, "'")
    .replace(/(?<=^|\s)[—–](?=[a-z])/g, '--');
  return (straight.match(WORD) ?? []).map((word) => word.replace(/"([^"]*)"|(?<![^:=])'([^']*)'/g, '$1$2'));
}
