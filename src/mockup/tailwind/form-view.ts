import type { Dataset, FormPage, PageField, SiteRole, Value } from '../site.ts';
import { defaultsOf, type Input, inputsOf } from './inputs.ts';
import { js } from './markup.ts';
import { isDate } from './values.ts';

interface FormView {
  isNew: boolean;
  defaults: Record<string, Value>;
  /** The Alpine statements that handle a valid form's `values`. */
  onSave: string;
  sections: Section[];
}

type Section = { title: string; note?: string } & ({ inputs: Input[] } | { nested: Input });

const CREATION_OR_CHANGE = /^(?:created|updated|modified|submitted)/;

export function formView(page: FormPage, role: SiteRole, dataset?: Dataset): FormView {
  const isNew = page.mode === 'create';
  const unasked = isNew ? unaskedFields(page, role) : [];
  const stamps = unasked.filter((field) => isDate(field) && CREATION_OR_CHANGE.test(field.name));
  const store = isNew ? 'store(values)' : 'store(values, exists ? record : null)';
  const save = stamps.length ? `stamp(${[store, ...stamps.map(({ name }) => js(name))].join(', ')})` : store;
  return {
    isNew,
    defaults: isNew ? defaultsOf([...page.fields, ...unasked]) : {},
    onSave: page.backPage ? `${save}; document.getElementById('back').click()` : save,
    sections: sectionsOf(inputsOf(page.fields), dataset),
  };
}

/** What other pages show of a new record although the form does not ask for it. */
function unaskedFields(form: FormPage, role: SiteRole): PageField[] {
  const shown = role.pages.flatMap((page) => {
    if (page.kind === 'list' && page.dataset === form.dataset) return page.columns;
    return page.kind === 'detail' && page.dataset === form.dataset ? page.fields : [];
  });
  const byName = new Map(shown.map((field) => [field.name, field]));
  for (const { name } of form.fields) byName.delete(name);
  return [...byName.values()];
}

function sectionsOf(inputs: Input[], dataset?: Dataset): Section[] {
  const objects = inputs.filter(({ type }) => type === 'object');
  const uploads = inputs.filter(({ type }) => type === 'image' || type === 'file');
  const plain = inputs
    .filter((input) => !objects.includes(input) && !uploads.includes(input))
    .map((input) => ({ ...input, isWide: input.isWide || input.name === dataset?.titleField }));
  const note = inputs.some(({ required }) => required) ? 'Fields marked * are required.' : undefined;
  return [
    { title: 'Details', note, inputs: withoutHoles(plain) },
    { title: uploads.every(({ type }) => type === 'image') ? 'Images' : 'Files', inputs: uploads },
    ...objects.map((nested) => ({ title: nested.label, note: noteOn(nested), nested })),
  ].filter((section) => 'nested' in section || section.inputs.length > 0);
}

function noteOn({ hint, required, many }: Input): string | undefined {
  if (hint) return hint;
  if (!required) return 'Optional.';
  return many ? 'Add at least one.' : undefined;
}

/** In two columns, an input that would have no neighbour takes the whole row. */
function withoutHoles(inputs: Input[]): Input[] {
  let isRowOpen = false;
  return inputs.map((input, index) => {
    const isWide = input.isWide || (!isRowOpen && input.type === 'text' && (inputs[index + 1]?.isWide ?? true));
    isRowOpen = !isWide && !isRowOpen;
    return { ...input, isWide };
  });
}
