import { allTextsOf } from '../../blueprint/intent-text.ts';
import type { Intent } from '../../blueprint/requirement.ts';
import { type Ledger, note, wholeText } from './ledger.ts';
import type { Method, ModulePlan, Property, Resource } from './plan.ts';

/** Words that mark logic beyond any annotation, however well the rest of the sentence is covered. */
const LOGIC =
  /\b(?:automatic\w*|generat\w+|calculat\w+|comput\w+|unless|except|only (?:if|when|after|while)|(?:when|once|after|while) (?:a|an|the)\b.{0,30}\b(?:is|are|has)|will (?:not )?be (?:shown|displayed|sent|prompted)|per (?!page)\w+|notif\w+|within)\b/i;
/** In a story, words that leave a value for the system to work out. */
const COMPUTED = /\b(?:automatically|(?:calculated|computed|derived) (?:by|from|as)|determined by the system)\b/i;
const NEXT_DEMAND = /[.;] |,? (?:and|but) (?=(?:\S+ ){0,6}?(?:must|shall|should|cannot)\b)/i;
const DEMAND = /\b(?:must|shall|should|cannot)\b/i;
const BARE_OPTIONS = /^[^.]{1,60}: \(\w+(?: \(default\))?(?:; \w+(?: \(default\))?)*\)$/;
const AT_START_UP = /\bstart-?up\b/i;
/** What a rule can ask of a field, and whether the field's code does it. */
const CHECKS: [RegExp, (property: Property, text: string) => boolean][] = [
  [/\bcharacters?\b/i, ({ field: { limits } }, text) => states(text, limits.maxLength, limits.minLength)],
  [/\bpixels?\b|\d ?px\b/i, ({ field }) => field.limits.width !== undefined && field.entry === 'person'],
  [/\bvalid\b/i, ({ constraints }) => constraints.some((each) => /^@(?:Email|Pattern)/.test(each))],
  [
    /\b(?:between|at least|at most|than|exceed|negative|positive)\b/i,
    ({ field: { limits } }, text) => states(text, limits.min, limits.max),
  ],
  [BARE_OPTIONS, ({ valueType }) => valueType?.options !== undefined],
  [/\bunique\b/i, ({ field }) => field.unique],
  [/\b(?:after|before)\b/i, ({ field }) => field.limits.after !== undefined],
  [/\b(?:required|mandatory)\b/i, ({ field }) => field.required],
  [/\bcannot be changed\b/i, ({ field }) => field.entry === 'once'],
  [
    /\b(?:as follows|one of|either)\b|^[\w ]{1,60} (?:is|are|can be) [^.]+ or /i,
    ({ valueType }) => valueType?.options !== undefined,
  ],
];
const VERBS: [RegExp, (resource: Resource) => (Method | undefined)[]][] = [
  [/\bcan (?:access|perform)\b/i, ({ listings, create, update, remove }) => [...listings, create, update, remove]],
  [/\b(?:delet|remov)/i, ({ remove }) => [remove]],
  [/\bupload|\bthumbnail/i, ({ create, update }) => [create, update]],
  [/\b(?:list|sort|search|filter|grid|cards?\b)/i, ({ listings }) => listings],
  [/\b(?:new|first|initial|default)\b/i, ({ create }) => [create]],
];

/** Finds what enforces each of a module's requirements, and quotes the rest at the methods that must. */
export function placeRules(home: ModulePlan, resources: readonly Resource[], ledger: Ledger): void {
  for (const intent of home.module.requirements) {
    const { key, category } = intent;
    if (category === 'reference') ledger.serve([key], note('reference'));
    else if (category === 'test') ledger.leave(home, `${home.stem}AcceptanceTest`, 'test', [key]);
    else if (category !== 'story') placeRule(intent, home, resources, ledger);
    else if (!ledger.isServed(key) || hidesLogic(intent, home)) leaveOpen(intent, home, ownersOf(intent, home), ledger);
  }
}

/** A story's method stores what its form holds, which is too little if a sub-bullet or update has a value worked out. */
function hidesLogic(intent: Intent, home: ModulePlan): boolean {
  const [, ...details] = allTextsOf(intent);
  return details.some((text) => COMPUTED.test(text)) && !isLeft(intent, home);
}

function isLeft(intent: Intent, { work }: ModulePlan): boolean {
  const text = wholeText(intent);
  return work.some(({ quotes }) => quotes.some((quote) => quote.text === text));
}

/** The module's resources, starting with those that a story writes. */
function ownersOf({ key }: Intent, { resources }: ModulePlan): Resource[] {
  const written = resources.filter(({ create, update }) =>
    [create, update].some((each) => each?.sources.includes(key)),
  );
  return [...written, ...resources];
}

