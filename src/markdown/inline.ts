// Names and openings are short. Reading no further keeps these patterns quick on any line.
const LONGEST_READ = 2000;

/** Inline Markdown as a reader sees it. Strikethrough marks stay, because they carry meaning. */
export function plainText(markdown: string): string {
  return withoutComments(markdown.slice(0, LONGEST_READ))
    .replace(/!?\[([^[\]]*)\]\([^()]*\)/g, '$1')
    .replace(/<\/?(?:a|b|i|u|em|strong|span|br)\b[^<>]*>|\{#[\w-]+\}|[\u200b\ufeff]/gi, '')
    .replace(/(?<!\\)[*`]|(?<![\p{L}\p{N}\\_])_+|(?<![\\_])_+(?![\p{L}\p{N}_])/gu, '')
    .replace(/\\([!-/:-@[-`{-~])/g, '$1')
    .replaceAll('&amp;', '&')
    .replace(/(?:\s|&nbsp;)+/g, ' ')
    .trim();
}

export function withoutComments(text: string): string {
  const [before = '', ...comments] = text.split('<!--');
  return before + comments.map((rest) => (rest.includes('-->') ? rest.slice(rest.indexOf('-->') + 3) : '')).join('');
}

export function withoutCode(text: string): string {
  return text.replace(/``[^`]+``|`[^`]+`/g, ' ');
}

/** Writes `<del>`, `<s>` and GitHub's single tildes as `~~`. */
export function normaliseStrikes(text: string): string {
  return text.replace(/<\/?(?:del|s|strike)>/gi, '~~').replace(/^~([^~\s][^~]*)(?<=\S)~(?!~)/, '~~$1~~');
}

export function withoutStruckParts(text: string): string {
  return normaliseStrikes(text).replace(/~~(?:[^~]|~(?!~)){1,20000}~~/g, '');
}

/** Whether strikethrough covers all of `text`, but for a remark after it such as "[CANCELLED v1.3.0]". */
export function isStruck(text: string): boolean {
  const normal = normaliseStrikes(text.replace(/^[*_\s]+/, ''));
  if (!normal.startsWith('~~')) return false;
  const rest = normal.split('~~').filter((_, index) => index % 2 === 0);
  // Marks that never close strike nothing.
  if (rest.length === 1) return false;
  return /^[\s*_.,;!]*(?:$|[[(<\p{Pd}:]|(?:removed|cancel+ed|dropped|superseded|replaced|deprecated)\b)/iu.test(
    rest.join(''),
  );
}
