// A word joiner is invisible, and stops GitHub from making a mention, a reference or a link of what follows.
const JOINER = '\u2060';

/** Users' text as literal text on one line of Markdown, in a table cell too. */
export function escapeMarkdown(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\`*[\]<>|~$]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&');
}

/** Text that notifies nobody and closes no issue when it appears in a comment or a commit message. */
export function defuse(text: string): string {
  return text.replace(/@(?=[\w-])|#(?=\d)|\bGH-(?=\d)|:(?=\/\/)|\bwww(?=\.)/gi, `$&${JOINER}`);
}

/** A fence that nothing in `code` can close. */
export function fenceFor(code: string): string {
  const longestRun = (code.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  return '`'.repeat(longestRun + 1);
}
