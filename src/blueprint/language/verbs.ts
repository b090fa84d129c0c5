import type { Operation } from '../screen.ts';
import { wordSet } from './words.ts';

/** `manage` is all of list, view, create, edit and delete. `configure` is that too, or the editing of one record. */
export type VerbKind = Operation['kind'] | 'manage' | 'configure' | 'report';

const VERBS: [VerbKind, string][] = [
  ['list', 'list browse search search_for search_through filter find look_up look_for sort query'],
  ['view', 'view see read open show display inspect check review track monitor access preview look_at retrieve follow'],
  [
    'create',
    `create add register record log submit enter file raise post write draft upload capture place make book schedule
    request report define set_up issue compose lodge propose plan leave fill_in fill_out write_up write_down draw_up note_down key_in store save onboard start
    apply_for attach prescribe author put_in take build host offer give`,
  ],
  ['edit', 'edit update modify change amend correct revise rename adjust set fix specify'],
  ['delete', 'delete remove erase discard purge'],
  ['manage', 'manage maintain administer keep keep_track_of curate crud'],
  ['configure', 'configure customise customize'],
  ['reorder', 'reorder re-order rearrange arrange rank'],
  ['toggle', 'toggle activate deactivate enable disable turn_on turn_off'],
  ['map', 'map link associate'],
  ['import', 'import'],
  ['export', 'export download print'],
  ['report', 'generate run produce'],
  [
    'act',
    `approve reject decline accept cancel renew return close reopen resolve assign reassign unassign archive restore
    publish unpublish suspend reinstate confirm complete finish verify escalate refund void pay ship dispatch deliver
    send resend transfer move reschedule extend mark flag lock unlock block unblock ban retire withdraw terminate
    duplicate copy clone merge share invite check_in check_out write_off take_down sign_off sign pause resume revoke release hold admit
    discharge grade score rate reserve borrow lend rent enrol enroll order subscribe donate apply reply respond comment
    allocate waive settle shortlist hire deny finalise finalize acknowledge dismiss pin hide moderate triage
    tag bookmark favourite favorite upvote forward retry reset claim join redeem reconcile nominate promote`,
  ],
];

const KINDS = new Map(
  VERBS.flatMap(([kind, verbs]) => [...wordSet(verbs)].map((verb) => [verb.replaceAll('_', ' '), kind] as const)),
);

/** Verbs that take a record as their object without doing anything to it. */
export const PASSIVE_VERBS = wordSet(`be get receive know understand have use compare ensure prevent avoid notify remind
  alert calculate compute support provide allow let want need stop see hear learn help sync integrate analyse analyze
  since because if when as for in on at to of with after before once only all and or while`);

/** The record that a verb leaves behind: to reserve a room is to create a reservation. */
const RESULTS = new Map(
  [
    ...wordSet(`book:booking reserve:reservation borrow:loan lend:loan check_out:loan rent:rental enrol:enrolment
    enroll:enrollment order:order subscribe:subscription donate:donation apply:application apply_for:application pay:payment
    register:registration sign_up:registration rate:rating review:review comment:comment reply:reply respond:response
    request:request bid:bid vote:vote invite:invitation transfer:transfer refund:refund inspect:inspection buy:purchase
    adjust:adjustment prescribe:prescription claim:claim ship:shipment admit:admission adopt:adoption`),
  ].map((pair) => pair.replace('_', ' ').split(':') as [string, string]),
);

const IRREGULAR: Record<string, string> = {
  pay: 'paid',
  send: 'sent',
  withdraw: 'withdrawn',
  hide: 'hidden',
  sell: 'sold',
};
const KINDRED_STATES = [
  'reopen open',
  'complete done finished',
  'finish done completed',
  'reject declined denied',
  'decline rejected denied',
  'deny rejected declined',
  'approve accepted',
  'accept approved',
  'start in-progress ongoing',
  'activate active enabled',
  'reinstate active',
  'deactivate inactive disabled',
  'unpublish draft',
  'hold on-hold',
].map((line) => line.split(' '));

export function kindOfVerb(verb: string): VerbKind | undefined {
  return KINDS.get(verb);
}

/** The dictionary form of a known verb, also from "lists" or "listing". */
export function baseFormOf(word: string): string | undefined {
  const forms = [word, word.replace(/s$/, ''), word.replace(/es$/, ''), word.replace(/ies$/, 'y')];
  return [...forms, word.replace(/ing$/, ''), word.replace(/ing$/, 'e')].find((form) => KINDS.has(form));
}

export function resultOf(verb: string): string | undefined {
  return RESULTS.get(verb);
}

/** Whether `state` is what `verb` leads to, as APPROVED is for "approve" and "Checked in" for "check in". */
export function leadsTo(verb: string, state: string): boolean {
  const [stem = '', ...particles] = verb.split(' ');
  const value = state.toLowerCase().replace(/[\s_]+/g, '-');
  const past = [stem, `${stem}d`, `${stem}ed`, `${stem}${stem.at(-1)}ed`, stem.replace(/y$/, 'ied'), IRREGULAR[stem]];
  const kindred = KINDRED_STATES.find(([first]) => first === verb) ?? [];
  return past.some((form) => [form, ...particles].join('-') === value) || kindred.includes(value);
}
