import { readStory } from '../../documents/story.ts';
import { baseFormOf } from './verbs.ts';
import { anyOf, MODAL, sentencesOf, splitList, withoutDeterminers } from './words.ts';

/** Who wants what, in whichever form a story puts it. */
export interface Wish {
  /** As written. None when the story names nobody. */
  roles: string[];
  /** Opens with its verb, where it has one. */
  goal: string;
}

const SYSTEM = `(?:the )?${anyOf('system application app portal platform site website software service')}`;
const ALLOWS = new RegExp(
  `^${SYSTEM} (?:${MODAL} )?(?:(?:allow|enable|permit)s? (.{1,60}?) to|(?:provide|give)s? (.{1,60}?) (?:with )?(?:the ability|a way) to) (.+)`,
  'i',
);
const LETS = new RegExp(`^${SYSTEM} (?:${MODAL} )?lets? (.+)`, 'i');
const SYSTEM_DOES = new RegExp(`^${SYSTEM} ${MODAL} (.+)`, 'i');
const ROLE_CAN = new RegExp(
  `^(?:only )?([^.:;()]{2,60}?) (?:${MODAL} be able to|(?:is|are) able to|can|may|wants? to|needs? to) (?!be |not |have |only be )(.+)`,
  'i',
);
const ROLE_LABEL = /^([\p{L}_ /-]{2,30}): (\S+)(.*)/u;
const PLACE = anyOf('page screen form view button way option ability feature function tool interface link place panel');
const MEANS = new RegExp(
  `^(?:(?:have|provide|offer) )?(?:an?|the) (?:\\w+ )?${PLACE} (?:(?:that|which) (?:(?:lets|allows|enables) me (?:to )?)?|(?:where|on which|in which) I can |to |for |(?=\\w+ing ))`,
  'i',
);
const PREAMBLE =
  /^(?:(?:also|quickly|easily|simply|just|manually|securely|bulk|batch|only|be able to|able to|to|the system to)[ -])+/i;
const BENEFIT = /,? (?:so (?:that|as|the|they|it|I|we|my|our)|in order to|because)\b.*$/i;

export function readWish(text: string): Wish {
  const story = readStory(text);
  const [roles, goal] = story ? [story.role, story.goal] : otherForms(text);
  const first = sentencesOf(goal.replace(BENEFIT, ''))[0] ?? '';
  return {
    roles: splitList(roles.replaceAll('/', ' or ')).map((role) =>
      /^(?:any|all|every) /i.test(role) ? role : withoutDeterminers(role),
    ),
    goal: first.replace(PREAMBLE, '').replace(MEANS, '').replace(PREAMBLE, ''),
  };
}

function otherForms(text: string): [roles: string, goal: string] {
  const allows = ALLOWS.exec(text);
  if (allows) return [allows[1] ?? allows[2] ?? '', allows[3] ?? ''];
  const words = LETS.exec(text)?.[1]?.split(' ') ?? [];
  const verbAt = words.findIndex(
    (word, index) => index > 0 && baseFormOf(word.replace(',', '')) === word.replace(',', ''),
  );
  if (verbAt > 0) return [words.slice(0, verbAt).join(' '), words.slice(verbAt).join(' ')];
  const done = SYSTEM_DOES.exec(text)?.[1];
  if (done) return ['', done];
  const [, role, goal] = ROLE_CAN.exec(text) ?? [];
  if (role && goal && role.split(' ').length <= 5) return [/^(?:I|we|you|it|they)$/i.test(role) ? '' : role, goal];
  const [, label, verb = '', rest] = ROLE_LABEL.exec(text) ?? [];
  const isLabelled =
    label &&
    baseFormOf(verb.toLowerCase().split(/[,/]/)[0] ?? '') &&
    !baseFormOf(label.toLowerCase().split(' ')[0] ?? '');
  return isLabelled ? [label, verb + rest] : ['', text.replace(/^I (?:want|need|would like) /i, '')];
}
