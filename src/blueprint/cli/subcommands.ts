import { baseFormOf } from '../language/verbs.ts';
import { readWish } from '../language/wish.ts';
import { isPlural, splitList } from '../language/words.ts';
import { type Action, blankAction } from './command.ts';
import { isNormative, patternOf, type Statement, sourceOf } from './statements.ts';
import { flagsIn } from './usage.ts';
import { GROUP_NOUNS, SUBCOMMAND_VERBS } from './vocabulary.ts';

const SUBCOMMAND_LISTS =
  /\bsub-?commands?(?: are|:)? ((?:[a-z-]+, )*[a-z-]+,? (?:and|or) [a-z-]+)|((?:[a-z-]+, )*(?:[a-z-]+,? and )?[a-z-]+) sub-?commands?\b/;
const REPORTS = /^(?:stats|statistics|logs|metrics|results|details|changes)$/;

/** The actions of the module at `path`: its subcommands, itself, or both. `modelled` come from its model. */
export function actionsOf(
  path: string[],
  statements: readonly Statement[],
  modelled: Action[],
  binary: string,
): Action[] {
  const normative = statements.filter(({ intent }) => isNormative(intent));
  const stories = normative.filter(({ intent }) => intent.category === 'story');
  const below = modelled.filter((action) => action.path.length > path.length);
  const add = (word: string, note?: string): void => {
    if (below.some((action) => action.path.at(-1) === word)) return;
    below.push({ ...blankAction([...path, word]), notes: note ? [note] : [] });
  };
  for (const statement of normative) for (const word of namedIn(statement, path, binary)) add(word);

  const name = path.at(-1) ?? '';
  const unplaced = stories.filter((story) => !below.some((action) => isAbout(story, action)));
  const verbs = new Set(unplaced.flatMap(verbsOf));
  const isNoun =
    GROUP_NOUNS.has(name) || (verbs.size > 1 && !REPORTS.test(name) && (isPlural(name) || /management$/.test(name)));
  const own = modelled.find((action) => action.path.length === path.length);
  if (isNoun && !own?.parameters.some(({ kind }) => kind === 'argument'))
    for (const story of unplaced)
      for (const verb of verbsOf(story))
        add(verb, `The subcommand is inferred from the verb of ${sourceOf(story.intent)}.`);
  if (below.length === 0) return [own ?? blankAction(path)];

  const isRunBare = (story: Statement): boolean =>
    !below.some((action) => isAbout(story, action)) &&
    (story.spans.some((span) => patternOf(path).test(span)) || (!isNoun && baseFormOf(name) === name));
  if (stories.some(isRunBare)) return [own ?? blankAction(path), ...below];
  // What a model says of a group holds for each of its subcommands.
  for (const action of below) {
    const inherited = own?.parameters.filter((each) => !action.parameters.some((other) => other.name === each.name));
    action.parameters.push(...structuredClone(inherited ?? []));
    action.exitCodes.push(...(own?.exitCodes ?? []));
  }
  return below;
}

/** The actions that a requirement is about. One that singles out none is about the bare command, or else about all. */
export function targetsOf(statement: Statement, actions: readonly Action[]): Action[] {
  const shortest = Math.min(...actions.map(({ path }) => path.length));
  const bare = actions.filter(({ path }) => path.length === shortest);
  const below = bare.length === 1 ? actions.filter((action) => action !== bare[0]) : actions;
  const text = statement.texts.join(' ');
  const flags = flagsIn(text).map(({ parameter }) => parameter.name);
  const isStory = statement.intent.category === 'story';
  const candidates = [
    below.filter(({ path }) => patternOf(path).test(text)),
    below.filter((action) => isAbout(statement, action)),
    actions.filter(({ parameters }) =>
      parameters.some(({ name, sources }) => flags.includes(name) || sources.includes(statement.intent.key)),
    ),
    isStory ? bare : [...actions],
  ];
  return candidates.find((found) => found.length > 0) ?? [];
}

function isAbout(statement: Statement, { path }: Action): boolean {
  const word = path.at(-1) ?? '';
  return (
    statement.texts.some((text) => patternOf(path).test(text) || text.includes(`${word} subcommand`)) ||
    statement.spans.some((span) => span.split(' ')[0] === word) ||
    verbsOf(statement).includes(word)
  );
}

function namedIn({ texts, spans }: Statement, path: string[], binary: string): string[] {
  const command = path.join(' ');
  const isGroup = GROUP_NOUNS.has(path.at(-1) ?? '');
  const isVerb = (word: string): boolean =>
    SUBCOMMAND_VERBS.has(word) || baseFormOf(word.split('-')[0] ?? '') === word.split('-')[0];
  const inSpans = spans.flatMap((span) => {
    const [, words = '', after] =
      new RegExp(`^(?:\\$ )?(?:${binary} )?${command} ([a-z][a-z|/-]*)(?: (.)|$)`).exec(span) ?? [];
    return words.split(/[|/]/).filter((word) => word && (isGroup || isVerb(word) || after === '<'));
  });
  const cue = isGroup ? '(?<!(?:the|my|a|its) )' : `(?:${binary}|run|running|with|via|using|use) `;
  const inProse = texts.flatMap((text) => [
    ...[...text.matchAll(new RegExp(`\\b${cue}${command} ([a-z]+(?:/[a-z]+)*)\\b`, 'g'))].flatMap(([, words = '']) =>
      words.split('/'),
    ),
    ...(SUBCOMMAND_LISTS.exec(text)
      ?.slice(1)
      .flatMap((list) => splitList(list ?? '')) ?? []),
  ]);
  return [...inSpans, ...inProse.filter((word) => SUBCOMMAND_VERBS.has(word))];
}

function verbsOf({ intent }: Statement): string[] {
  if (intent.category !== 'story') return [];
  const { goal } = readWish(intent.text);
  if (/^(?:see|check|view|know|show|get) (?:\w+ ){0,2}(?:status|whether|if)\b/i.test(goal)) return ['status'];
  if (/^(?:see|view|read|show) (?:[\w']+ ){0,3}logs?\b/i.test(goal)) return ['logs'];
  if (/^(?:see|view) all\b/i.test(goal)) return ['list'];
  const opening = /^[a-z]+(?:(?:, |,? and |,? or |\/)[a-z]+)*/i.exec(goal)?.[0].toLowerCase() ?? '';
  return opening.split(/\W+/).filter((word) => SUBCOMMAND_VERBS.has(word) && word !== 'run' && word !== 'use');
}
