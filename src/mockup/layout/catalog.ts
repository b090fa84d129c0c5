import type { Blueprint, Module } from '../../blueprint/blueprint.ts';
import type { Entity, Field } from '../../blueprint/entity.ts';
import type { Intent } from '../../blueprint/requirement.ts';
import type { Subject } from '../samples/cell.ts';
import { type History, historyOf } from '../samples/history.ts';
import { type Row, Samples } from '../samples/samples.ts';
import { type Dataset, ICON_NAMES, type PageField } from '../site.ts';
import { withFullName } from './full-name.ts';
import { hintOf } from './hints.ts';

/** A blueprint's parts by name, and what the pages of all roles share. */
export class Catalog {
  readonly samples: Samples;
  private readonly entities = new Map<string, Entity>();
  private readonly owners = new Map<string, Module>();
  private readonly intents = new Map<string, { intent: Intent; order: number }>();
  private readonly pageFields = new Map<Field, PageField>();
  private readonly histories = new Map<string, History>();
  private readonly datasets = new Map<string, { module: string; build: () => Dataset }>();

  constructor(readonly blueprint: Blueprint) {
    for (const module of blueprint.modules) {
      for (const intent of module.requirements) this.intents.set(intent.key, { intent, order: this.intents.size });
      for (const entity of module.entities) {
        this.entities.set(entity.slug, withFullName(entity));
        this.owners.set(entity.slug, module);
      }
    }
    this.samples = new Samples(this.entities);
  }

  entity(slug: string): Entity {
    const entity = this.entities.get(slug);
    if (!entity) throw new Error(`The blueprint has no entity ${slug}.`);
    return entity;
  }

  ownerOf(entity: string): Module | undefined {
    return this.owners.get(entity);
  }

  /** Once each, in the PRD's order. */
  intentsOf(keys: Iterable<string>): Intent[] {
    const found = [...new Set(keys)].flatMap((key) => this.intents.get(key) ?? []);
    return found.sort((a, b) => a.order - b.order).map(({ intent }) => intent);
  }

  fieldsOf(entity: Subject, names: readonly string[]): PageField[] {
    const fields = names.flatMap((name) => entity.fields.find((field) => field.name === name) ?? []);
    return fields.map((field) => this.pageField(field, entity.fields));
  }

  pageField(field: Field, siblings: readonly Field[] = []): PageField {
    const known = this.pageFields.get(field);
    if (known) return known;
    const choices =
      field.type === 'reference' ? this.samples.choicesFor(field) : field.type === 'icon' ? ICON_NAMES : undefined;
    const parts = field.fields?.filter(({ entry }) => entry !== 'hidden');
    const hint = hintOf(field, siblings);
    const made: PageField = {
      ...field,
      ...(choices && { options: choices.map((value) => ({ value, label: value, tone: 'neutral' })) }),
      ...(parts && { fields: parts.map((part) => this.pageField(part, parts)) }),
      ...(hint && { hint }),
    };
    this.pageFields.set(field, made);
    return made;
  }

  historyOf(entity: Entity, log?: string): History {
    const history =
      this.histories.get(entity.slug) ?? historyOf(entity, log ? this.entity(log) : undefined, this.samples);
    this.histories.set(entity.slug, history);
    return history;
  }

  /** A module gets its own copy of another's records, so that either can be generated without the other. */
  datasetOf(module: Module, entity: Entity): string {
    const slug = this.ownerOf(entity.slug) === module ? entity.slug : this.freeSlug(`${module.slug}-${entity.slug}`);
    return this.register(slug, module, entity, () => this.samples.rowsOf(entity));
  }

  historyDatasetOf(module: Module, entity: Entity, { rows }: History): string {
    const prefix = this.ownerOf(entity.slug) === module ? '' : `${module.slug}-`;
    const slug = this.freeSlug(`${prefix}${entity.slug}-changes`);
    return this.register(slug, module, { label: 'Change', pluralLabel: 'Changes' }, () => rows);
  }

  /** Those that pages have asked for. */
  datasetsOf(module: string | undefined): Dataset[] {
    const wanted = [...this.datasets.values()].filter((dataset) => module === undefined || dataset.module === module);
    return wanted.map(({ build }) => build());
  }

  private freeSlug(slug: string): string {
    return this.entities.has(slug) ? this.freeSlug(`${slug}-data`) : slug;
  }

  private register(
    slug: string,
    module: Module,
    { label, pluralLabel, titleField, titleParts }: Pick<Entity, 'label' | 'pluralLabel' | 'titleField' | 'titleParts'>,
    rows: () => Row[],
  ): string {
    const build = (): Dataset => {
      const records = rows().map((row, index) => ({ _id: index + 1, ...row }));
      return { slug, module: module.slug, label, pluralLabel, titleField, ...(titleParts && { titleParts }), records };
    };
    this.datasets.set(slug, { module: module.slug, build });
    return slug;
  }
}
