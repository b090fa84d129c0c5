import { quoted } from '../../text/phrases.ts';
import { allParts, cellUnder, isHeading, type Part, wholeText } from '../parts.ts';
import type { Topics } from '../topics.ts';
import { descriptionOf, isBlank, mentions, nameOf, type Rule } from './rule.ts';

interface Entity {
  name: string;
  part: Part;
}

const NOT_AN_ENTITY =
  /\b(?:entit(?:y|ies)|models?|schema|fields?|attributes|properties|columns|normali[sz]ation|relations?(?:hips?)?|identifiers?|identity|invariants?|enum\w*|notes?|index(?:es)?|indices|ownership|owner|examples?|overview|rules|constraints|diagram|glossary|terms|conventions|summary|storage|persistence|retention|migrations?|types|derived|validation|required|optional|cheat sheet|value objects?)$|(?:status|type|kind)$/i;
const IDENTIFIER =
  /(?<!\b(?:no|an?|foreign) )\b(?:_?id|identifier)\b|\bidentif(?:ied|ies)\b|\bidentity\b|\b(?:primary|natural|composite|unique|canonical) key\b|\bpk\b|\bkeyed\b|\bunique(?:ly)?\b|\bkey:|\(key\)|\b(?:is|as) (?:the|its) (?:key|id)\b|\ban? (?:\w+ )?(?:id|identifier)\b/i;
const NEEDS_NONE =
  /\b(?:singleton|value object|embedded|single (?:[\w-]+ ){0,3}(?:instance|state|record)|exactly one (?:per|instance)|not (?:stored|persisted)|derived (?:from|state|view)|enum(?:eration)?\b:)/i;
const FIELD_LIST = /\b(?:fields?|has|holds|stores|contains|consists of|with|records)\b.*,|`\w+`.*`\w+`/;
const KEY_FIELD = /\b([A-Za-z]+?)(?:_id|Id|ID|_key|_uuid)\b/g;

export const checkEntities: Rule = ({ topics }) => {
  const entities = topics
    .homes('entities')
    .flatMap((home) => (topics.of(home.parent) === 'states' ? [] : entitiesBelow(home, topics)));
  const remarks = topics
    .within('entities')
    .filter((part) => !isHeading(part) && !entities.some((entity) => allParts(entity.part).includes(part)))
    .filter((part) =>
      IDENTIFIER.test(`${part.text} ${/identi|\bkeys\b/i.test(part.parent?.label ?? '') ? 'identity' : ''}`),
    );
  return entities
    .filter(
      (entity) =>
        !isIdentified(entity) &&
        !remarks.some(
          ({ text }) => mentions(text, entity.name) || /\b(?:every|all|each) (?:entit|record|table)/i.test(text),
        ),
    )
    .map(({ name, part }) => ({
      code: 'ENTITY_WITHOUT_IDENTIFIER',
      line: part.line,
      message: `The entity ${quoted(name)} has no identifier. Name the field that identifies it, or say that it is a value object.`,
    }));
};

function entitiesBelow(group: Part, topics: Topics): Entity[] {
  const own = /^entity:? (.+)|(.+) entity$/i
    .exec(group.label ?? '')
    ?.slice(1)
    .find(Boolean);
  if (own && !NOT_AN_ENTITY.test(own) && !/^(?:core|definitions?|catalog)/i.test(own))
    return [{ name: own, part: group }];
  return group.children.flatMap((part) => {
    if (topics.of(part) !== 'entities' || part.kind === 'code') return [];
    const name = nameOf(part) ?? /^(?:An?|Each|The) (?:\*\*|`)([A-Z][\w ]*)/.exec(part.raw)?.[1] ?? '';
    if (part.cells)
      return /^(?:entity|table|object|model|record)/.test(part.cells[0]?.heading ?? '') &&
        !cellUnder(part, /^(?:field|attribute|column)$/)
        ? [{ name, part }]
        : [];
    if ((/entit|model|schema/i.test(name) && NOT_AN_ENTITY.test(name)) || /^entity\b/i.test(name))
      return entitiesBelow(part, topics);
    if (NOT_AN_ENTITY.test(name)) return [];
    if (name === '' || name.split(' ').length > 4)
      return /\bfields?\b/i.test(part.text) ? [] : entitiesBelow(part, topics);
    const isEntity = isHeading(part)
      ? part.children.length > 0
      : /^[A-Z]/.test(name) && (part.children.length > 0 || FIELD_LIST.test(part.raw) || /,.*,/.test(part.text));
    return isEntity ? [{ name, part }] : [];
  });
}

function isIdentified({ name, part }: Entity): boolean {
  const cell = cellUnder(part, /identi|\bid\b|^(?:primary )?key$/);
  if (cell) return /\p{L}/u.test(cell.text) && !isBlank(cell.text);
  const isOwnKey = (prefix = ''): boolean => name.toLowerCase().replace(/\W/g, '').includes(prefix.toLowerCase());
  if (NEEDS_NONE.test(wholeText(part).split('\n').slice(0, 2).join(' ')) || /\bvalue object\b/i.test(wholeText(part)))
    return true;
  return descriptionOf(part, name)
    .split('\n')
    .some((line) => {
      const keys = [...line.matchAll(KEY_FIELD)];
      // "`user_id`: the ID of its owner" identifies another entity.
      const isReference = keys[0]?.index === 0 && !/primary|\bpk\b|canonical|unique|identifie[rs]/i.test(line);
      return (
        keys.some(([, prefix]) => isOwnKey(prefix)) ||
        (!isReference && IDENTIFIER.test(line)) ||
        /^(?:key|uuid|slug)\b/i.test(line)
      );
    });
}
