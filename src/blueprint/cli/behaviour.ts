import { allTextsOf } from '../intent-text.ts';
import { readWish } from '../language/wish.ts';
import { sentencesOf } from '../language/words.ts';
import { capitalised, labelOf } from '../names.ts';
import type { Action, Field, Parameter } from './command.ts';
import { merge } from './stated-parameters.ts';
import { type Statement, sourceOf } from './statements.ts';
import { newParameter } from './usage.ts';
import { COUNTS, lastPart, nounsIn, wordOf } from './vocabulary.ts';

const ASKS_FOR =
  /\b(?:prompt|ask)(?:s|ed|ing)?(?: (?:me|the user|users|interactively))? (?:for|to (?:enter|choose|select|provide)) (?!confirm)(.+)/i;
const CONFIRMS = /\bconfirmation\b|\bto confirm\b|\bconfirm(?:s|ed)? (?:before|first)|\bask(?:s|ed)? (?:me )?before/i;
const CONDITIONAL = /\b(?:(?:when|if) (?!--)|only\b|more than|prod(?:uction)?\b)/i;
const NEVER_ASKS = /\b(?:never|not|no|n't) (?:\w+ ){0,3}(?:prompt|ask|confirm)/i;
const GUIDED = /(?<!non-)\binteractive|\bwizard\b|\bguided\b/i;
const EXIT_CODE =
  /\b(?:exit(?:s|ing)?(?: with)?(?: an?)?(?: exit)?(?: (?:code|status))*(?: of| is)?|(?:return|status) code|(?<=\bexit.{0,200})(?:,|\band|\bor)(?= \d+ (?:on|if|when|for)\b)) (\d{1,3})\b/gi;
const COLUMNS = [
  /\bcolumns(?: are| for|:)? (?!are\b|must\b)(.+)/i,
  /\b(?:with|has|have) (?:the )?(.+?) columns\b/i,
  /\b(?:shows?|showing|displays?|displaying|prints?|printing|includes?|with) ((?:its|their|the|each \w+['’]s) [^.;]*(?:,| and )[^.;]+)/i,
  /\b(?:shows?|showing|displays?|displaying) ([\w ]+, [^.;]+)/i,
];
const LISTS =
  /^(?:list|search|find|browse|(?:see|view|show) (?:all|a list|a table|(?:my |the )?(?:recent|past|last)))\b/i;
const LISTING_NAME = /^(?:list|ls|search|find|history|logs?)$/;
export const BULK =
  /\b(?:bulk|in batch(?:es)?|batch (?:process|import|export|mode)\w*|in parallel|concurrently|parallel processing|(?:process|sync|import|export|convert|upload|migrate)\w* all (?:the |my )?\w+s|skip errors|continues? on (?:failure|error)|bail on)\b/i;
const SECONDS: Record<string, number> = { s: 1, m: 60, h: 3600 };

/** Adds a requirement's prompts, exit codes and output fields to an action. */
export function applyBehaviour(action: Action, statement: Statement): void {
  const source = sourceOf(statement.intent);
  for (const sentence of statement.texts.flatMap(sentencesOf)) {
    for (const [, code] of sentence.matchAll(EXIT_CODE))
      if (!action.exitCodes.some((each) => each.code === Number(code) && each.source === source))
        action.exitCodes.push({ code: Number(code), when: sentence, source });
    const columns = COLUMNS.map((pattern) => nounsIn(pattern.exec(sentence)?.[1] ?? '')).find(
      ({ length }) => length > 1,
    );
    if (action.output.fields.length === 0 && columns && isReading(action, sentence)) {
      action.output.fields = columns.map(fieldNamed);
      action.notes.push(`The output fields and their types are inferred from ${source}.`);
    }
    if (NEVER_ASKS.test(sentence) && !sentence.includes('--')) continue;
    if (CONFIRMS.test(sentence) && !/confirmation (?:message|email|number)/i.test(sentence)) {
      action.confirmedBy ??= 'yes';
      if (CONDITIONAL.test(sentence))
        action.notes.push(
          `The handler always asks for confirmation. If ${source} wants it only in some cases, add that condition there.`,
        );
    }
    for (const noun of nounsIn(ASKS_FOR.exec(sentence)?.[1] ?? '')) {
      const name = wordOf(noun);
      const known =
        action.parameters.find((each) => each.name === name) ??
        action.parameters.find((each) => name.split('-').includes(each.name));
      const asked: Parameter = known ?? { ...newParameter('option', noun, 'inferred'), placeholder: name };
      const parameter = merge(action, asked, {}, statement, false);
      parameter.prompt ??= labelOf(noun);
      parameter.required ??= true;
    }
  }
}

/** What follows from all of an action's requirements together. */
export function concludeBehaviour(action: Action): void {
  const { parameters, path, requirements } = action;
  const text = requirements.flatMap(allTextsOf).join(' ');
  const goals = requirements.filter(({ category }) => category === 'story').map((story) => readWish(story.text).goal);
  const option = (pattern: RegExp): Parameter | undefined =>
    parameters.find(({ kind, name }) => kind === 'option' && pattern.test(name));

  action.description ||= summaryOf(goals[0] ?? '', path) || labelOf(path.join(' '));
  action.output.isList = LISTING_NAME.test(path.at(-1) ?? '') || LISTS.test(goals[0] ?? '');
  if (GUIDED.test(text) && !NEVER_ASKS.test(text) && !parameters.some(({ prompt }) => prompt))
    for (const parameter of parameters)
      if (parameter.placeholder ?? parameter.choices) parameter.prompt = labelOf(parameter.name.replaceAll('-', ' '));
  if (action.confirmedBy) {
    const skip = option(new RegExp(`^${action.confirmedBy}$`)) ?? option(/^(?:force|assume-yes)$/);
    const name = skip?.name ?? action.confirmedBy;
    const sources = requirements.filter((intent) => CONFIRMS.test(allTextsOf(intent).join(' '))).map(({ key }) => key);
    if (!skip)
      parameters.push({
        ...newParameter('option', name, 'inferred'),
        short: 'y',
        type: 'boolean',
        description: 'Do not ask for confirmation',
        sources,
      });
    else skip.description ||= 'Do not ask for confirmation';
    action.confirmedBy = name;
  }
  const flag = option(/^(?:watch|follow|wait|poll)$/)?.name;
  if (flag || /\bwaits? (?:until|for) [\w ]{0,30}(?:complete|finish|done)|\bpolls\b/i.test(text))
    action.polling = {
      flag,
      interval: secondsAfter(/\b(?:every|interval of)/, text),
      timeout: secondsAfter(/\b(?:times? out after|timeout (?:of|is)|gives? up after)/, text),
    };
  action.isBatch =
    !action.output.isList &&
    !action.polling &&
    (option(/^(?:concurrency|parallel|bail|resume)$/) !== undefined || BULK.test(text));
}

/** The duration that follows `cue`: "every 5 seconds". */
export function secondsAfter(cue: RegExp, text: string): number | undefined {
  const [, count, unit = ''] =
    new RegExp(`${cue.source} (\\d+) ?(s|m|h)(?:ec(?:ond)?s?|in(?:ute)?s?|ours?)?\\b`, 'i').exec(text) ?? [];
  return count ? Number(count) * (SECONDS[unit.toLowerCase()] ?? 1) : undefined;
}

function isReading({ path }: Action, sentence: string): boolean {
  return (
    LISTING_NAME.test(path.at(-1) ?? '') ||
    /\b(?:columns|shows?|showing|displays?|prints?|see|list|view)\b/i.test(sentence)
  );
}

function fieldNamed(name: string): Field {
  const isCount = COUNTS.has(lastPart(wordOf(name))) || /^number of/i.test(name);
  return { name, type: isCount ? 'number' : 'string', description: '', required: false };
}

/** A story's goal without the words that say how to type it. */
function summaryOf(goal: string, path: readonly string[]): string {
  const invocation = `(?:[\\w-]+ )?${path.join(' ')}\\b`;
  const purpose = new RegExp(`^(?:run|use|type|call) ${invocation}.*? (?:to|and) (.+)`, 'i').exec(goal)?.[1] ?? goal;
  const means = new RegExp(`,? (?:with|using|via|by running|through) (?:an? |the )?(?:${invocation}|--?\\w).*`, 'i');
  return capitalised(purpose.replace(means, ''));
}
