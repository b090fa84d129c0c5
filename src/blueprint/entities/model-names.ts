import { couldBeRecord, type Noun } from '../language/nouns.ts';
import { pluralOf } from '../language/words.ts';
import { mentionsOf, type Step, type Story } from '../story.ts';
import type { Catalog } from './catalog.ts';
import { type Draft, findField } from './draft.ts';

/** The model's entity for a noun that is not its name: the one that cites the story, or has the story's fields. */
export function findModelled(noun: Noun, step: Step, story: Story, catalog: Catalog): Draft | undefined {
  const drafts = catalog
    .of(story.module)
    .filter(({ entity }) => entity.origin === 'model' && entity.kind === 'collection');
  if (drafts.length === 0 || !couldBeRecord(noun) || catalog.find(noun.name, story.module)) return undefined;
  const mentions = mentionsOf(story, step);
  const citing = drafts.filter(({ entity }) => entity.sources.includes(story.intent.key));
  const isBorrowed = drafts.every(({ entity, keys }) => entity.sources.length === 0 || keys.size > 1);
  const shared = (draft: Draft): number => mentions.filter(({ name }) => findField(draft, name, 1)).length;
  const candidates =
    citing.length > 0 ? citing : drafts.filter((draft) => isBorrowed && shared(draft) * 2 > mentions.length);
  const [best] = candidates.toSorted((a, b) => shared(b) - shared(a));
  if (best) catalog.alias(best, noun.name);
  return best;
}

/** A model's ProductService is the stories' "product and service". */
export function keepConjunction({ entity }: Draft, { name }: Noun): void {
  const [first, second, ...more] = entity.label.split(' ');
  if (more.length > 0 || !name.toLowerCase().startsWith(`${first} and ${second}`.toLowerCase())) return;
  entity.label = `${first} and ${second}`;
  entity.pluralLabel = pluralOf(entity.label);
}
