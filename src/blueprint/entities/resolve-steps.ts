import { isChoiceName, typeOfName } from '../language/field-types.ts';
import { readMentions } from '../language/mentions.ts';
import { couldBeRecord, isVague, keyOf, keyWordsOf, type Noun, readNoun } from '../language/nouns.ts';
import { resultOf } from '../language/verbs.ts';
import { cutAt, DETERMINER, lastWord, pluralOf, stemsOf } from '../language/words.ts';
import type { LiveModule } from '../live-modules.ts';
import { inSentence } from '../names.ts';
import { mentionsOf, type Step, type Story } from '../story.ts';
import type { Catalog } from './catalog.ts';
import { cite, type Draft, findField } from './draft.ts';

const MAKING = new Set(['create', 'manage', 'configure', 'import']);
const RELATION = new RegExp(
  `(?:^| )(?:to|for|of|on|in|into|against|under|from|at|with|by) (?=${DETERMINER} |\\w+s\\b)`,
  'gi',
);
/** These make a record only if nothing else does: to start a task is not to create it. */
const LIGHT_VERB = /^(?:take|give|make|leave|place|start|offer|host|save|store|plan|schedule|post|report|attach)$/;
const FILING = /^(?:submit|file|log|raise|lodge|write|record|draft|upload|add|manage)$/;

export function isReportModule({ name }: LiveModule): boolean {
  return /\b(?:report(?:s|ing)?|analytics)\b/i.test(name);
}

/** Finds or makes the entity of every step. Stories that make records go first, since they name them best. */
export function resolveSteps(stories: readonly Story[], modules: readonly LiveModule[], catalog: Catalog): void {
  const resolver = new Resolver(catalog, modules, stories);
  for (const story of stories) story.steps = story.steps.flatMap((step) => resolver.unfold(step, story));
  const steps = stories.flatMap((story) => story.steps.map((step) => ({ story, step })));
  const rank = ({ step }: { step: Step }): number =>
    Number(!MAKING.has(step.kind ?? '')) * 2 + Number(isPartLike(step));
  for (const { step, story } of steps.toSorted((a, b) => rank(a) - rank(b))) resolver.resolve(step, story);
  for (const { step, story } of steps) {
    if (!step.draft) continue;
    const named = [step.noun?.owner, ...nounsIn(step.tail)].map(
      (noun) => noun && catalog.find(noun.name, story.module),
    );
    // In "rate a course and leave a review", the review is of the course.
    const [first] = story.steps;
    if (step.kind === 'create' && first?.kind === 'act') named.push(first.draft);
    step.related = [...new Set(named)].filter((each): each is Draft => !!each && each !== step.draft);
    cite(step.draft.entity, story.intent.key);
  }
}

export function nounsIn(tail: string): Noun[] {
  return [...tail.matchAll(RELATION)].flatMap(({ 0: opening, index }) => {
    const { noun } = readNoun(cutAt(tail.slice(index + opening.length), /, /)[0]);
    return [noun, noun?.owner].filter((each) => each !== undefined);
  });
}

/** Whether its object may be only a part of a record, which must then be known first. */
function isPartLike({ noun, kind, verb }: Step): boolean {
  return !noun || !kind || kind === 'act' || LIGHT_VERB.test(verb) || noun.owner !== undefined || isFieldLike(noun);
}

function isFieldLike({ name }: Noun): boolean {
  return isChoiceName(name) || typeOfName(name) !== 'text';
}

class Resolver {
  private readonly made = new Set<Draft>();
  private readonly namesakes: Map<string, LiveModule>;
  /** The last words of each module's name and of its stories' objects. */
  private readonly heads = new Map<LiveModule, Set<string>>();

  constructor(
    private readonly catalog: Catalog,
    modules: readonly LiveModule[],
    stories: readonly Story[],
  ) {
    for (const module of modules) this.heads.set(module, new Set(stemsOf(module.name)));
    for (const { module, steps } of stories) {
      for (const { noun } of steps) if (noun) this.heads.get(module)?.add(keyWordsOf(noun.name).at(-1) ?? '');
    }
    this.namesakes = new Map(stories.map(({ module }) => [keyOf(module.name), module]));
  }

  /** One step for each object, with forms and reports told apart from records. */
  unfold(step: Step, story: Story): Step[] {
    const { noun, others } = step;
    if (!noun) return [step];
    const whole = [noun, ...others].map(({ name }) => name).join(' and ');
    if (others.length > 0 && keyOf(whole) === keyOf(story.module.name) && story.statements.length > 0) {
      return [{ ...step, noun: { ...noun, name: whole }, others: [] }];
    }
    // With one list of fields, "reviews and ratings" are one kind of record.
    const groups = new Set(story.statements.flatMap((each) => (each.kind === 'fields' ? each.subject : [])));
    const nouns = groups.size === 1 ? [noun] : [noun, ...others];
    return nouns.map((each): Step => {
      const single = { ...step, noun: each, others: [], related: [] };
      if (each.aspect === 'form')
        return {
          ...single,
          kind: 'create',
          verb: 'submit',
          noun: { ...each, name: each.name.replace(/^contact$/i, 'contact message'), countable: true },
        };
      return each.aspect === 'order' && /^(?:edit|manage|configure|create)$/.test(step.kind ?? '')
        ? { ...single, kind: 'reorder' }
        : single;
    });
  }

