const TOKEN = /\*\*+\/?|[\s\S]/g;

/** Whether a file, folder or glob takes in a path. A regular expression would backtrack without end on many stars. */
export function holds(pattern: string, path: string): boolean {
  if (!pattern.includes('*')) return pattern.endsWith('/') ? path.startsWith(pattern) : path === pattern;
  if (!path.startsWith(pattern.slice(0, pattern.indexOf('*')))) return false;
  let ends = [0];
  for (const token of pattern.replace(/(?<!\*)\/$/, '/**').match(TOKEN) ?? []) {
    ends = token.startsWith('*')
      ? endsOfStar(path, ends, token !== '*')
      : ends.flatMap((end) => (path[end] === token ? end + 1 : []));
    if (ends.length === 0) return false;
  }
  return ends.includes(path.length);
}

/** Every place where a star can stop, if it starts at one of `starts`. Both lists ascend. */
function endsOfStar(path: string, starts: readonly number[], crossesFolders: boolean): number[] {
  const ends: number[] = [];
  for (const start of starts) {
    if (start <= (ends.at(-1) ?? -1)) continue;
    const slash = crossesFolders ? -1 : path.indexOf('/', start);
    for (let end = start; end <= (slash < 0 ? path.length : slash); end++) ends.push(end);
  }
  return ends;
}
