import Handlebars from 'handlebars/runtime.js';
import { defuse, escapeMarkdown, fenceFor } from '../markdown/escape.ts';
import { plural } from '../text/phrases.ts';

const handlebars = Handlebars.create();

handlebars.registerHelper({
  /** Users' text in a Markdown file. */
  markdown: (text: unknown) => escapeMarkdown(String(text)),
  /** Users' text in something that GitHub scans for mentions. */
  comment: (text: unknown) => defuse(escapeMarkdown(String(text))),
  /** Code in a table cell, where only a pipe needs escaping. */
  cell: (code: string) => code.replaceAll('|', '\\|'),
  fenced: (language: string, code: string) =>
    `${fenceFor(code)}${language}\n${code.replace(/\n$/, '')}\n${fenceFor(code)}`,
  plural: (count: number, noun: string) => plural(count, noun),
  eq: (a: unknown, b: unknown) => a === b,
});

/** Makes a function of an imported template. Nothing is escaped unless the template asks a helper to. */
export function template<Data extends object>(specification: TemplateSpecification): HandlebarsTemplateDelegate<Data> {
  return handlebars.template<Data>(specification);
}
