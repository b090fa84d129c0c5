import { camelCase, constantCase, pascalCase, snakeCase } from 'change-case';
import { fingerprint, slugOf } from '../../blueprint/names.ts';

export const JAVA_KEYWORDS = `abstract assert boolean break byte case catch char class const continue default do double
  else enum extends false final finally float for goto if implements import instanceof int interface long native new
  null package private protected public return short static strictfp super switch synchronized this throw throws
  transient true try void volatile while yield`.split(/\s+/);

/** Methods of `Object`, which no record component may be named after. */
export const OBJECT_METHODS = 'clone equals finalize getClass hashCode notify notifyAll toString wait'.split(' ');

const LONGEST_SQL_NAME = 63;
const MERGED = { mergeAmbiguousCharacters: true };

export function pascal(name: string): string {
  return pascalCase(name, MERGED);
}

/** With a small second letter, since JavaBeans, Lombok and MapStruct disagree about the getter of `xAxis`. */
export function camel(name: string): string {
  return camelCase(name, MERGED).replace(/^[a-z][A-Z]/, (start) => start.toLowerCase());
}

export function constant(text: string): string {
  return constantCase(slugOf(text, 'value'));
}

export function packageName(slug: string): string {
  const name = slug.replaceAll('-', '');
  return JAVA_KEYWORDS.includes(name) ? `${name}_` : name;
}

export function sqlName(...parts: string[]): string {
  const name = snakeCase(parts.join(' '));
  return name.length > LONGEST_SQL_NAME ? `${name.slice(0, LONGEST_SQL_NAME - 7)}_${fingerprint(name)}` : name;
}
