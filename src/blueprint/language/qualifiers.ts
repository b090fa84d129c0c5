import type { FieldType, Limits, Option } from '../entity.ts';
import { optionOf } from './field-types.ts';
import { anyOf, cutAt, hasVerb, splitOutside, withoutDeterminers } from './words.ts';

/** What some words say about a field. */
export interface Qualities {
  type?: FieldType;
  required?: boolean;
  unique?: boolean;
  entry?: 'system' | 'once';
  limits: Omit<Limits, 'after'>;
  defaultValue?: string;
  /** The words for the date that it must follow, or precede. */
  after?: string;
  before?: string;
}

const NUMBER = /[$€£]?(-?\d+(?:,\d{3})*(?:\.\d+)?)/.source;
const NOT = "(?:no|not|cannot|can't|never)(?: be)?";
const AT_MOST = `(?:${NOT} (?:more|longer|greater|higher|larger) than|${NOT} exceed(?:ing)?|at most|up to|max(?:imum|\\.)?(?: [a-z]+){0,3}:?|limit(?:ed)? (?:to|of)|capped at|less than or equal to|within|<=|≤)`;
const AT_LEAST = `(?:${NOT} (?:less|fewer|shorter|lower) than|at least|min(?:imum|\\.)?(?: [a-z]+){0,3}:?|greater than or equal to|>=|≥)`;
const UPPER = new RegExp(
  `${AT_MOST} ?${NUMBER}|${NUMBER}(?= (?:char\\w* )?(?:or (?:less|fewer)|max\\w*(?![ :]+\\d)|at most))`,
  'i',
);
const LOWER = new RegExp(`${AT_LEAST} ?${NUMBER}|${NUMBER}(?= (?:char\\w* )?or more)`, 'i');
const RANGE = new RegExp(`(?<![\\d-])${NUMBER}(?: ?[-–] ?| to |(?<=between \\S+) and )${NUMBER}(?![\\d-])`, 'i');
const EXACT_LENGTH = /(?:exactly|be|is|^\(?) ?(\d+)[ -](?:char|digit|letter)\w*(?! or| max| at)/i;
const CHARACTERS = /\b(?:char(?:acter)?s?|letters|digits|length)\b/i;
const OTHER_UNIT = /\d ?(?:[kmg]b|px|pixels?|seconds?|ms|words|decimal)\b|\d ?[x×] ?\d/i;
const PIXELS = /(\d{2,5}) ?[x×] ?(\d{2,5})/;
const DEFAULT =
  /\bdefault(?:s to|:| is| value(?: is|:)?) ["“']?([^\s,.;"”')]+(?:\.\d+)?(?: \p{Lu}\w+)?)|\b(?:set to|is|be) ["“']?([\w-]+)["”']? by default|\bdefault (?!for\b)([\w-]+)\)/u;
const AUTOMATIC =
  /\bauto(?:matically|-?(?:set|generated|calculated|computed|assigned|increment))|\b(?:generated|calculated|computed|derived)\b|\b(?:set|determined|assigned) by the system|\bsystem[- ](?:set|generated|assigned)|\bread-?only\b|^(?:set|updated) (?:when|on)\b/i;
const FIXED =
  /\b(?:cannot|can't|not|never) be (?:changed|edited|modified)(?:$|[.,)]| (?:after|once) (?:it is |it has been )?(?:creat|sav|set|regist))|\bimmutable\b/i;
const TYPES: [FieldType, RegExp][] = [
  ['richText', /\brich[- ]text|\bhtml\b|\bmarkdown\b|\bwysiwyg\b/i],
  ['longText', /\b(?:textarea|multi-?line|long text)\b/i],
  ['boolean', /\byes ?(?:\/|or) ?no\b|\btrue ?(?:\/|or) ?false\b|\bboolean\b|\bcheckbox\b/i],
  ['rating', /\d stars\b/i],
  ['url', /\bvalid (?:url|link)|\burl format/i],
  ['email', /\bvalid e-?mail/i],
  ['phone', /\bvalid phone/i],
  ['integer', /\b(?:integer|whole number)\b|^[(: ]*(?:number|int)\b(?! of)/i],
  ['decimal', /^[(: ]*decimal\b/i],
  ['integer', /^[(: ]*(?:in )?(?:minutes|mins|days|weeks|months|years)\b/i],
  ['decimal', /^[(: ]*(?:in )?(?:hours|kg|kilograms|km|miles|lit(?:re|er)s|met(?:re|er)s|cm|tonnes)\b/i],
  ['date', /^[(: ]*date\b/i],
];

export function readQualities(text: string): Qualities {
  const [, ...defaults] = DEFAULT.exec(text.replace(/\bDefault/, 'default')) ?? [];
  const qualities: Qualities = {
    type: TYPES.find(([, pattern]) => pattern.test(text))?.[0],
    limits: limitsOf(text),
    defaultValue: defaults.find(Boolean),
    after: /(?:(?<!not |not be )\b(?:after|later than)|not be (?:before|earlier than)) (.+)/i.exec(text)?.[1],
    before: /(?:(?<!not |not be )\b(?:before|earlier than)|not be (?:after|later than)) (.+)/i.exec(text)?.[1],
  };
  if (
    /\boptional|\bif (?:it is )?(?:provided|any|known|applicable)|\bnot (?:required|mandatory)|\b(?:may|can) be (?:left )?(?:blank|empty)|\b(?:required|mandatory) (?:only )?(?:if|when|for)\b/i.test(
      text,
    )
  )
    qualities.required = false;
  else if (
    /\b(?:required|mandatory|compulsory)\b|not be (?:left )?(?:blank|empty)|\bmust be (?:provided|given|filled)/i.test(
      text,
    )
  )
    qualities.required = true;
  if (/(?<!not (?:be )?)\bunique\b/i.test(text)) qualities.unique = true;
  if (AUTOMATIC.test(text)) qualities.entry = 'system';
  if (FIXED.test(text)) qualities.entry = 'once';
  return qualities;
}

function limitsOf(text: string): Qualities['limits'] {
  const [, width, height] = PIXELS.exec(text) ?? [];
  const size =
    width && height && !/at least|minimum|up to|at most/i.test(text)
      ? { width: Number(width), height: Number(height) }
      : {};
  const isLength = CHARACTERS.test(text);
  if (!isLength && OTHER_UNIT.test(text)) return size;
  const numberOf = (written: string | undefined): number | undefined =>
    written ? Number(written.replaceAll(',', '')) : undefined;
  const bound = (pattern: RegExp): string | undefined => pattern.exec(text)?.slice(1).find(Boolean);
  const [, from, to] = RANGE.exec(text) ?? [];
  const exact = EXACT_LENGTH.exec(text)?.[1];
  const sign = /\bpositive\b|(?:greater|more) than (?:zero|0)\b/i.test(text)
    ? '0.01'
    : /(?:not be|\bnon-?|never be|not go) ?(?:negative|below zero)|zero or more/i.test(text)
      ? '0'
      : undefined;
  const least = numberOf(bound(LOWER) ?? from ?? exact ?? sign);
  const most = numberOf(bound(UPPER) ?? to ?? exact);
  return {
    ...size,
    ...(least !== undefined && { [isLength ? 'minLength' : 'min']: least }),
    ...(most !== undefined && { [isLength ? 'maxLength' : 'max']: most }),
  };
}

const VALUES_OPENING = new RegExp(
  `^(?:${anyOf('either only one_of(?:_the_following)?(?:_values)? any_of as_follows limited_to restricted_to set_to marked(?:_as)? (?:classified|categori[sz]ed|recorded)_as (?:rated|graded)(?:_as)? from through')}\\b:? ?|[:=] ?)+`,
  'i',
);
const VALUE_SEPARATOR =
  /,? (?:or|and)(?: then| finally)? |,(?!\d{3}) ?(?:then )?| until (?:it is |they are )?| ?(?:[/|→⇒]|-+>|=>) ?| then /g;
const STAGE_SEPARATOR = new RegExp(`,? (?:and )?(?:then |finally )?(?:to|through) |${VALUE_SEPARATOR.source}`, 'g');
const NOT_A_VALUE =
  /^(?:required|optional|mandatory|unique|(?:max|min)(?:imum|length)?|default\w*|e\.g.*|i\.e.*|etc|valid|stored|shown|displayed|used|not|at)\b(?! (?:started|risk))|\d (?:char|px|mb)|\b(?:by|the|with|than|between)\b|^\d.* per /i;
const LONGEST_VALUE = 3;

/** The values of "Low, Normal or Urgent", with the one marked as the default. Nothing if the text is no such list. */
export function readValues(text: string): { options: Option[]; defaultValue?: string } | undefined {
  const [list] = cutAt(
    text.trim().replace(VALUES_OPENING, ''),
    /[.;](?: |$)|,? (?:and |with )?(?:the )?default(?:s|ing)? |, (?:with|where|which|and (?:is|it|the|must))\b| and (?:is|must)\b/i,
  );
  const parts = splitOutside(list, /^from /i.test(text.trim()) ? STAGE_SEPARATOR : VALUE_SEPARATOR);
  return valuesOf(parts);
}

/** The same, from one value in each of `parts`, perhaps with its meaning after it. */
export function valuesOf(parts: readonly string[]): { options: Option[]; defaultValue?: string } | undefined {
  const read = parts.map((part) => {
    const [written, remark] = cutAt(part, /\s?\(|: | \p{Pd} /u);
    const value = (/^an? /.test(written) ? withoutDeterminers(written) : written).replace(/^["“']|["”'.,;]+$/g, '');
    return { value, remark: remark.replace(/^[(:\s\p{Pd}]+|\)\.?$/gu, '') };
  });
  const isValue = (value: string): boolean =>
    value !== '' && value.split(' ').length <= LONGEST_VALUE && !hasVerb(value) && !NOT_A_VALUE.test(value);
  if (read.length < 2 || !read.every(({ value }) => isValue(value))) return undefined;
  const distinct = [...new Map(read.map((each) => [each.value.toLowerCase(), each])).values()];
  return {
    options: distinct.map(({ value, remark }) => optionOf(value, /^default$/i.test(remark) ? undefined : remark)),
    defaultValue: read.find(({ remark }) => /\bdefault\b/i.test(remark))?.value,
  };
}