function placeRule(intent: Intent, home: ModulePlan, resources: readonly Resource[], ledger: Ledger): void {
  const { key } = intent;
  const text = wholeText(intent);
  const all = home.resources.flatMap((resource) => resource.properties.map((property) => ({ resource, property })));
  const cited = all.filter(({ property }) => property.field.sources.includes(key));
  // A model's field cites only what its author listed, so one that the rule names counts too.
  const concerned = cited.length > 0 ? cited : all.filter(({ property }) => mentions(text, property.field.label));
  const asked = CHECKS.filter(([pattern]) => pattern.test(text));
  const checked = concerned.filter(({ property }) => asked.some(([, holds]) => holds(property, text)));
  const structures = structuresFor(intent, home, resources);
  const fields = (checked.length > 0 ? checked : cited).map(
    ({ resource, property }) => `\`${resource.stem}Entity.${property.name}\``,
  );
  if (fields.length > 0)
    ledger.serve([key], note(checked.length > 0 ? 'validated' : 'stored', { fields: fields.join(', ') }));
  for (const structure of structures) ledger.serve([key], structure);
  const isCovered = structures.length > 0 || (checked.length > 0 && meetsEveryDemand(text, checked));
  if (isLeft(intent, home) || (isCovered && !LOGIC.test(text) && intent.updates.length === 0)) return;
  const named = home.resources.filter(({ entity }) => entity && mentions(text, entity.label));
  leaveOpen(intent, home, [...named, ...cited.map(({ resource }) => resource), ...home.resources], ledger);
}

/** One check is not enough for "the start must be before the end, and both must be in the future". */
function meetsEveryDemand(text: string, checked: readonly { property: Property }[]): boolean {
  return text
    .split(NEXT_DEMAND)
    .filter((clause) => DEMAND.test(clause))
    .every((clause) =>
      CHECKS.some(
        ([pattern, holds]) => pattern.test(clause) && checked.some(({ property }) => holds(property, clause)),
      ),
    );
}

/** What serves a rule about lists, single records or deleting. */
function structuresFor({ key, text }: Intent, home: ModulePlan, resources: readonly Resource[]): string[] {
  const isAboutLists = /\b(?:sorted|ordered|per page|paginat\w+|cards?|grid)\b/i.test(text);
  const isAboutOne = /\b(?:single|only one)\b.{0,40}\brecord\b/i.test(text);
  const referrers = /\b(?:cannot|can't|not) be (?:deleted|removed)\b/i.test(text) ? resources : [];
  const restricts = ({ entity: referrer, properties }: Resource): boolean =>
    properties.some(({ field }) => {
      const target = home.module.entities.find(({ slug }) => slug === field.target);
      const isNamed =
        target && referrer && mentions(text, target.label) && mentions(text, referrer.label.split(' ')[0] ?? '');
      return field.onTargetDelete !== 'cascade' && !field.many && target && (field.sources.includes(key) || isNamed);
    });
  return [
    ...home.resources.flatMap(({ entity, stem, listings }) => [
      ...listings
        .filter(({ sources }) => isAboutLists && sources.includes(key))
        .map(({ name }) => `\`${stem}Service.${name}\``),
      ...(entity?.kind === 'single' && isAboutOne ? [`\`${stem}ServiceImpl.single\``] : []),
    ]),
    ...referrers.filter(restricts).map(({ stem }) => `\`${stem}Records.beforeDelete\``),
  ];
}

function leaveOpen(intent: Intent, home: ModulePlan, candidates: readonly Resource[], ledger: Ledger): void {
  const quotes = ledger.quotes([intent.key]);
  for (const resource of AT_START_UP.test(intent.text) ? [] : candidates) {
    const methods = methodsFor(intent, resource);
    if (methods.length === 0) continue;
    for (const method of methods) method.rules.push(...quotes);
    ledger.leave(home, `${resource.stem}ServiceImpl.${methods.map(({ name }) => name).join(', ')}`, 'rule', [
      intent.key,
    ]);
    return;
  }
  home.rules.push(...quotes);
  ledger.leave(home, `${home.package}/package-info.java`, 'moduleRule', [intent.key]);
}

function methodsFor({ text }: Intent, resource: Resource): Method[] {
  const present = (methods: (Method | undefined)[]): Method[] => methods.filter((method) => method !== undefined);
  const words = text.toLowerCase().match(/[a-z]+/g) ?? [];
  const acting = resource.actions.filter(({ name, kind }) => {
    const verb = kind === 'editProfile' ? 'profile' : (/^[a-z]+/.exec(name)?.[0].replace(/e$/, '') ?? '');
    return kind !== 'custom' && verb.length > 2 && words.some((word) => word.startsWith(verb));
  });
  const byVerb = VERBS.filter(([pattern]) => pattern.test(text)).map(([, pick]) => present(pick(resource)));
  return [acting, ...byVerb, present([resource.create, resource.update])].find((methods) => methods.length > 0) ?? [];
}

function mentions(text: string, label: string): boolean {
  return text.toLowerCase().includes(label.toLowerCase());
}

/** Whether a limit in the code is the one in the text. */
function states(text: string, ...limits: (number | undefined)[]): boolean {
  const numbers = (text.replaceAll(',', '').match(/-?\d+(?:\.\d+)?/g) ?? []).map(Number);
  return limits.some((limit) => limit !== undefined && numbers.includes(limit));
}
