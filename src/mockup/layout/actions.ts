import type { Entity } from '../../blueprint/entity.ts';
import type { Detail } from '../../blueprint/requirement.ts';
import type { Operation } from '../../blueprint/screen.ts';
import { plainField } from '../samples/history.ts';
import type { Action, RecordActions } from '../site.ts';
import type { Catalog } from './catalog.ts';

const DONE: Partial<Record<Operation['kind'], string>> = {
  import: 'The file was imported.',
  export: 'The export is ready.',
};
const SWITCHED_OFF = /^(?:in|un|de|dis)|off|hidden|suspend|block|lock|archiv|closed/i;

export function actionOf({ name, label, kind, sets, inputs, sources }: Operation, catalog: Catalog): Action {
  const asked = kind === 'import' && inputs.length === 0 ? [plainField('file', 'File', 'file')] : inputs;
  const story = kind === 'custom' && catalog.intentsOf(sources).find(({ category }) => category === 'story');
  return {
    name,
    label,
    sets,
    inputs: asked.map((field) => catalog.pageField(field, asked)),
    done: DONE[kind] ?? `${label}: done.`,
    ...(story && { story: { text: story.text, details: story.details.flatMap(linesOf) } }),
  };
}

/** A switch needs a field with two sides. A toggle without one is a button. */
export function switchOf({ kind, sets }: Operation, entity: Entity): RecordActions['toggle'] {
  const field = kind === 'toggle' ? entity.fields.find(({ name }) => name === sets?.field) : undefined;
  if (!field) return undefined;
  if (field.type === 'boolean') return { field: field.name, label: field.label, on: true, off: false };
  const options = field.options ?? [];
  const on = options.find(({ tone }) => tone === 'success') ?? options[0];
  const others = options.filter((option) => option !== on);
  const off = others.find(({ value }) => SWITCHED_OFF.test(value)) ?? others[0];
  return on && off && { field: field.name, label: on.label, on: on.value, off: off.value };
}

function linesOf({ text, details }: Detail): string[] {
  return [text, ...details.flatMap(linesOf)];
}
