import { groupBy } from '../../text/collections.ts';
import { listOf, quoted } from '../../text/phrases.ts';
import { saysNothing } from '../criteria.ts';
import { ancestorsOf, cellUnder, isGroup, isHeading, type Part, wholeText } from '../parts.ts';
import type { Topics } from '../topics.ts';
import { descriptionOf, type Gap, isBlank, isCodeName, isUnder, mentions, nameOf, type Rule } from './rule.ts';

interface State {
  name: string;
  part: Part;
}

interface Transition {
  text: string;
  line: number;
  part: Part;
}

const ARROW = /[→⟶⇒➔]|[-=]+>/;
const MOVE =
  /\b(?:moves?|moved|transitions?|goes|go|returns?|changes?|advances?|switches|reverts?)\b(?: \S+){0,4}? (?:to|from|into)\b|\b(?:becomes?|enters?|entered|is marked|starts? (?:in|as))\b|\bfrom \S+ to \S|^\S+ to \S+(?::| when| if| on)|\b(?:next|exits?|transitions?):/i;
const GUARD =
  /(?<!\bno )\b(?:guard(?:s|ed)?|(?:pre)?conditions?|if|when(?:ever)?|unless|only|provided|requires?|must|once|after|while|until|as long as|always|unconditional\w*)\b|\[[^\]*]+\]|\s[<>≤≥]=?\s/i;
const GUARD_COLUMN = /guard|condition|\bwhen\b|\bif\b|requires|allowed (?:for|by)/;
const LISTS_STATES = /\b(?:states|statuses|status values)\b/i;
const STATES_IN_LINE =
  /\b(?:states|statuses)(?: are| of [\w ]+ are)?:? (.+)|\b(?:is|be) (?:in )?(?:one of|either):? (.+)|^(?:an?|each|the) \w+ (?:is|can be) (\w+, .+ or \w+)\.$/i;
const NOT_STATES =
  /trigger|guard|effect|event|step|note|invariant|rule|external|visible|display|retry|cleanup|recover/i;

export const checkStates: Rule = ({ topics }) => {
  const parts = topics.within('states');
  const states = parts.flatMap((part) => statesIn(part, topics));
  const transitions = parts.flatMap((part) => transitionsIn(part, states));
  // A transition may be told in another chapter, such as that on errors.
  const elsewhere = topics.parts.filter(
    (part) =>
      !['states', 'verification', 'tasks'].includes(topics.of(part) ?? '') &&
      (ARROW.test(part.text) || MOVE.test(part.text)),
  );
  const moves = [...transitions, ...elsewhere].map(({ text }) => text).join('\n');
  const stranded = states.filter(
    ({ name }, at) => !mentions(moves, name) && states.findIndex((other) => other.name === name) === at,
  );
  return [
    ...[...groupBy(stranded, ({ part }) => part.line)].map(
      ([line, own]): Gap => ({
        code: 'STATE_WITHOUT_TRANSITION',
        line,
        message: `No transition enters or leaves ${listOf(own.map(({ name }) => quoted(name)))}. Give each transition's trigger and guard.`,
      }),
    ),
    ...unguarded(transitions, parts).map(
      ({ text, line }): Gap => ({
        code: 'TRANSITION_WITHOUT_GUARD',
        line,
        message: `The transition ${quoted(text.split('\n')[0] ?? '')} has no guard. Say what must be true for it, or write "Guard: none".`,
      }),
    ),
  ];
};

