import { groupBy } from '../../text/collections.ts';
import { quoted } from '../../text/phrases.ts';
import { cellUnder, isHeading, type Part, wholeText } from '../parts.ts';
import type { Topics } from '../topics.ts';
import { descriptionOf, type Gap, isBlank, isCodeName, nameOf, type Rule } from './rule.ts';

interface Setting {
  name: string;
  part: Part;
}

const TYPE =
  /\b(?:str(?:ing)?s?|u?int(?:eger)?s?\d*|bool(?:ean)?s?|floats?|double|decimal|(?:whole|positive) number|numbers?(?! of)|numeric|duration|enum|array|list|map|object|path|ur[il]|text|date|timestamp|regex|glob|flag|cron|secret|uuid|json|one of|[iuf](?:32|64))\b|\btype\s*[:=]\s*\S|\w ?\| ?\w|\btrue\W+(?:or\W+)?false\b/i;
const DEFAULT =
  /(?<!\bno |\bwithout (?:a )?)\bdefault(?:s|ed)?\b|(?<!\bnot )\brequired\b|\bmandatory\b|\bmust be (?:set|given|provided)\b|\b(?:when|if) (?:it is )?(?:unset|absent|omitted|missing|not set)|\bfalls? back\b|\s=\s*\S/i;
const NAME_COLUMN = /\b(?:key|name|setting|field|variable|var|option|parameter|param|flag|property|config|env)s?\b/;
const NOT_SETTINGS =
  /preceden|resolution|\bsources?\b|reload|validat|invalid|example|coerc|\bnotes?\b|values|semantics|\border\b|location|unknown|top-level|removed|deprecated/i;
const ATTRIBUTE = /^(?:type|default|required|optional|source|validation|reload\w*|description|example|env)\b/i;
const FILE_NAME = /\.(?:ya?ml|json|toml|ini|env|md|[jt]s|properties|conf)$|^\./;
/** "`port` must be free" is a rule about a setting, not its definition. */
const DEFINES = /^\s*(?:$|[:(,=\p{Pd}]|(?:is|sets|controls|limits|specifies|determines|defines|holds|enables)\b)/u;

export const checkConfiguration: Rule = ({ topics }) => {
  const settings = topics.homes('configuration').flatMap((home) => settingsBelow(home, topics));
  // A cheat sheet repeats `poll.interval` as `interval`, and either place may hold the facts.
  const byName = groupBy(
    settings,
    ({ name }) => settings.find((other) => other.name.endsWith(`.${name}`))?.name ?? name,
  );
  const prose = topics.within('configuration').filter(({ kind }) => kind === 'paragraph');
  return [...byName].flatMap(([name, all]) => {
    const line = all[0].part.line;
    const sentences = prose
      .flatMap(({ text }) => text.split(/(?<=\.)\s+/))
      .filter(
        (text) =>
          text.includes(name) ||
          /^(?:all|every|each)\b.*\b(?:are|is|defaults?)\b(?!.*\b(?:validated|checked|read|has|have)\b)/i.test(text),
      );
    const said = (pattern: RegExp): boolean => sentences.some((text) => pattern.test(text.replace(name, '')));
    const gaps: Gap[] = [];
    if (!all.some(hasType) && !said(TYPE))
      gaps.push({
        code: 'CONFIG_WITHOUT_TYPE',
        line,
        message: `The setting ${quoted(name)} has no type. Say whether it is a string, an integer, a boolean or something else.`,
      });
    if (!all.some(hasDefault) && !said(DEFAULT))
      gaps.push({
        code: 'CONFIG_WITHOUT_DEFAULT',
        line,
        message: `The setting ${quoted(name)} has no default. Give one, or say that it is required.`,
      });
    return gaps;
  });
};

function settingsBelow(group: Part, topics: Topics): Setting[] {
  return group.children.flatMap((part) => {
    if (topics.of(part) !== 'configuration' || isContract(part, group)) return [];
    const name = settingName(part);
    if (!name)
      return NOT_SETTINGS.test(
        part.label ?? (part.children.length > 0 && !/\b(?:settings|fields|keys)\b/i.test(part.text) ? part.text : ''),
      )
        ? []
        : settingsBelow(part, topics);
    const hasAttributes = part.children.some(({ text }) => ATTRIBUTE.test(text));
    const isScalar = TYPE.test(part.text.replace(name, '').replace(/\b(?:object|map)\b/gi, ''));
    const members = hasAttributes || isScalar ? [] : settingsBelow(part, topics);
    return members.length > 0 ? members : [{ name, part }];
  });
}

/** "Contracts and Configuration" also lists functions and payloads, which have no defaults. */
function isContract(part: Part, group: Part): boolean {
  if (!/contract|api|interface/i.test(group.label ?? '') || /config|setting|\benv/i.test(part.label ?? ''))
    return false;
  const isLoose = part.kind === 'row' || part.kind === 'item';
  const peers = isLoose ? group.children.filter(({ kind }) => kind === part.kind) : [part];
  return !peers.some((peer) =>
    /default|setting|config/i.test(wholeText(peer) + (peer.cells?.map(({ heading }) => heading) ?? '')),
  );
}

function settingName(part: Part): string | undefined {
  const name = nameOf(part)?.replace(/^(--?[\w-]+)[ =,].*/, '$1');
  if (
    !name ||
    FILE_NAME.test(name) ||
    ATTRIBUTE.test(part.cells || part.raw.startsWith('`') ? '' : `${name.replaceAll('_', '')} `)
  )
    return undefined;
  if (part.cells)
    return NAME_COLUMN.test(part.cells[0]?.heading ?? '') || cellUnder(part, /^(?:type|default)/) ? name : undefined;
  const rest = part.text.slice(part.text.indexOf(name) + name.length);
  if (part.children.some(({ text }) => /^(?:type|default):/i.test(text)) && !/config|setting/i.test(name)) return name;
  if (!isCodeName(part, name))
    return part.kind === 'item' && /^[a-z]+$/.test(name) && /^(?::| \()/.test(rest) ? name : undefined;
  if (part.kind === 'paragraph') return /^\s*[:(\p{Pd}]/u.test(rest) ? name : undefined;
  return isHeading(part) || name.startsWith('-') || DEFINES.test(rest) ? name : undefined;
}

function hasType({ name, part }: Setting): boolean {
  const cell = cellUnder(part, /type|format/);
  if (cell) return /\p{L}/u.test(cell.text) && !isBlank(cell.text);
  // A flag that takes no value is a switch.
  return TYPE.test(descriptionOf(part, name)) || (name.startsWith('--') && part.raw.includes(`\`${name}\``));
}

function hasDefault({ name, part }: Setting): boolean {
  const required = cellUnder(part, /required/);
  const fallback = cellUnder(part, /default/);
  if (required && /^(?:y|true|required|always|when|if|[✓✔✅])/iu.test(required.text)) return true;
  const description = descriptionOf(part, name).replace(/required(?:\/optional)?: *(?:no|false|optional)\b/gi, '');
  if (fallback && !isBlank(fallback.text)) return true;
  return DEFAULT.test(description);
}
