import { groupBy } from '../text/collections.ts';
import type { Role } from './blueprint.ts';
import { accessKindsOf } from './language/clauses.ts';
import type { Wish } from './language/wish.ts';
import { anyOf, singularOf, stemsOf, withoutDeterminers } from './language/words.ts';
import { labelOf, Namer, RESERVED_SLUGS, slugOf, titleOf } from './names.ts';

export interface WishOfStory extends Wish {
  key: string;
  module: string;
}

export interface Cast {
  roles: Role[];
  /** The role slugs of each story, by its key. Never none. */
  rolesOf: Map<string, string[]>;
}

const GENERIC = 'user';
const EVERYONE =
  /^(?:(?:any|all|every) (?:\w+ )?(?:users?|roles?)|everyone|anyone|(?:logged|signed)[ -]in users?|authenticated users?)$/i;
const NOBODY = /^(?:|system|application)$/i;
const VISITOR = anyOf(
  'public anonymous guest (?:(?:web)?site_)?visitor unauthenticated unregistered general_public member_of_the_public',
);
const PUBLIC = new RegExp(`^(?:(?:public|anonymous|unauthenticated|unregistered) .*|${VISITOR})$`);
const LONGEST_ROLE = 60;

/** One role for each set of spellings. A plain "User" is everyone, and also a role if it has work of its own. */
export function castOf(wishes: readonly WishOfStory[]): Cast {
  const mentions = wishes.flatMap((wish) => {
    const access = accessKindsOf(wish.goal);
    return wish.roles
      .filter((role) => !NOBODY.test(role) && !EVERYONE.test(role))
      .map((role) => ({ name: nameOf(role), story: wish.key, access }));
  });
  const groups = groupBy(mentions, ({ name }) => keyOf(name));
  const slugs = new Namer(RESERVED_SLUGS);
  const byKey = new Map<string, Role>();
  for (const [key, group] of groups) {
    const signsIn = group.some(({ access }) => access.some((kind) => kind !== 'signIn' && kind !== 'resetPassword'));
    const isPublic = PUBLIC.test(stemsOf(group[0].name).join(' ')) && !signsIn;
    const slug = slugOf(group[0].name, 'role');
    const sources = [...new Set(group.map(({ story }) => story))];
    byKey.set(key, { name: group[0].name, slug: slugs.claim(slug, `${slug}-user`), isPublic, sources });
  }
  const hasSpecificRole = [...byKey].some(([key, { isPublic }]) => key !== GENERIC && !isPublic);
  if (hasSpecificRole && groups.get(GENERIC)?.every(({ access }) => access.length > 0)) byKey.delete(GENERIC);
  if (byKey.size === 0) byKey.set(GENERIC, { name: 'User', slug: GENERIC, isPublic: false, sources: [] });

  const roles = [...byKey.values()];
  const signedIn = roles.filter(({ isPublic }) => !isPublic);
  const everyone = (signedIn.length > 0 ? signedIn : roles).map(({ slug }) => slug);
  const named = (wish: WishOfStory): string[] =>
    wish.roles.flatMap((role) => {
      const key = keyOf(nameOf(role));
      const isEveryone = EVERYONE.test(role) || (key === GENERIC && accessKindsOf(wish.goal).length > 0);
      return isEveryone ? everyone : (byKey.get(key)?.slug ?? []);
    });
  const rolesOf = new Map<string, string[]>();
  for (const inModule of groupBy(wishes, ({ module }) => module).values()) {
    const own = inModule.map(named);
    // A story that names nobody goes to those who work in its module.
    const locals = everyone.filter((slug) => own.some((each) => each.includes(slug)));
    const fallback = [locals, own.flat(), everyone].find((each) => each.length > 0) ?? [];
    for (const [index, { key }] of inModule.entries())
      rolesOf.set(key, [...new Set(own[index]?.length ? own[index] : fallback)]);
  }
  return { roles, rolesOf };
}

function nameOf(role: string): string {
  const words = withoutDeterminers(role.slice(0, LONGEST_ROLE)).replace(
    /(?<=\S)[ _-](?:users?|role)$/i,
    (ending, at) => (/^(?:power|super|end|registered)$/i.test(role.slice(0, at)) ? ending : ''),
  );
  const isIdentifier = /^[\p{L}\p{N}_-]+$/u.test(words);
  const spaced = isIdentifier ? words.replaceAll('-', '_') : words;
  return titleOf(singularOf(labelOf(/^[A-Z_ ]{5,}$/.test(spaced) ? spaced.toLowerCase() : spaced)));
}

function keyOf(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}
