import { readWish } from '../language/wish.ts';
import { sentencesOf, wordSet } from '../language/words.ts';
import { capitalised } from '../names.ts';
import { type Action, type Facts, labelOfParameter, type Parameter } from './command.ts';
import { readFacts } from './facts.ts';
import { namedInProse, spelledOut } from './mentions.ts';
import { type Statement, sourceOf } from './statements.ts';
import { type Mention, newParameter } from './usage.ts';
import { COUNTS, GLOBAL_OPTIONS, lastPart, nounsIn, SWITCHES, TEXTS, wordOf } from './vocabulary.ts';

const FILLER =
  wordSet(`a accept accepts allowed an and are argument be by can command default either flag for has is it its
  may must of one only option optional required shall should support supports take takes the value values which with`);
const RENAMED =
  /--([a-z][\w-]*)(?: flag| option)? (?:(?:is|was|has been) (?:now |renamed (?:to )?|replaced (?:by|with) )|becomes )--([a-z][\w-]*)|\brenamed? --([a-z][\w-]*) to --([a-z][\w-]*)/i;
const DROPPED = /--([a-z][\w-]*)(?: flag| option)? (?:is|was|has been) (?:removed|dropped|no longer)/i;
const IDENTIFIED_BY =
  /^(?!list|sort|filter|group|order|see|view all)\w+ (?:an?|one|the) [\w -]{1,30}? (?:by|given) (?:its |their |an? |the )?((?:[a-z]+ )?(?:id|name|isbn|key|path|url|number|code|slug|title))\b(?! or| and|,)/i;
const OTHER_SUBJECT =
  /(?<= (?:when|if|unless|that|whose|because|while|but|until)) |, (?:and|or) (?=(?:each|every|an?|all|any|no|the(?! default)) )/i;
const PATH_LIKE = /^(?:file|dir|directory|folder|path|pattern|glob|url)s?$/;
const SUBJECT = /^(?:the )?(?:default )?([a-z]+(?: [a-z]+)?) (?:must|should|can|may|defaults?|is)\b/i;

/** Adds what a requirement says about an action's arguments and options. */
export function applyStatement(action: Action, statement: Statement, binary: string): void {
  const { intent, texts } = statement;
  const updateTexts = new Set(intent.updates.map(({ text }) => text));
  let isDeclared = intent.category !== 'story';
  let subject: Parameter | undefined;
  for (const text of texts) {
    const isUpdate = updateTexts.has(text) || texts.slice(0, texts.indexOf(text)).some((each) => updateTexts.has(each));
    for (const sentence of sentencesOf(text)) {
      if (applyChange(action, sentence)) continue;
      const spelled = spelledOut(sentence, statement, action, binary);
      const mentions = spelled.length > 0 ? spelled : implied(sentence, action, statement, subject);
      if (mentions.length === 0) isDeclared = false;
      for (const [index, mention] of mentions.entries()) {
        const opening = sentence.slice(mentions[index - 1]?.end ?? 0, mention.start);
        const closing = sentence.slice(mention.end, mentions[index + 1]?.start).replace(/,? so (?:that|I)\b.*/, '');
        const { facts, rest } = factsAbout(mention.parameter, mentions.length === 1 ? opening : '', closing);
        if (
          /\b(?:required|mandatory|requires(?: an?| the)?) $/i.test(opening) &&
          !/\b(?:if|when|unless)\b/i.test(sentence) &&
          mention.parameter.placeholder
        )
          facts.required = true;
        subject = merge(action, mention.parameter, facts, statement, isUpdate);
        subject.description ||= describe(statement, sentence, mention, mentions.length);
        const leftOver =
          `${mentions.length > 1 && index === 0 ? opening : ''} ${rest}`.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
        const isMeant = (word: string): boolean => FILLER.has(word) || action.path.includes(word) || word === 'output';
        // A switch only declares that something can be asked for, and not what then happens.
        const isInert =
          Object.keys(facts).length === 0 && !mention.parameter.choices && !GLOBAL_OPTIONS.has(subject.name);
        if (isInert || !leftOver.every(isMeant) || !agrees(subject, facts)) isDeclared = false;
      }
    }
  }
  if (isDeclared) action.declared.push(intent.key);
}

/** For a story that spells nothing out: "remove a book by its ISBN", "filter by status". */
export function inferFromStory(action: Action, statement: Statement): void {
  const { goal } = readWish(statement.intent.text);
  if (action.parameters.some(({ sources }) => sources.includes(statement.intent.key))) return;
  const identifier = IDENTIFIED_BY.exec(goal)?.[1];
  const hasArguments = action.parameters.some(({ kind }) => kind === 'argument');
  const filters = nounsIn(/\bfilter(?:ed|ing)?\b[\w ]{0,30}? by (.+)/i.exec(goal)?.[1] ?? '');
  const found = [
    ...(identifier && !hasArguments ? [newParameter('argument', identifier, 'inferred')] : []),
    ...filters.map(
      (name): Parameter => ({
        ...newParameter('option', name, 'inferred'),
        placeholder: wordOf(name),
        description: `Filter by ${name}`,
      }),
    ),
  ];
  for (const parameter of found) merge(action, parameter, {}, statement, false);
}

