export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : nouns}`;
}

/** Cuts between characters, never inside one. */
export function truncate(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

export function quoted(text: string): string {
  return `"${truncate(text, 120)}"`;
}

export function listOf(items: readonly string[], most = 10): string {
  const rest = items.length - most;
  return items.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

export function didYouMean(suggestion: string | undefined): string {
  return suggestion ? ` Did you mean ${quoted(suggestion)}?` : '';
}