  resolve(step: Step, story: Story): void {
    const { module } = story;
    if (this.isReport(step, story)) {
      step.kind = 'report';
      return;
    }
    if (step.kind === 'report') step.kind = step.verb === 'generate' && step.noun?.countable ? 'create' : undefined;
    if (
      !step.noun ||
      (isVague(step.noun.name) && !this.catalog.local(step.noun.name, module) && !step.noun.countable)
    ) {
      const speaksOfMain = step.noun
        ? step.kind !== undefined && step.kind !== 'act'
        : step.kind === 'list' && /^by /.test(step.text);
      if (speaksOfMain) step.draft = this.catalog.mainOf(module);
      return;
    }
    if (this.resolveResult(step, step.noun, story) || this.resolveAttribute(step, step.noun, story)) return;
    const { noun } = step;
    const isMaking = MAKING.has(step.kind ?? '');
    const home = this.namesakes.get(keyOf(noun.name));
    step.draft = this.catalog.local(noun.name, module) ?? this.modelled(noun, step, story);
    if (!isMaking || home) step.draft ??= this.catalog.find(noun.name, module);
    if (!isMaking || !mentionsOf(story, step).length) step.draft ??= this.shorter(noun, module, isMaking);
    if (step.draft) this.keepConjunction(step.draft, noun);
    else if (this.deservesEntity(noun, step, story)) step.draft = this.add(noun, step.verb, home ?? module);
    else this.resolveErrand(step, noun, story);
    if (!step.draft || !isMaking) return;
    if (
      this.made.has(step.draft) &&
      LIGHT_VERB.test(step.verb) &&
      mentionsOf(story, step).length < 2 &&
      !/^(?:post|report|place|make|leave)$/.test(step.verb)
    )
      step.kind = 'act';
    if (!LIGHT_VERB.test(step.verb) && step.kind !== 'import') this.made.add(step.draft);
  }

  /** What is requested or applied for also goes by "leave request" and "leave application". */
  private add({ name, countable }: Noun, verb: string, module: LiveModule): Draft {
    const isAskedFor = /^(?:request|apply for)$/.test(verb) && !/(?:request|application)$/i.test(name);
    const draft = this.catalog.add(isAskedFor && !countable ? `${name} request` : name, module, 'inferred');
    for (const alias of isAskedFor ? [name, `${name} request`, `${name} application`] : [])
      this.catalog.alias(draft, alias);
    return draft;
  }

  /** A model's ProductService is the stories' "product and service". */
  private keepConjunction({ entity }: Draft, { name }: Noun): void {
    const [first, second, ...more] = entity.label.split(' ');
    if (more.length > 0 || !name.toLowerCase().startsWith(`${first} and ${second}`.toLowerCase())) return;
    entity.label = `${first} and ${second}`;
    entity.pluralLabel = pluralOf(entity.label);
  }

  /** "Send a reminder to a member" and "reset a user's password" are done to the member and the user. */
  private resolveErrand(step: Step, noun: Noun, { module }: Story): void {
    if ((step.kind !== 'act' && step.kind !== 'export' && (step.kind || !noun.owner)) || !couldBeRecord(noun)) return;
    const draft = [noun.owner, ...nounsIn(step.tail)]
      .map((each) => each && !each.plural && this.catalog.find(each.name, module))
      .find(Boolean);
    if (draft) Object.assign(step, { draft, kind: 'act', verb: `${step.verb} ${inSentence(noun.name)}` });
  }

  private isReport({ noun, verb, kind }: Step, { module }: Story): boolean {
    if (!noun || kind === 'act' || kind === 'delete' || kind === 'edit') return false;
    if (!/\breport$/i.test(noun.name))
      return (
        isReportModule(module) &&
        !MAKING.has(kind ?? '') &&
        /^(?:summary|breakdown|statement|total)$/i.test(lastWord(noun.name))
      );
    const isRecord =
      FILING.test(verb) || (verb === 'create' && !isReportModule(module) && keyOf(noun.name) !== 'report');
    return !isRecord && (kind === 'report' || !this.catalog.local(noun.name, module));
  }

  /** To reserve a room is to create a reservation, in a module that speaks of reservations. */
  private resolveResult(step: Step, noun: Noun, { module }: Story): boolean {
    const result = resultOf(step.verb);
    const isSpokenOf = result && (this.heads.get(module)?.has(result) || this.catalog.local(result, module));
    const head = keyWordsOf(noun.name).at(-1) ?? '';
    const isAskedFor =
      /^(?:request|apply for)$/.test(step.verb) &&
      stemsOf(module.name).includes(head) &&
      !stemsOf(module.name).includes(result ?? '');
    if (!result || !isSpokenOf || head === result || isAskedFor) return false;
    const draft =
      this.catalog.local(result, module) ??
      this.catalog.add(keyWordsOf(module.name).at(-1) === result ? keyOf(module.name) : result, module, 'inferred');
    Object.assign(step, {
      kind: 'create',
      draft,
      about: noun,
      noun: { name: result, plural: false, countable: true, own: false },
    });
    return true;
  }

