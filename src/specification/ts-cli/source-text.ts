import { camelCase, pascalCase } from 'change-case';
import type { HelperDeclareSpec } from 'handlebars';
import { slugOf } from '../../blueprint/names.ts';

const COMMENT_WIDTH = 100;

/** A TypeScript string literal. */
export function literal(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

/** Text that cannot end the block comment that it stands in. */
export function commentText(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replaceAll('*/', '*\\/')
    .replace(/@(?=ts-)/g, '@ ');
}

/** A doc comment with a paragraph for each text. */
export function docComment(paragraphs: readonly string[], indent: string): string {
  const wrapped = new RegExp(`\\S.{0,${COMMENT_WIDTH}}(?= |$)|\\S+`, 'g');
  const blocks = paragraphs.map((text) =>
    (commentText(text).match(wrapped) ?? []).map((line) => `${indent} * ${line}`).join('\n'),
  );
  return `${indent}/**\n${blocks.join(`\n${indent} *\n`)}\n${indent} */`;
}

/** The property under which Commander keeps a kebab-case name. */
export function propertyOf(name: string): string {
  return name.replace(/-(.)/g, (_, first: string) => first.toUpperCase());
}

export function memberName(text: string): string {
  return /^[a-z][a-zA-Z\d]*$/.test(text) ? text : camelCase(slugOf(text, 'field'), { mergeAmbiguousCharacters: true });
}

export function typeName(text: string): string {
  return pascalCase(memberName(text), { mergeAmbiguousCharacters: true });
}

/** A Markdown code span, whatever backticks it holds. */
export function codeSpan(text: string): string {
  const ticks = '`'.repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  const padding = ticks.length > 1 || text === '' ? ' ' : '';
  return `${ticks}${padding}${text}${padding}${ticks}`;
}

export const SOURCE_HELPERS: HelperDeclareSpec = {
  literal,
  commentText,
  json: (value: unknown) => JSON.stringify(value),
  code: (text: unknown) => codeSpan(String(text)),
  codeCell: (text: unknown) => codeSpan(String(text)).replaceAll('|', '\\|'),
  join: (items: string[]) => items.join(', '),
  or: (...values: unknown[]) => values.slice(0, -1).some((value) => (Array.isArray(value) ? value.length > 0 : value)),
};
