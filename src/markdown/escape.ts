import { truncate } from '../text/phrases.ts';

// A word joiner is invisible, and stops GitHub from making a mention, a reference or a link of what follows.
const JOINER = '\u2060';
const MARKUP = [
  /[\\`*[\]<>|~$]/,
  /&(?=#?\w+;)/, // An entity.
  /(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/u, // Inside a word, an underscore is no emphasis.
  /(?<= )#(?=#*$)|\{(?=#)/, // A heading's closing hashes, or its anchor.
];
const ANY_MARKUP = new RegExp(MARKUP.map(({ source }) => source).join('|'), 'gu');
// What GitHub acts on, however Markdown lets it be spelled.
const TRIGGERS = [
  /@(?=[\w&\\-])/,
  /#(?=[\d&])/,
  /(?<![a-z\d])GH\\?-(?=\d)/,
  /:(?=\\?\/\\?\/)/,
  /(?<![a-z\d])www(?=\\?\.)/,
  /&(?=#|(?:commat|num|colon|sol|period);)/,
];
const ANY_TRIGGER = new RegExp(TRIGGERS.map(({ source }) => source).join('|'), 'gi');

/** Users' text as literal text on one line of Markdown, in a table cell too. */
export function escapeMarkdown(text: string): string {
  return text.replace(/\s+/g, ' ').replace(ANY_MARKUP, '\\$&');
}

/** Text that notifies nobody and closes no issue when it appears in a comment or a commit message. */
export function defuse(text: string): string {
  return text.replace(ANY_TRIGGER, `$&${JOINER}`);
}

/** A fence that nothing in `code` can close. */
export function fenceFor(code: string): string {
  const longestRun = (code.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  return '`'.repeat(longestRun + 1);
}

/** Users' text inside the quotes of a Mermaid label. */
export function mermaidText(name: string): string {
  return truncate(name, 60).replace(/[^\p{L}\p{M}\p{N} .,'/+-]/gu, (character) => `#${character.codePointAt(0)};`);
}