  /** "The status of an order", "the order status" and "a photo to a product" are fields. */
  private resolveAttribute(step: Step, noun: Noun, story: Story): boolean {
    const { module } = story;
    if (this.catalog.find(noun.name, module) || step.kind === 'manage' || step.kind === 'list') return false;
    const isUpload = /^(?:image|file)$/.test(typeOfName(noun.name)) && mentionsOf(story, step).length === 0;
    const isChange =
      step.kind === 'edit' ||
      (step.kind === 'view' && !noun.plural) ||
      (/^(?:assign|record|enter)$/.test(step.verb) && isChoiceName(noun.name));
    if (!isUpload && !(isChange && (noun.owner || isFieldLike(noun)))) return false;
    const prefix = noun.name.split(' ').slice(0, -1).join(' ');
    const owners = [noun.owner, ...nounsIn(step.tail)].flatMap((each) => each?.name ?? []);
    const draft = [...owners, prefix].map((name) => name && this.catalog.findLoosely(name, module)).find(Boolean);
    const isOnlyShown = step.kind === 'view' && !isFieldLike(noun) && !(draft && findField(draft, noun.name));
    const owner =
      draft ||
      (noun.owner && !isOnlyShown && couldBeRecord(noun.owner)
        ? this.catalog.add(noun.owner.name, module, 'inferred')
        : undefined);
    if (!owner || isOnlyShown || !couldBeRecord(noun)) return false;
    step.draft = owner;
    step.attributes = readMentions(noun.name).map((mention) => ({ ...mention, many: noun.plural && isUpload }));
    if (step.kind !== 'view') step.kind = isUpload || isChoiceName(noun.name) ? 'act' : 'edit';
    step.noun = { ...(noun.owner ?? noun), plural: false };
    return true;
  }

  /** The model's entity for a noun that is not its name: the one that cites the story, or has the story's fields. */
  private modelled(noun: Noun, step: Step, story: Story): Draft | undefined {
    const drafts = this.catalog
      .of(story.module)
      .filter(({ entity }) => entity.origin === 'model' && entity.kind === 'collection');
    if (drafts.length === 0 || !couldBeRecord(noun) || this.catalog.find(noun.name, story.module)) return undefined;
    const mentions = mentionsOf(story, step);
    const citing = drafts.filter(({ entity }) => entity.sources.includes(story.intent.key));
    const isBorrowed = drafts.every(({ entity, keys }) => entity.sources.length === 0 || keys.size > 1);
    const shared = (draft: Draft): number => mentions.filter(({ name }) => findField(draft, name, 1)).length;
    const candidates =
      citing.length > 0 ? citing : drafts.filter((draft) => isBorrowed && shared(draft) * 2 > mentions.length);
    const [best] = candidates.toSorted((a, b) => shared(b) - shared(a));
    if (best) this.catalog.alias(best, noun.name);
    return best;
  }

  /** An "urgent ticket" is a ticket. To make one, only a single word may stand before the name of a local entity. */
  private shorter({ name }: Noun, module: LiveModule, isMaking: boolean): Draft | undefined {
    const found = this.catalog.findLoosely(name, module);
    return isMaking && (found?.module !== module || keyOf(name) === keyOf(module.name)) ? undefined : found;
  }

  private deservesEntity(noun: Noun, step: Step, story: Story): boolean {
    const isNamesake = keyOf(noun.name) === keyOf(story.module.name);
    const hasFields = mentionsOf(story, step).length > 1;
    if (
      !step.kind ||
      !(couldBeRecord(noun) || (FILING.test(step.verb) && (hasFields || /\S report$/i.test(noun.name))))
    )
      return false;
    // A menu or a page is a record only where the PRD dwells on it.
    if (!couldBeRecord({ ...noun, countable: false }) && !hasFields && !this.isSpokenOfTwice(noun, story)) return false;
    if (isNamesake || hasFields || step.kind === 'configure' || step.kind === 'manage') return true;
    if (step.kind === 'create' || step.kind === 'edit')
      return noun.countable || this.isSpokenOfTwice(noun, story) || /setting|preference/i.test(noun.name);
    if (step.kind === 'list' && !noun.plural) return this.isSpokenOfTwice(noun, story);
    if (step.kind === 'act')
      return noun.countable && !resultOf(step.verb) && this.catalog.of(story.module).length === 0;
    return step.kind === 'view' ? noun.plural || noun.aspect !== undefined : noun.countable && step.kind !== 'export';
  }

  private isSpokenOfTwice({ name }: Noun, { module }: Story): boolean {
    const head = keyWordsOf(name).at(-1) ?? '';
    return (
      stemsOf(module.name).includes(head) ||
      module.requirements.filter(({ text }) => stemsOf(text).includes(head)).length > 1
    );
  }
}