export function merge(
  action: Action,
  written: Parameter,
  facts: Facts,
  { intent }: Statement,
  isUpdate: boolean,
): Parameter {
  const { parameters } = action;
  const isSame = ({ kind, name, origin }: Parameter): boolean =>
    (name === written.name && (kind === written.kind || [origin, written.origin].includes('inferred'))) ||
    (kind === 'argument' &&
      written.kind === 'argument' &&
      (lastPart(written.name) === name || lastPart(name) === written.name));
  const known = parameters.find(isSame);
  const parameter = known ?? written;
  if (!known) parameters.push(parameter);
  if (parameter.origin === 'inferred' && written.origin === 'stated')
    Object.assign(parameter, {
      kind: written.kind,
      origin: 'stated',
      placeholder: written.placeholder ?? parameter.placeholder,
    });
  const { short, placeholder, choices, variadic, required } = written;
  for (const [key, value] of Object.entries({ short, placeholder, choices, variadic, required, ...facts })) {
    const mayReplace = key in facts && (isUpdate || parameter.origin !== 'model');
    if (value !== undefined && (mayReplace || Reflect.get(parameter, key) === undefined))
      Reflect.set(parameter, key, value);
  }
  if (!agrees(parameter, facts))
    action.notes.push(
      `The model and ${sourceOf(intent)} disagree about ${labelOfParameter(parameter)}. The model is followed.`,
    );
  if (!parameter.sources.includes(intent.key)) parameter.sources.push(intent.key);
  return parameter;
}

/** The facts of the clause around a mention. What a switch does, or what a file holds, says nothing about its value. */
function factsAbout({ name, placeholder }: Parameter, opening: string, closing: string): ReturnType<typeof readFacts> {
  const [own = '', ...others] = closing.split(OTHER_SUBJECT);
  const clause = `${opening}it ${own.trimStart()}`;
  const { facts, rest } = readFacts(clause);
  const word = lastPart(placeholder ?? name);
  const isSwitch =
    !placeholder &&
    (SWITCHES.has(name) ||
      (/^ (?:flag|switch) (?!must|accepts|takes|defaults)/.test(closing) && !TEXTS.has(word) && !COUNTS.has(word)));
  const isMisread = isSwitch
    ? Object.keys(facts).some((key) => key !== 'default')
    : PATH_LIKE.test(word) && facts.choices;
  return isMisread ? { facts: {}, rest: clause } : { facts, rest: [rest, ...others].join(' ') };
}

function agrees(parameter: Parameter, { default: value, choices, min, max }: Facts): boolean {
  const isSame = (stated: unknown, held: unknown): boolean =>
    stated === undefined || String(stated).toLowerCase() === String(held).toLowerCase();
  return (
    isSame(value, parameter.default) &&
    isSame(choices?.toSorted(), parameter.choices?.toSorted()) &&
    isSame(min, parameter.min) &&
    isSame(max, parameter.max)
  );
}

/** The parameter that a sentence without flags is about: one named in prose, the one before, or a new one. */
function implied(sentence: string, action: Action, { intent }: Statement, previous: Parameter | undefined): Mention[] {
  const named = namedInProse(sentence, action.parameters);
  if (named.length > 0) return named;
  const { facts } = readFacts(sentence);
  if (Object.keys(facts).length === 0) return [];
  if (previous && /^(?:it|its|(?:the )?default|defaults|must|(?:allowed|valid) values|one of)\b/i.test(sentence))
    return [{ parameter: previous, start: 0, end: 0 }];
  const [whole, noun] = SUBJECT.exec(sentence) ?? [];
  if (!whole || !noun || intent.category === 'story' || /^(?:it|default|the)\b/i.test(noun)) return [];
  const name = wordOf(noun).replace(/^output-(?=format)/, '');
  const isChosen = new RegExp(`\\b(?:choose|specify|select|pick|set)\\b[^.]{0,30}\\b${lastPart(name)}`, 'i');
  const isOption =
    facts.default !== undefined ||
    (facts.choices && (name === 'format' || action.requirements.some(({ text }) => isChosen.test(text))));
  const start = whole.lastIndexOf(noun);
  return isOption ? [{ parameter: newParameter('option', name, 'inferred'), start, end: start + noun.length }] : [];
}

function applyChange(action: Action, sentence: string): boolean {
  const [from, to] = RENAMED.exec(sentence)?.slice(1).filter(Boolean) ?? DROPPED.exec(sentence)?.slice(1) ?? [];
  const old = action.parameters.find(({ kind, name }) => kind === 'option' && name === from);
  if (old && to) old.name = wordOf(to);
  else if (old) action.parameters.splice(action.parameters.indexOf(old), 1);
  return from !== undefined && (old !== undefined || to === undefined);
}

/** Help text, where the sentence is about this parameter alone. */
function describe({ intent }: Statement, sentence: string, { parameter, start, end }: Mention, count: number): string {
  if (parameter.kind === 'argument' || count > 1) return '';
  const after = sentence.slice(end).replace(/,? so (?:that|I)\b.*|\.$/, '');
  const purpose = /^(?: flag| option)?(?::| \p{Pd}| to| that| which) (.+)/u.exec(after)?.[1];
  const isInUsage = /\b(?:run|use|running) [\w<> -]+ $/.test(sentence.slice(0, start));
  if (purpose) return isInUsage || (parameter.choices ?? readFacts(after).facts.choices) ? '' : capitalised(purpose);
  if (
    start === 0 &&
    /^ (?!is|are|must|should|can|may|defaults|accepts|takes|has|was|flag|option|falls)[a-z]+ /.test(after)
  )
    return capitalised(after.replace(/ \(default.*/i, '').trim());
  const means = /^(.+?),? (?:with|using|via|by passing|through)(?: an?| the)?$/.exec(
    sentence.slice(0, start).trim(),
  )?.[1];
  return means && intent.category === 'story' ? capitalised(readWish(means).goal) : '';
}
