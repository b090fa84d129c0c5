import { allTextsOf } from '../intent-text.ts';
import { typeOfName } from '../language/field-types.ts';
import { readDetail, readMentions } from '../language/mentions.ts';
import { couldBeRecord, readNoun } from '../language/nouns.ts';
import { filtersIn, readBullets, readStatements, type Statement } from '../language/statements.ts';
import { lastWord, sentencesOf, withoutDeterminers } from '../language/words.ts';
import type { LiveModule } from '../live-modules.ts';
import type { Intent } from '../requirement.ts';
import { inlineMentions, isListing, type Step, type Story } from '../story.ts';
import { applyRule, applyValues, type Context, entityFor, referenceTo } from './apply-rules.ts';
import { applyAddition, applyRemoval } from './apply-updates.ts';
import type { Catalog } from './catalog.ts';
import { addField, cite, type Draft, findField } from './draft.ts';
import { noteListing } from './listing-hints.ts';
import { stateFields } from './state-fields.ts';

/** What defines fields is read before what only refers to them, and updates last, whatever the PRD's order. */
const STAGES = [
  'form',
  'relations',
  'values',
  'details',
  'columns',
  'filters',
  'tabs',
  'rule',
  'update',
  'listing',
] as const;
type Stage = (typeof STAGES)[number];
type Schedule = (stage: Stage, task: () => void) => void;

/** Gives the catalog's entities the fields, rules and list settings that the requirements state. */
export function inferFields(
  modules: readonly LiveModule[],
  stories: ReadonlyMap<string, Story>,
  catalog: Catalog,
): void {
  const tasks = new Map<Stage, (() => void)[]>(STAGES.map((stage) => [stage, []]));
  const schedule: Schedule = (stage, task) => tasks.get(stage)?.push(task);
  for (const module of modules) {
    for (const intent of module.requirements) {
      if (intent.category === 'reference' || intent.category === 'test') continue;
      scheduleIntent(
        intent,
        stories.get(intent.key),
        { catalog, module, source: intent.key, isAboutQuality: intent.category === 'nfr' },
        schedule,
      );
    }
  }
  for (const task of [...tasks.values()].flat()) task();
}

function scheduleIntent(intent: Intent, story: Story | undefined, place: Context, schedule: Schedule): void {
  const { catalog, module, source } = place;
  const lead = story?.steps.find(({ draft }) => draft);
  const isElsewhere = story && (story.access.length > 0 || story.steps.some(({ kind }) => kind === 'report'));
  if (isElsewhere && !lead) return;
  const context = { ...place, topic: lead?.draft, roles: story?.roles };
  const named = (text: string): Draft | undefined =>
    context.topic ?? catalog.namedIn(text, module) ?? catalog.mainOf(module);
  const struck = (module.struckDetails.get(source) ?? []).flatMap((text) => readDetail({ text, details: [] }));
  named(intent.text)?.gone.push(...struck.map(({ name }) => name));

  for (const step of story?.steps ?? []) if (step.draft) scheduleStep(step, step.draft, context, schedule);
  // The sub-bullets of a verb such as "reject" are its inputs, and those of an unmatched story are nobody's fields.
  const definesFields = lead !== undefined && lead.kind !== undefined && lead.kind !== 'act';
  const later = story ? sentencesOf(intent.text).slice(story.steps.length > 0 ? 1 : 0) : [];
  const statements = story
    ? [
        ...later.flatMap((text) => readStatements({ text, details: [] })),
        ...story.statements.filter((each) => definesFields || each.kind !== 'fields' || each.subject !== ''),
      ]
    : readStatements(intent);
  if (lead && /\btabs\b/i.test(intent.text))
    statements.push(...readStatements(intent).filter(({ kind }) => kind === 'tabs'));
  const isOnlyList = story?.steps.length === 1 && lead !== undefined && isListing(lead);
  for (const stated of statements) {
    // What each item of a list "contains" is what the list shows.
    const isShown =
      isOnlyList &&
      stated.kind === 'fields' &&
      stated.use === 'form' &&
      /^(?:each|every|the \w+ content)\b/i.test(stated.subject);
    const statement = isShown ? { ...stated, use: 'columns' as const } : stated;
    const isChange = statement.kind === 'add' || statement.kind === 'remove';
    if (isChange && !(statement.kind === 'remove' && /no longer/i.test(statement.sentence))) continue;
    schedule(stageOf(statement), () => apply(statement, context, named(intent.text), false));
  }
  for (const update of intent.updates) {
    const use = lead && /^(?:create|manage|configure|edit)$/.test(lead.kind ?? '') ? 'form' : undefined;
    const changes = [update, ...update.details].some(({ text }) => /\b(?:add|remove|drop|no longer)\b/i.test(text));
    const said = update.text || changes ? readStatements(update) : readBullets(update.details, use, '');
    for (const statement of said) schedule('update', () => apply(statement, context, named(intent.text), true));
  }
  schedule('listing', () => {
    if (story && !lead) return;
    for (const sentence of allTextsOf(intent)
      .flatMap(sentencesOf)
      .filter((each) => !/\breport\b/i.test(each) || lead)) {
      const draft = named(sentence);
      if (draft && noteListing(sentence, draft, source)) draft.listSources.push(source);
    }
  });
}

