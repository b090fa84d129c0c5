import { withoutComments, withoutStruckParts } from '../markdown/inline.ts';
import { wordsOf } from '../text/names.ts';

/** A name and its value, from a bullet, a table row, a CSS variable or a JSON key. Names are lower-case words. */
export interface Declaration {
  label: string;
  value: string;
  /** The headings, parent bullets, selectors or keys around it, outermost first. */
  context: string[];
}

const LONGEST_LINE = 2000;
const MOST_BRACES = 32;
const HEADING = /^(#{1,6})\s+(.*)/;
const BULLET = /^(\s*)(?:[-*+]|\d+\.)\s+/;
const TABLE_RULE = /^[\s|:-]+$/;
const BRACE_OR_SEMICOLON = /([{};])/;
const COMMA_BEFORE_KEY = /,(?=\s*["']?[\w$ -]{1,40}["']?\s*:)/;
const LABEL_END = /:|=|\s[-–—]\s|\s(?:is|are)\s|(?=#[\da-f]{3,8}\b|\b(?:rgb|hsl|oklch)\()/i;
const VALUE_FIRST = /^(#[\da-f]{3,8}\b|(?:rgb|hsl|oklch)\([^)]*\))\W+(.*)/i;
const VALUE_CELL = /#[\da-f]{3}|\b(?:rgb|hsl|oklch)a?\(|\d(?:px|rem|%)/i;

/** Design documents mix prose, tables and code, so this reads by line, and inside fences too. */
export function declarationsIn(text: string): Declaration[] {
  const declarations: Declaration[] = [];
  // Headings nest by their depth, and lines below them by their indent, which also covers YAML.
  let parents: { depth: number; label: string }[] = [];
  const braces: string[] = [];
  let tableHead: string[] | undefined;
  const add = (label: string, value: string, ...inner: string[]): void => {
    const context = [...parents.map((parent) => parent.label), ...braces.slice(-MOST_BRACES), ...inner.map(labelOf)];
    declarations.push({ label: labelOf(label), value: value.trim(), context });
  };

  for (const written of withoutComments(text).split(/\r?\n/)) {
    const line = withoutStruckParts(written.slice(0, LONGEST_LINE));
    const heading = HEADING.exec(line);
    if (!line.trimStart().startsWith('|')) tableHead = undefined;
    if (heading || line.trimStart().startsWith('```')) braces.length = 0;
    if (TABLE_RULE.test(line)) continue;
    const depth = heading?.[1]?.length ?? 7 + line.search(/\S/);
    parents = parents.filter((parent) => parent.depth < depth);
    const content = (heading?.[2] ?? line.replace(BULLET, '')).replace(/[*`]/g, '').trim();

    if (content.startsWith('|')) {
      const [name = '', ...cells] = content.split('|').slice(1);
      tableHead ??= cells;
      const hasValue = cells.some((cell) => VALUE_CELL.test(cell));
      for (const [index, cell] of cells.entries()) {
        if (cells === tableHead) break;
        if (index === 0 || (hasValue && VALUE_CELL.test(cell))) add(name, cell, tableHead[index] ?? '');
      }
      continue;
    }
    const pieces = content.split(BRACE_OR_SEMICOLON);
    for (let index = 0; index < pieces.length; index += 2) {
      const pairs = (pieces[index] ?? '').split(COMMA_BEFORE_KEY);
      const opener = pieces[index + 1] === '{' ? pairs.pop() : undefined;
      for (const pair of pairs) add(...splitPair(pair.trim()));
      if (opener !== undefined) braces.push(labelOf(opener));
      if (pieces[index + 1] === '}') braces.pop();
    }
    if (pieces.length === 1) parents.push({ depth, label: labelOf(splitPair(content)[0]) });
  }
  return declarations.filter(({ value }) => value !== '');
}

function splitPair(text: string): [label: string, value: string] {
  const [, value, label] = VALUE_FIRST.exec(text) ?? [];
  if (value && label) return [label.split(/[,.(:]/)[0] ?? '', value];
  const end = LABEL_END.exec(text);
  return end ? [text.slice(0, end.index), text.slice(end.index + end[0].length)] : [text, ''];
}

function labelOf(text: string): string {
  return wordsOf(text).join(' ');
}
