import type { Option } from '../entity.ts';
import type { Detail } from '../requirement.ts';
import { isChoiceName, typeOfName } from './field-types.ts';
import { type Qualities, readQualities, readValues, valuesOf } from './qualifiers.ts';
import {
  anyOf,
  cutAt,
  DETERMINER,
  hasVerb,
  isPlural,
  LONGEST_SENTENCE,
  MODAL,
  splitList,
  withoutDeterminers,
} from './words.ts';

/** A field, as one phrase speaks of it. */
export interface Mention {
  name: string;
  /** In "the name of the sender": the sender. */
  of?: string;
  qualities: Qualities;
  options?: Option[];
  /** The words for the records that it is chosen from. */
  chosenFrom?: string;
  many: boolean;
  /** Its parts, if it is an embedded object. */
  parts: Mention[];
}

const REMARK_OPENING =
  anyOf(`with which that where from as_per as_described up_to between limited_to of_(?:at|up|no|exactly|\\d+) at_least at_most
  no_more max(?:imum)?_\\d if when such_as e\\.g\\. for_example used chosen selected picked in_(?!charge|stock|use)(?=\\w+$) so is are
  (?:it|they|I|we)_`);
const REMARK = new RegExp(
  `\\s?[(:=]|,| [-–—] | ?\\*| (?:${REMARK_OPENING}|${MODAL}|to (?=${DETERMINER} ))(?:(?<= )|(?![a-z]))`,
  'i',
);
const LINK_TO = /^(?:link|button|option|action|menu|icon)s? to /i;
const CONTROL =
  /^(?:button|option|action|menu)s? for |^(?:\S+ )+button(?: |$)(?!text|label|url|link)|^(?:edit|delete|view|save|cancel|submit|actions?|pagination|etc|more|so on|it|them|me|ease|one click)$/i;
const CHOOSING = /^(?:selection|choice|dropdown|list|set) of |^(?:select|choose|pick|enter|upload) /i;
const MARKS =
  /^(?:(?:optional(?:ly)?|required|mandatory|unique|valid|large|small|brief|detailed|free[- ]text|auto-generated|generated|chosen|selected|assigned|associated|related|full(?! name)|an?) )+/i;
const MOMENT =
  /^(date and time|date|time|timestamp) (?:when |that |on which |at which )?(?:the \w+(?: \w+)?|it) (?:was|is|were) (\w+)/i;
const OWNED = new RegExp(`^(.+?) (?:of|for) ${DETERMINER} (.+)$`, 'i');
const SHARED_HEAD =
  /\b(first|given|start|minimum|min|check-in|opening|pickup|pick-up|arrival|billing|effective) and (?!an? |the )(\S+) (name|date|time|address|\w+?)(?:(?<=ss)es|(?<!s)s)?\b/gi;
