import type { FieldType, Option } from '../entity.ts';
import { labelOf } from '../names.ts';
import { anyOf, remembered, stemsOf } from './words.ts';

const endsIn = (words: string): RegExp => new RegExp(`(?:^| )${anyOf(words)}$`);

/** Tried in order on the singular words of a field's name. */
const TYPES_BY_NAME: [FieldType, RegExp][] = [
  [
    'boolean',
    /^(?:is|has|can|allow|require|whether) |(?:^| )(?:flag|active|enabled|featured|published|verified|consent|billable|visible)$/,
  ],
  ['password', endsIn('password passphrase')],
  ['email', endsIn('email e_mail email_address')],
  ['phone', endsIn('phone telephone mobile fax (?:phone|telephone|mobile|contact|fax)_(?:number|no)')],
  [
    'image',
    /(?:^| )(?:image|photo|photograph|picture|logo|avatar|thumbnail|banner|screenshot|cover)(?: path| url| data| file)?$/,
  ],
  ['url', endsIn('url link website homepage')],
  ['file', /(?:^| )(?:file|attachment|document|pdf|resume|cv|receipt|scan|certificate|video)(?: path)?$/],
  ['icon', endsIn('icon')],
  ['color', endsIn('color colour')],
  ['dateTime', /(?:date (?:and )?time|datetime|timestamp|\w at)$/],
  ['date', /^date |(?:^| )(?:date|deadline|birthday|dob|expiry|day|\w+ed on|valid (?:from|until|to))$/],
  ['integer', /\bnumber of |(?:lead|prep|preparation|cooking|cook) time$/],
  ['time', endsIn('time')],
  ['percent', endsIn('percent percentage discount progress probability (?:tax|interest|vat|commission)_rate')],
  [
    'money',
    endsIn(
      'price cost amount fee salary budget total subtotal balance fare rent deposit premium revenue wage fine charge rate (?:daily|monthly|annual|spending)_cap allowance commission tip (?:credit|spending)_limit (?:deal|estimated|order|contract|market|insured)_value',
    ),
  ],
  ['rating', endsIn('rating star')],
  [
    'integer',
    endsIn(
      'quantity qty count capacity age year stock seat point score duration minute mileage odometer reading level (?:display|sort)_order sequence floor bedroom bathroom threshold limit serving credit calorie attendee headcount party_size mark night',
    ),
  ],
  [
    'decimal',
    endsIn('weight height width length depth area distance hour temperature latitude longitude volume litre liter'),
  ],
  [
    'longText',
    endsIn(
      'description note comment remark summary message body content review bio biography reason instruction detail feedback answer address justification symptom diagnosis finding agenda abstract letter response reply requirement resolution allergy problem special_request observation recommendation cause fault what_happened concern complaint ingredient',
    ),
  ],
  ['integer', /^(?:max|min)(?:imum)? /],
];

const CHOICE = endsIn(
  'status state stage type kind category priority severity level role tier method mode gender frequency condition outcome channel size unit format difficulty plan source result grade rating currency urgency shift visibility species',
);
const STATUS = endsIn('status state stage');

const TONES: [Option['tone'], RegExp][] = [
  [
    'danger',
    /reject|fail|cancel|expir|overdue|block|suspend|denied|declin|error|urgent|critical|lost|void|banned|terminat|no show|damaged|out of|lapsed|absent|breach|missed|bounced|^poor$/,
  ],
  ['neutral', /draft|inactive|archiv|closed|disabled|retired|^un|^not |^low$|withdrawn/],
  ['warning', /pending|wait|review|hold|^high$|partial|due|maintenance|paused|requested|repair|frozen|^late$|refunded/],
  [
    'success',
    /active|approv|complet|done|paid|publish|resolv|deliver|success|confirm|accept|available|won|verified|enabled|passed|hired|returned|settled|solved|reimbursed|^present$|^good$/,
  ],
];

const GOES_OUT = /deliver|shipped|dispatch|transit|^sent|^sold|^paid|submitted/i;

export const typeOfName = remembered((name): FieldType => {
  const words = stemsOf(
    name.replace(/ (?:in|per|on) \w+$| (?:required|needed|worked|spent|paid|due|used|received|ordered)$/, ''),
  ).join(' ');
  if (/^(?:ip|mac|web) address$/.test(words)) return 'text';
  return TYPES_BY_NAME.find(([, pattern]) => pattern.test(words))?.[0] ?? 'text';
});

/** Whether a field of this name usually holds one of a few values. */
export function isChoiceName(name: string): boolean {
  return CHOICE.test(stemsOf(name).join(' '));
}

export function isStatusName(name: string): boolean {
  return STATUS.test(stemsOf(name).join(' '));
}

/** A returned loan has ended well. What is returned after it was sent or sold has not. */
export function inContext(options: readonly Option[]): Option[] {
  const goesOut = options.some(({ label }) => GOES_OUT.test(label));
  return options.map((option) => (goesOut && /^returned/i.test(option.label) ? { ...option, tone: 'danger' } : option));
}

export function optionOf(value: string, description?: string): Option {
  const words = value.toLowerCase().replace(/[_-]/g, ' ');
  const tone = TONES.find(([, pattern]) => pattern.test(words))?.[0] ?? 'info';
  const isCode = /^[A-Z]{2,3}$/.test(value) && !/^(?:NEW|LOW|WON|YES|NO|OFF|ON|DUE|CAR|VAN|DOG|CAT)$/.test(value);
  const label = isCode ? value : labelOf(value === value.toUpperCase() ? value.toLowerCase() : value);
  return { value, label, ...(description && { description }), tone };
}