function stageOf(statement: Statement): Stage {
  if (statement.kind === 'fields') return statement.use;
  return statement.kind === 'add' || statement.kind === 'remove' ? 'update' : statement.kind;
}

function scheduleStep(step: Step, draft: Draft, { catalog, module, source }: Context, schedule: Schedule): void {
  const { kind, tail, attributes } = step;
  const inline = inlineMentions(tail);
  const isList = isListing(step);
  if (attributes.length > 0) {
    schedule('details', () => {
      const known = new Set(draft.entity.fields);
      const fields = stateFields(draft, attributes, 'details', source, catalog);
      for (const field of fields) if (!known.has(field) && kind === 'act') draft.setByVerb.add(field);
    });
  } else if (kind === 'create' || kind === 'manage' || kind === 'configure' || kind === 'edit') {
    schedule('form', () => stateFields(draft, inline, 'form', source, catalog));
  } else if (isList || kind === 'view') {
    schedule('columns', () => {
      // One word after "with" may be a condition: "orders with problems".
      const shown = inline.filter(({ name }) => inline.length > 1 || findField(draft, name));
      const fields = stateFields(draft, shown, 'columns', source, catalog);
      if (isList && fields.length > 1) draft.listing.columns.push(...fields);
    });
  }
  if (isList || kind === 'manage') {
    const filters = filtersIn(
      kind === 'list' && step.verb !== 'sort' && !/\b(?:sorted|ordered) by/.test(tail) ? `filter ${tail}` : tail,
    );
    schedule('filters', () => draft.listing.filters.push(...stateFields(draft, filters, 'filters', source, catalog)));
  }
  if (kind === 'reorder') {
    schedule('relations', () => {
      const numbers = draft.entity.fields.filter(({ type }) => type === 'integer');
      const field =
        ['order', 'position', 'sequence'].map((name) => findField(draft, name, 3, numbers)).find(Boolean) ??
        addField(draft, 'display order', source);
      if (field.origin !== 'model') field.entry = 'system';
      draft.defined.add(field);
      draft.orderField = field;
      cite(field, source);
    });
  }
  schedule('relations', () => {
    const about = step.about && catalog.findLoosely(step.about.name, module);
    if (about && about !== draft) referenceTo(draft, about, source);
    else if (step.about?.countable && !about && !findField(draft, step.about.name, 3))
      draft.defined.add(addField(draft, step.about.name, source));
    const party = kind === 'create' && /^for an? /i.test(tail) ? readNoun(tail.slice('for '.length)).noun : undefined;
    if (
      party &&
      couldBeRecord(party) &&
      typeOfName(party.name) === 'text' &&
      !catalog.find(party.name, module) &&
      draft.entity.origin !== 'model'
    ) {
      stateFields(draft, readMentions(party.name), 'form', source, catalog);
    }
    if (kind !== 'create' && kind !== 'manage' && !isList) return;
    for (const other of step.related) {
      const pointsBack = other.entity.fields.some(({ target }) => target === draft.entity.slug);
      if (other.entity.kind === 'collection' && !pointsBack) referenceTo(draft, other, source);
    }
  });
}

function apply(statement: Statement, context: Context, fallback: Draft | undefined, isUpdate: boolean): void {
  const { catalog, module, source, topic } = context;
  if (statement.kind === 'rule') applyRule(statement, context);
  else if (statement.kind === 'values') applyValues(statement, context);
  else if (statement.kind === 'fields') {
    const { subject, use, mentions } = statement;
    if (statement.mayBeLooks && !catalog.find(withoutDeterminers(subject), module)?.keys.has(lastWord(subject))) return;
    const named = entityFor(subject, context);
    const draft = use === 'filters' ? (topic ?? catalog.namedIn(subject, module) ?? fallback) : (named ?? topic);
    if (!draft) return;
    // "A project has many tasks" says that a task has a project.
    const children = mentions.map((each) =>
      use === 'form' && each.parts.length === 0 && /s$/.test(each.name)
        ? catalog.local(each.name.replace(/^many /, ''), module)
        : undefined,
    );
    for (const child of children) if (child && child !== draft && subject !== '') referenceTo(child, draft, source);
    const fields = stateFields(
      draft,
      mentions.filter((_, index) => !children[index] || subject === ''),
      use,
      source,
      catalog,
    );
    if (fields.length > 0) cite(draft.entity, source);
    if (use === 'details') draft.detailFields.push(...fields);
    if (use !== 'columns' && use !== 'filters') return;
    const replaces = isUpdate && (use === 'columns' ? fields.length > 1 : /\bonly\b/i.test(subject));
    draft.listing[use] = [...(replaces ? [] : draft.listing[use]), ...fields];
    draft.listSources.push(source);
  } else if (fallback && statement.kind === 'tabs') {
    for (const { name, mentions } of statement.tabs) {
      if (!fallback.tabs.some((tab) => tab.name === name))
        fallback.tabs.push({
          name,
          fields: stateFields(fallback, mentions, 'details', source, catalog),
          source,
          roles: context.roles,
        });
    }
  } else if (fallback && statement.kind === 'add') applyAddition(statement, fallback, context);
  else if (fallback && statement.kind === 'remove') applyRemoval(statement, fallback, source);
}