function statesIn(part: Part, topics: Topics): State[] {
  if (part.kind === 'code' || isHeading(part) || ARROW.test(part.text.slice(0, 30)) || saysNothing(part.text))
    return [];
  const name = nameOf(part);
  if (part.cells)
    return name &&
      /^(?:\w+ )?(?:state|status)$/.test(part.cells[0]?.heading ?? '') &&
      !cellUnder(part, /^(?:to|next|new|target)\b/)
      ? [{ name, part }]
      : [];
  const listed = STATES_IN_LINE.exec(part.text)
    ?.slice(1)
    .find(Boolean)
    ?.replace(/\(.*?\)/g, '')
    .split(/\.(?:\s|$)/)[0];
  const names = listed?.split(/,? (?:and|or) |\s*[,|/]\s*/).map((each) => each.trim()) ?? [];
  if (names.length > 1 && names.every((each) => /^[\w-]+(?: \w+)?$/.test(each)) && !ARROW.test(part.text))
    return names.map((each) => ({ name: each, part }));
  const { parent } = part;
  if (
    part.kind !== 'item' ||
    !name ||
    !parent ||
    !isGroup(parent) ||
    NOT_STATES.test(`${parent.label ?? ''}`) ||
    LISTS_STATES.test(name)
  )
    return [];
  if (
    !/^[\w-]+(?: [\w-]+)?$/.test(name) ||
    /^(?:transition|guard|trigger|side effect|initial|terminal|note)s?\b/i.test(name)
  )
    return [];
  const isMachine =
    topics.of(parent) === 'states' && /state (?:machine|model)|life ?cycle$|^state$/i.test(parent.label ?? '');
  const isMarked =
    isCodeName(part, name) ||
    (!name.includes(' ') && /(?:ed|ing|[A-Z]{3}|draft|active|open|idle|done|new)$/i.test(name));
  return LISTS_STATES.test(parent.text) || (isMachine && isMarked) ? [{ name, part }] : [];
}

function transitionsIn(part: Part, states: readonly State[]): Transition[] {
  const { kind, line, text } = part;
  if (kind === 'code') {
    const lines = text.split('\n').map((each, at) => ({ text: each.trim(), line: line + at, part }));
    return lines
      .filter((each) => ARROW.test(each.text) || /[▶►│─]|stateDiagram/.test(each.text))
      .filter((each) => !each.text.includes('stateDiagram'));
  }
  if (isHeading(part) && !ARROW.test(text)) return [];
  const isListed =
    !isGroup(part) &&
    kind !== 'paragraph' &&
    /^(?:\w+ )?transitions?\b/i.test(part.parent?.label ?? '') &&
    !states.some((state) => state.part === part);
  const namesState = states.some(({ name }) => mentions(text, name));
  const isRow = cellUnder(part, /^(?:from|to|next|new state|target|transitions?)\b/) !== undefined;
  const isArrow =
    ARROW.test(text) && (namesState || (states.length === 0 && isUnder(part, /state|transition|life ?cycle/i)));
  if (!isRow && !isArrow && !(namesState && (isListed || MOVE.test(text)))) return [];
  const from = states.find((state) => ancestorsOf(part).includes(state.part));
  return [{ text: `${wholeText(part)}\n${from?.name ?? ''}`, line, part }];
}

function unguarded(transitions: readonly Transition[], parts: readonly Part[]): Transition[] {
  const hasGuardList = parts.some(
    (part) =>
      /^(?:transition )?(?:guard|precondition)/i.test(part.label ?? '') &&
      !transitions.some((each) => ancestorsOf(part).includes(each.part)),
  );
  const written = transitions.filter(({ part }) => part.kind !== 'code');
  // A diagram beside a table only illustrates it.
  const judged = (written.length > 0 ? written : transitions).filter(
    ({ text }) =>
      !/\[\*\]|\b(?:starts? (?:in|as)|no transition|other transition|terminal|final)\b/i.test(text) ||
      written.some((each) => each.text === text && each.part.cells),
  );
  const isGuarded = ({ part, text }: Transition): boolean => {
    const cell = cellUnder(part, GUARD_COLUMN);
    return cell ? !isBlank(cell.text) : GUARD.test(part.kind === 'code' ? text : descriptionOf(part));
  };
  const lacking = judged.filter((transition) => !isGuarded(transition));
  const blanks = lacking.filter(({ part }) => cellUnder(part, GUARD_COLUMN));
  if (hasGuardList) return blanks;
  if (lacking.length === judged.length) return blanks.length > 0 ? blanks : lacking.slice(0, 1);
  // Where some have guards, one without is taken as meant, unless it is bare or breaks its list's pattern.
  const labelled = judged.filter(({ text }) => /\bguard\b/i.test(text));
  const isBare = ({ text }: Transition): boolean => /^[\w -]{1,24}(?:[→⟶⇒]|[-=]+>) ?[\w-]+\.?\s*$/.test(text);
  return lacking.filter(
    (each) =>
      blanks.includes(each) ||
      (each.part.kind === 'item' &&
        (isBare(each) ||
          labelled.filter(({ part }) => part.parent === each.part.parent).length * 2 >=
            (each.part.parent?.children.length ?? 0))),
  );
}
