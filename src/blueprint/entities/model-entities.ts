import type { Model, ModelEntity } from '../../documents/model.ts';
import { type Finding, finding } from '../../plan/finding.ts';
import { nameKey } from '../../text/names.ts';
import { quoted } from '../../text/phrases.ts';
import type { Entity, Field } from '../entity.ts';
import { readDetail } from '../language/mentions.ts';
import { cutAt, singularOf, stemsOf } from '../language/words.ts';
import type { LiveModule, LivePrd } from '../live-modules.ts';
import { labelOf } from '../names.ts';
import type { Catalog } from './catalog.ts';
import { type Draft, fitOf } from './draft.ts';
import { citedIds, isYetToCome, liveIds, type ModelledField, modelFields } from './model-fields.ts';

/** Puts every model's entities into the catalog, with the references between them. */
export function addModels(models: ReadonlyMap<LiveModule, Model>, prd: LivePrd, catalog: Catalog): Finding[] {
  const findings: Finding[] = [];
  const references: (ModelledField & { draft: Draft; model: Model })[] = [];
  for (const [module, model] of models) {
    for (const row of model.entities.filter((entity) => !isYetToCome(entity, prd))) {
      if (citedIds(row, prd).length > 0 && liveIds(row, prd).length === 0 && !isRestated(row, module)) {
        findings.push(staleNotice(model, row.line, row.name));
        continue;
      }
      const draft = catalog.add(singularOf(labelOf(row.name)), module, 'model');
      const fields = modelFields(row.fields, model, prd);
      Object.assign(draft.entity, {
        kind: kindOf(row),
        sources: liveIds(row, prd),
        fields: fields.map(({ field }) => field),
      });
      draft.entity.indexes = indexesOf(row, fields, model);
      for (const each of fields) {
        const notice = (): Finding => staleNotice(model, each.row.line, `${row.name}.${each.row.name}`);
        draft.notices.set(each.field, notice);
        if (restsOnStruck(each, draft, prd)) draft.doubted.add(each.field);
        for (const value of dropStruckOptions(each.field, module)) {
          findings.push(staleNotice(model, each.row.line, `${value} of ${row.name}.${each.row.name}`));
        }
        if (each.targetName) references.push({ ...each, draft, model });
      }
    }
  }
  for (const { field, targetName = '', draft, model } of references) {
    const target = catalog.find(labelOf(targetName), draft.module);
    if (!target) continue;
    field.target = target.entity.slug;
    const pair = [draft, target].map(({ entity }) => nameKey(entity.label));
    const relationship = model.relationships.find(
      ({ from, to }) => pair.includes(nameKey(from)) && pair.includes(nameKey(to)),
    );
    if (/restrict|cascade/i.test(relationship?.cascade ?? ''))
      field.onTargetDelete = /restrict/i.test(relationship?.cascade ?? '') ? 'restrict' : 'cascade';
  }
  return findings;
}

function staleNotice({ document }: Model, line: number, name: string): Finding {
  const message = `${quoted(name)} rests on a requirement that is struck or was changed, so it is left out. Remove it from the model.`;
  return finding('STALE_MODEL', document.placeOf(line), message);
}

/** Whether a live story still speaks of an entity whose own stories were all replaced. */
function isRestated({ name }: ModelEntity, { requirements }: LiveModule): boolean {
  const head = stemsOf(name).at(-1) ?? '';
  return requirements.some(({ category, text }) => category === 'story' && stemsOf(text).includes(head));
}

function kindOf({ name, type }: ModelEntity): Entity['kind'] {
  const head = stemsOf(name).at(-1) ?? '';
  if (/audit|history/i.test(type) || (!/root/i.test(type) && /^(?:history|audit|log)$/.test(head))) return 'log';
  return /join|junction/i.test(type) || /^(?:token|outbox)$/.test(head) ? 'internal' : 'collection';
}

function indexesOf({ name }: ModelEntity, fields: readonly ModelledField[], { indexes }: Model): Entity['indexes'] {
  const keyOf = (written: string): string => stemsOf(written).join('');
  return indexes
    .filter(({ entity }) => keyOf(entity) === keyOf(name))
    .map((index) => {
      const named = index.fields.flatMap(
        (path) => fields.find(({ row }) => row.name === path.split('.')[0])?.field.name ?? [],
      );
      const isWhole = index.fields.filter((path) => !/^(?:asc|desc)$/i.test(path)).length === named.length;
      return { fields: [...new Set(named)], unique: index.unique && isWhole && !index.fields.join().includes('.') };
    })
    .filter((index) => index.fields.length > 0);
}

/** Whether all its sources are struck, or the constraint or sub-bullet that defined it is. */
function restsOnStruck({ field, row }: ModelledField, draft: Draft, prd: LivePrd): boolean {
  const cited = citedIds(row, prd);
  if (cited.length > 0 && field.sources.length === 0) return true;
  const { removed, struckDetails } = draft.module;
  const definitions = removed
    .filter(({ id, category }) => id && cited.includes(id) && category !== 'story' && field.type === 'enum')
    .map(({ text }) => cutAt(text, / (?:of|is|are|must|can) |:/)[0]);
  const bullets = field.sources.flatMap((key) => struckDetails.get(key) ?? []);
  const mentions = [...definitions, ...bullets].flatMap((text) => readDetail({ text, details: [] }));
  return mentions.some(({ name }) => fitOf(name, field, draft) >= 3);
}

function dropStruckOptions(field: Field, { struckDetails }: LiveModule): string[] {
  const struck = field.sources
    .flatMap((key) => struckDetails.get(key) ?? [])
    .map((text) => nameKey(cutAt(text, /\s?[(:,]| - /)[0]));
  const dropped = field.options?.filter(({ value }) => struck.includes(nameKey(value))) ?? [];
  field.options &&= field.options.filter((option) => !dropped.includes(option));
  return dropped.map(({ value }) => value);
}
