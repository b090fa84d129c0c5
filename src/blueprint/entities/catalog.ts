import type { Entity } from '../entity.ts';
import { keyOf, keyWordsOf } from '../language/nouns.ts';
import { isPlural, pluralOf, singularOf, stemsOf } from '../language/words.ts';
import type { LiveModule } from '../live-modules.ts';
import { labelOf, Namer, RESERVED_SLUGS, slugOf } from '../names.ts';
import { type Draft, newDraft } from './draft.ts';

/** Every entity of the application, found by the words that requirements use for it. */
export class Catalog {
  private readonly byModule = new Map<LiveModule, Draft[]>();
  private readonly byKey = new Map<string, Draft>();
  private readonly bySlug = new Map<string, Draft>();
  private readonly slugs = new Namer(RESERVED_SLUGS);

  add(name: string, module: LiveModule, origin: Entity['origin']): Draft {
    const label = labelOf(displayName(name));
    const plain = slugOf(label, 'record');
    const slug = this.slugs.claim(plain, plain === module.slug ? `${plain}-record` : `${module.slug}-${plain}`);
    const empty = { fields: [], indexes: [], sources: [] };
    const draft = newDraft({ slug, label, pluralLabel: pluralOf(label), kind: 'collection', origin, ...empty }, module);
    this.byModule.set(module, [...this.of(module), draft]);
    this.bySlug.set(slug, draft);
    this.alias(draft, name);
    return draft;
  }

  alias(draft: Draft, name: string): void {
    const key = keyOf(name);
    draft.keys.add(key);
    if (!this.byKey.has(key) || keyOf(draft.module.name) === key) this.byKey.set(key, draft);
  }

  drop(draft: Draft): void {
    this.byModule.set(
      draft.module,
      this.of(draft.module).filter((each) => each !== draft),
    );
    this.bySlug.delete(draft.entity.slug);
    for (const key of draft.keys) if (this.byKey.get(key) === draft) this.byKey.delete(key);
  }

  of(module: LiveModule): Draft[] {
    return this.byModule.get(module) ?? [];
  }

  all(): Draft[] {
    return [...this.bySlug.values()];
  }

  withSlug(slug: string | undefined): Draft | undefined {
    return this.bySlug.get(slug ?? '');
  }

  /** The entity that a module is named for, or else its first. */
  mainOf(module: LiveModule): Draft | undefined {
    const shown = this.of(module).filter(({ entity }) => entity.kind !== 'internal' && entity.kind !== 'log');
    return shown.find(({ keys }) => keys.has(keyOf(module.name))) ?? shown[0];
  }

  /** In the module, by its name or a shorter form of it: "request" for a leave request. */
  local(name: string, module: LiveModule): Draft | undefined {
    const key = keyOf(name);
    const drafts = this.of(module);
    return (
      drafts.find(({ keys }) => keys.has(key)) ??
      drafts.find(({ keys }) => [...keys].some((each) => each.endsWith(` ${key}`)))
    );
  }

  /** In the module, or else by its whole name in any other. */
  find(name: string, module: LiveModule): Draft | undefined {
    const key = keyOf(name);
    return this.of(module).find(({ keys }) => keys.has(key)) ?? this.byKey.get(key) ?? this.local(name, module);
  }

  /** The same, but also with words before the name: "low-stock product". */
  findLoosely(name: string, module: LiveModule): Draft | undefined {
    const words = keyWordsOf(name);
    return words.map((_, start) => this.find(words.slice(start).join(' '), module)).find(Boolean);
  }

  /** The first entity that a text names. */
  namedIn(text: string, module: LiveModule, anywhere = false): Draft | undefined {
    const words = stemsOf(text).filter((word) => word !== 'and');
    for (let start = 0; start < words.length; start++) {
      for (let length = Math.min(3, words.length - start); length > 0; length--) {
        const key = words.slice(start, start + length).join(' ');
        const own = this.of(module).find(({ keys }) =>
          [...keys].some((each) => each === key || each.endsWith(` ${key}`)),
        );
        const found = own ?? (anywhere ? this.byKey.get(key) : undefined);
        if (found) return found;
      }
    }
    return undefined;
  }
}

/** "Features section content" is a feature, and "hero section content" a hero section. */
function displayName(name: string): string {
  const short = name.replace(/(?<= section) content$|(?<=\S) (?:details?|data|management)$/i, '');
  const before = short.replace(/ section$/i, '');
  if (/(?:^| )(?:setting|preference)$/i.test(short)) return `${short}s`;
  return before !== short && (isPlural(before) || before.includes(' and ')) ? singularOf(before) : short;
}