const SHARED_OWNER = /\b(\w+)['’]s name and (?=(?:phone|mobile|e-?mail|address)\b)/gi;
const WHICH_STATE = /\bwhether (?:it|they|the \w+) (?:is|are|was|were) ((?:[\w-]+, )*[\w-]+,? or (?!not\b)[\w-]+)$/i;
const OPENS_WITH_VERB = new RegExp(`^(?:${MODAL}|is|are)\\b`, 'i');
const LONGEST_NAME = 4;

/** The fields in "a date, customer and outcome". */
export function readMentions(text: string): Mention[] {
  const unfolded = text
    .replace(SHARED_HEAD, '$1 $3, $2 $3')
    .replace(SHARED_OWNER, '$1 name, $1 ')
    .replace(/\b(number of \w+) and (?=children|infants)/i, '$1, number of ')
    .replace(WHICH_STATE, 'status ($1)');
  // The last field may bring a list of its own: "and a size of small, medium or large".
  const [plain, nested] = cutAt(
    unfolded,
    /(?<=\w) (?:of|which is|that is|which can be) (?:either )?(?=[\w -]{1,25}(?:, [\w -]{1,25})*,? or [\w -]{1,25}$)|(?<=\w),? each (?:with|having) /i,
  );
  const items = splitList(plain);
  const mentions = items.map((item) => readMention(item));
  const last = mentions.at(-1);
  if (last && /^,? ?each/i.test(nested))
    Object.assign(last, { many: true, parts: readMentions(nested.replace(/^,? ?each \w+ /i, '')) });
  else if (last && nested) last.options = readValues(nested.replace(/^(?:of|\w+ is|which can be) /i, ''))?.options;
  return mentions.filter((mention) => mention !== undefined);
}

/** The fields in a sub-bullet: usually one, with its rules, its values or its parts. */
export function readDetail({ text, details }: Detail): Mention[] {
  if (text.length > LONGEST_SENTENCE || LINK_TO.test(withoutDeterminers(text))) return [];
  const [head] = cutAt(text, /\s?[(:]| \p{Pd} | (?:with|which|that|from|as per) /u);
  const [, afterComma] = cutAt(head, /, /);
  const isOne =
    !/, | and /.test(head.replace(/date and time/i, '')) ||
    /^, (?:optional|required|unique|max|min|up to|at |no more|one of|either)/i.test(afterComma);
  if (!isOne && details.length === 0)
    return hasVerb(head) && !MOMENT.test(withoutDeterminers(head)) ? [] : readMentions(text);
  const mention = readMention(text);
  if (!mention || details.length === 0) return mention ? [mention] : [];
  const texts = details.map((detail) => detail.text);
  const values = valuesOf(texts);
  const looksLikeFields = texts.some(
    (each) => /^(?:an?|the) |\b(?:name|city|street|code)\b/i.test(each) || typeOfName(each) !== 'text',
  );
  if (values && (isChoiceName(mention.name) || /one of|either/i.test(text) || !looksLikeFields))
    return [withValues(mention, values)];
  const parts = details.flatMap(readDetail);
  if (parts.length > 1)
    return [{ ...mention, options: undefined, parts, many: mention.many || isPlural(mention.name) }];
  return [{ ...mention, qualities: readQualities(`${text} ${texts.join(', ')}`) }];
}

export function readMention(written: string): Mention | undefined {
  const text = written.trim().replace(/[.;,:]$/, '');
  const bare = withoutDeterminers(text);
  const [, unit = '', event] = MOMENT.exec(bare) ?? [];
  if (event) {
    const name = `${event} ${/^date$/i.test(unit) ? 'on' : 'at'}`;
    return { name, qualities: { limits: {}, entry: 'system' }, many: false, parts: [] };
  }
  if (/^whether /i.test(bare)) {
    const name = bare.replace(/^whether (?:or not )?(?:.*? (?:is|are|was|has been) |(?:it|they|I) )?/i, '');
    return name.split(' ').length > LONGEST_NAME
      ? undefined
      : { name, qualities: { limits: {}, type: 'boolean' }, many: false, parts: [] };
  }
  const unmarked = withoutDeterminers(
    bare
      .replace(MARKS, '')
      .replace(CHOOSING, '')
      .replace(/^(?:up to|at most) \w+ /i, ''),
  );
  const [phrase, remark] = cutAt(unmarked, REMARK);
  const [, owned, of] = OWNED.exec(phrase) ?? /^(status|type) of (.+)$/i.exec(phrase) ?? [];
  const name = tidy(owned ?? phrase);
  const isSentence = OPENS_WITH_VERB.test(remark);
  if (
    isSentence ||
    LINK_TO.test(unmarked) ||
    CONTROL.test(owned ?? phrase) ||
    !/\p{L}/u.test(name) ||
    name.split(' ').length > LONGEST_NAME
  )
    return undefined;
  const marks = bare.slice(0, bare.length - unmarked.length);
  const mention: Mention = {
    name,
    of: of && tidy(of.replace(/ button$/i, '')),
    qualities: readQualities(`${remark.replace(/^\*/, 'required')} ${marks}`),
    chosenFrom: /\bfrom (?:the |a )?(?:list of |existing )?(.+)/i.exec(remark)?.[1],
    many:
      /^(?:one or more|at least one|multiple|several|(?:a )?(?:list|set) of|up to \w+) /i.test(text) ||
      /\b(?:multiple|one or more)\b/i.test(remark),
    parts: [],
  };
  const inner =
    /^\(([^()]*)\)/.exec(remark)?.[1] ??
    /^(?:[:=,]|\p{Pd}|(?:which|that) (?:is|can be|may be)) ?(.+)/u.exec(remark)?.[1] ??
    '';
  const listed =
    /^(?:e\.g|for example|such as|one or more)/i.test(inner) || mention.qualities.type
      ? undefined
      : readValues(inner.replace(/^(?:required|optional)[,;:] /i, ''));
  if (!listed) return mention;
  const values = listed.options.map(({ value }) => value);
  const areParts =
    !isChoiceName(name) &&
    !/ or |[/|]/.test(inner) &&
    (/address|contact/i.test(name) || values.some((value) => typeOfName(value) !== 'text'));
  if (areParts) return { ...mention, parts: readMentions(inner), many: mention.many || isPlural(name) };
  return /^(?:text|longText|integer|decimal|rating|color)$/.test(typeOfName(name))
    ? withValues(mention, listed)
    : mention;
}

function withValues(
  mention: Mention,
  { options, defaultValue }: { options: Option[]; defaultValue?: string },
): Mention {
  return {
    ...mention,
    options,
    qualities: { ...mention.qualities, defaultValue: defaultValue ?? mention.qualities.defaultValue },
  };
}

/** "A headline text" is the headline, and a "URL link" a URL. */
function tidy(phrase: string): string {
  return phrase
    .replace(/ \/ .*/, '')
    .replace(/^["“]|["”]$/g, '')
    .replace(/['’]s /, ' ')
    .replace(/call[- ]to[- ]action/i, 'CTA')
    .replace(/\bURL link\b/i, 'URL')
    .replace(/(?<=\S)(?<!\b(?:alt|button|link|question|CTA)) (?:text|field|input|selection|dropdown|column)$/i, '')
    .trim();
}
