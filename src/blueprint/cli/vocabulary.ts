import { kebabCase } from 'change-case';
import { wordSet } from '../language/words.ts';
import { slugOf } from '../names.ts';

export const SUBCOMMAND_VERBS =
  wordSet(`add apply check clean clear create delete describe disable edit enable export get
  import info init inspect install link list login logout logs ls open path prune publish pull push purge refresh remove
  rename reset restart restore revoke rm rotate run search set show start status stop switch sync tail test uninstall
  unlink unset update upgrade use validate verify view whoami`);

/** Commands that are nothing without a subcommand. */
export const GROUP_NOUNS = wordSet('agent auth config configuration daemon settings watcher worker');
export const DAEMON_GROUPS = wordSet('agent daemon watcher worker');

export const SWITCHES = wordSet(`all bail debug desc detach dry-run fail-fast fix follow force global interactive json
  offline open overwrite poll pretty quiet raw recursive resume reverse silent strict verbose wait watch yes`);

export const COUNTS = wordSet(`attempts concurrency count days depth interval jobs limit lines max min minutes ms n num
  number offset page port retries seconds size timeout top workers year width height length quality replicas threads delay
  hours weeks months rows tail threshold ttl`);

export const TEXTS =
  wordSet(`address author branch category config date description dest destination dir directory email
  env environment exclude file filter folder format from glob host id include input key label level message mode name out
  output owner password path pattern prefix priority profile project query region since sort source status tag target
  template title to token type until url user username value`);

/** Options that every command has. */
export const GLOBAL_OPTIONS = wordSet('help json no-color no-colour verbose version');

export const SECRET_NAME = /token|secret|passw|passphrase|credential|(?:api|access|private).?key/i;

/** A name as it is typed on a command line. */
export function wordOf(text: string): string {
  return slugOf(/[a-z][A-Z]/.test(text) && !text.includes(' ') ? kebabCase(text) : text, 'x');
}

export function lastPart(name: string): string {
  return name.slice(name.lastIndexOf('-') + 1);
}

/** The short noun phrases of "its title, the author and an ISBN". Stops at the first that is none. */
export function nounsIn(list: string): string[] {
  const [before = ''] = list.split(
    /\s(?:when|if|unless|so|before|after|that|which|with|in|as|to|of|for|from|on|using|via|by|and then)\s|[.;:(](?:\s|$|(?<=\())/i,
  );
  const items = before
    .split(/,\s*(?:and |or )?|\s(?:and|or)\s/)
    .map((item) => item.trim().replace(/^(?:(?:an?|the|its|their|my|your|each|any|missing|\w+['’]s)\s+)+/i, ''));
  const end = items.findIndex((item) => !/^\p{L}[\p{L}\d_-]*(?: [\p{L}\d_-]+){0,2}$/u.test(item));
  return items.slice(0, end < 0 ? undefined : end).filter((item) => !/^(?:it|them|me|one|this|all)\b/i.test(item));
}
