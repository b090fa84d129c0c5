import { titleKey } from '../../documents/headings.ts';
import type { Prd } from '../../documents/prd.ts';
import { blocksOf, textOf, withSubItems } from '../../markdown/outline.ts';
import { isStatusName } from '../language/field-types.ts';
import { keyOf } from '../language/nouns.ts';
import { valuesOf } from '../language/qualifiers.ts';
import { sentencesOf } from '../language/words.ts';
import type { LivePrd } from '../live-modules.ts';
import type { Catalog } from './catalog.ts';
import { type Draft, newField } from './draft.ts';
import { setOptions } from './state-fields.ts';

const ARROW = / ?(?:→|⇒|-+>|=>) ?/;
const FIRST_STATE = /(?:(?<=: )[^:]+|(?<= (?:from|through|is|are|goes|moves) )(?:\S+ ?){1,2}|^(?:\S+ ?){1,2}|\S+)$/;
const SOUNDS_LIKE_STATE = /ed$|ing$|^(?:new|open|draft|active|done|paid|sent|ready|in \w)/i;

/** Gives entities the statuses of chains such as "Received → Validated → Active" under High Level Process Flow. */
export function applyLifecycles(prd: Prd, live: LivePrd, catalog: Catalog): void {
  const flows = prd.parts.filter(({ section }) => titleKey(section.heading).startsWith('highlevelprocessflow'));
  let heading = '';
  for (const block of flows.flatMap(({ section }) => blocksOf(section))) {
    if (block.kind === 'heading') heading = block.text;
    const texts = (block.kind === 'item' ? withSubItems(block) : [block]).map((each) => live.clean(textOf(each)));
    for (const sentence of texts.flatMap(sentencesOf)) {
      const [opening = '', ...later] = sentence.split(ARROW);
      const first = FIRST_STATE.exec(opening)?.[0] ?? '';
      const states = [first, ...later].flatMap((state) => state.replace(/[()]/g, '').split(/ ?[/|,] ?(?:or )?| or /));
      const options = later.length > 0 ? valuesOf(states.filter(Boolean))?.options : undefined;
      const isLifecycle =
        /status|state|lifecycle/i.test(`${heading} ${opening}`) ||
        (options && options.filter(({ value }) => SOUNDS_LIKE_STATE.test(value)).length * 2 >= options.length);
      const subjects = [opening.slice(0, opening.length - first.length), texts[0] ?? '', heading];
      const draft =
        options && isLifecycle ? subjects.map((words) => entityIn(words, live, catalog)).find(Boolean) : undefined;
      if (!draft || !options) continue;
      const { fields } = draft.entity;
      const known = fields.find(({ label }) => isStatusName(label));
      const field = known ?? { ...newField('status', undefined, fields), entry: 'system' as const };
      const before = field.options ?? [];
      if (!known) fields.push(field);
      setOptions(field, options);
      const chain = field.options ?? [];
      const isBranch = before.some((option) => !chain.includes(option)) && chain.length < before.length;
      field.options = [...new Set(isBranch ? [...before, ...chain] : [...chain, ...before])];
      draft.defined.add(field);
    }
  }
}

function entityIn(words: string, { modules }: LivePrd, catalog: Catalog): Draft | undefined {
  const module = modules.find(({ name }) => ` ${keyOf(words)} `.includes(` ${keyOf(name)} `));
  const [anywhere] = modules;
  if (module) return catalog.namedIn(words, module) ?? catalog.mainOf(module);
  return anywhere && catalog.namedIn(words, anywhere, true);
}
