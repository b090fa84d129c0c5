import { couldBeRecord, isVague, keyOf, keyWordsOf, type Noun } from '../language/nouns.ts';
import { resultOf } from '../language/verbs.ts';
import { stemsOf } from '../language/words.ts';
import type { LiveModule } from '../live-modules.ts';
import { mentionsOf, type Step, type Story } from '../story.ts';
import type { Catalog } from './catalog.ts';
import { cite, type Draft } from './draft.ts';
import { findModelled, keepConjunction } from './model-names.ts';
import { isFieldLike, nounsIn, resolveAssignment, resolveAttribute, resolveErrand } from './part-steps.ts';
import { FILING, findCreations, isReport, MAKING, unfold } from './step-kinds.ts';

/** These make a record only if nothing else does: to start a task is not to create it. */
const LIGHT_VERB = /^(?:take|give|make|leave|place|start|offer|host|save|store|plan|schedule|post|report|attach)$/;
/** One story that only saves or gives something does not make it a kind of record. */
const PASSING_VERB = /^(?:take|give|start|offer|save|store|build)$/;

/** To book another module's room makes a booking, but to book its appointment makes the appointment. */
const HIRING_VERB = /^(?:book|reserve|rent|borrow|lend|apply for)$/;
const OCCASION =
  /^(?:appointment|visit|viewing|meeting|consultation|shipment|delivery|collection|job|interview|inspection|repair|call)$/;

/** Finds or makes the entity of every step. Stories that make records go first, since they name them best. */
export function resolveSteps(stories: readonly Story[], modules: readonly LiveModule[], catalog: Catalog): void {
  const resolver = new Resolver(catalog, modules, stories);
  for (const story of stories) story.steps = story.steps.flatMap((step) => unfold(step, story));
  findCreations(stories);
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

/** Whether its object may be only a part of a record, which must then be known first. */
function isPartLike({ noun, kind, verb }: Step): boolean {
  return !noun || !kind || kind === 'act' || LIGHT_VERB.test(verb) || noun.owner !== undefined || isFieldLike(noun);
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

  resolve(step: Step, story: Story): void {
    const { module } = story;
    if (isReport(step, story, this.catalog)) {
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
    if (this.resolveResult(step, step.noun, story) || resolveAssignment(step, step.noun, story, this.catalog)) return;
    if (resolveAttribute(step, step.noun, story, this.catalog)) return;
    const { noun } = step;
    const isMaking = MAKING.has(step.kind ?? '');
    const home = this.namesakes.get(keyOf(noun.name));
    step.draft = this.catalog.local(noun.name, module) ?? findModelled(noun, step, story, this.catalog);
    if (!isMaking || home) step.draft ??= this.catalog.find(noun.name, module);
    if (!isMaking || !mentionsOf(story, step).length) step.draft ??= this.shorter(noun, module, isMaking);
    // To browse the menu, in a module of that name, is to list its dishes.
    if (step.kind === 'list' && home === module) step.draft ??= this.catalog.mainOf(module);
    if (step.draft) keepConjunction(step.draft, noun);
    else if (this.deservesEntity(noun, step, story)) step.draft = this.add(noun, step.verb, home ?? module);
    else resolveErrand(step, noun, story, this.catalog);
    if (!step.draft || !isMaking) return;
    const [, collection = ''] = /^to my (\w+(?: list)?)$/i.exec(step.tail) ?? [];
    if (collection && this.made.has(step.draft) && !this.catalog.find(collection, module)) {
      Object.assign(step, { kind: 'act', verb: `${step.verb} to ${collection}` });
    }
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

  /** To reserve a room is to create a reservation, in a module that speaks of reservations. */
  private resolveResult(step: Step, noun: Noun, { module }: Story): boolean {
    const result = resultOf(step.verb);
    const isSpokenOf = result && (this.heads.get(module)?.has(result) || this.catalog.local(result, module));
    const head = keyWordsOf(noun.name).at(-1) ?? '';
    const isAskedFor =
      /^(?:request|apply for)$/.test(step.verb) &&
      stemsOf(module.name).includes(head) &&
      !stemsOf(module.name).includes(result ?? '');
    const home = this.catalog.find(noun.name, module)?.module ?? this.moduleNamedFor(head, module);
    const isHired = HIRING_VERB.test(step.verb) && home !== module && !(step.verb === 'book' && OCCASION.test(head));
    if (!result || !(isSpokenOf || isHired) || head === result || isAskedFor) return false;
    const isNamesake =
      keyWordsOf(module.name).at(-1) === result || (!isSpokenOf && /^(?:stay|hire|let)$/.test(keyOf(module.name)));
    const name = isNamesake ? keyOf(module.name) : result;
    const draft =
      this.catalog.local(result, module) ??
      this.catalog.local(name, module) ??
      this.catalog.add(name, module, 'inferred');
    Object.assign(step, {
      kind: 'create',
      draft,
      about: noun,
      noun: { name: result, plural: false, countable: true, own: false },
    });
    return true;
  }

  private moduleNamedFor(word: string, preferred: LiveModule): LiveModule {
    return [preferred, ...this.heads.keys()].find(({ name }) => stemsOf(name).includes(word)) ?? preferred;
  }

  /** An "urgent ticket" is a ticket. But to create a "purchase order" is not to create another module's order. */
  private shorter({ name }: Noun, module: LiveModule, isMaking: boolean): Draft | undefined {
    const found = this.catalog.findLoosely(name, module);
    // In a module called Job Cards, "my jobs" are job cards.
    if (!found && !isMaking && keyOf(module.name).startsWith(`${keyOf(name)} `))
      return this.catalog.local(module.name, module);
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
    if (PASSING_VERB.test(step.verb)) return this.isSpokenOfTwice(noun, story);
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
