import { InvalidArgumentError } from 'commander';
import { parseVersion } from '../text/version.ts';

export interface Target {
  application?: string;
  version?: string;
  /** A module or command. */
  only?: string;
}

const LOOKS_LIKE_VERSION = /^v?\d+\.\w/i;
const FILTERS = [
  /^(?<application>.*?)(?:^| )(?:module|command): ?(?<only>.*)$/i,
  /^(?<application>.+) (?:for|only) (?:the )?(?<only>.+) (?:module|command)$/i,
  /^(?<application>.+?) only (?<only>.+)$/i,
];

/** The version and the filter are known by their form, so they may come in either order and no name needs quotes. */
export function readTarget(words: readonly string[], takesFilter: boolean): Target {
  const candidates = words.filter((word) => LOOKS_LIKE_VERSION.test(word));
  // "2.0" may be part of a name, as in "module:OAuth 2.0", but "v2.0" and a last word of its own are meant as versions.
  const isMeant = (word: string): boolean =>
    /^v/i.test(word) || (word === words.at(-1) && !words.some((each) => each.includes(':')));
  const written = candidates.findLast(parseVersion) ?? candidates.find(isMeant);
  const version = written && parseVersion(written);
  if (written && !version)
    throw new InvalidArgumentError(`"${written}" is not a version. Write all three numbers, as in v1.2.0.`);
  if (candidates.filter(parseVersion).length > 1) throw new InvalidArgumentError('Give one version only.');
  const rest = words.filter((word) => word !== written).join(' ');
  const filter = FILTERS.map((pattern) => pattern.exec(rest)?.groups).find(Boolean);
  if (!takesFilter || !filter) {
    const extra = written ? words.slice(words.indexOf(written) + 1) : [];
    if (extra.length > 0) throw new InvalidArgumentError(`"${extra.join(' ')}" cannot follow the version.`);
    return { application: rest || undefined, version };
  }
  if (!filter.only) throw new InvalidArgumentError('A name must follow the colon, as in module:Loans.');
  return { application: filter.application || undefined, version, only: filter.only };
}
