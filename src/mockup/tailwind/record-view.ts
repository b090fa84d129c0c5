import type { Dataset, DetailPage, ListPage, PageField, RecordActions } from '../site.ts';
import { member } from './markup.ts';
import { cellOf, type Fact, factOf, statusAmong } from './values.ts';

/** What a list and a detail page both need in order to show one record. */
export interface RecordView {
  /** The Alpine expression for its name. */
  titleText: string;
  toggle?: RecordActions['toggle'] & { path: string; isBoolean: boolean };
}

interface DetailView extends RecordView {
  status?: Fact;
  facts: Fact[];
  embedded: Fact[];
  asides: { title: string; facts: Fact[] }[];
}

export function recordView({ record: { toggle } }: ListPage | DetailPage, title?: PageField): RecordView {
  const fact = title && cellOf(title);
  return {
    titleText: fact && fact.format !== 'text' ? `$format.${fact.format}(${fact.path})` : 'titleOf(record)',
    toggle: toggle && { ...toggle, path: `record${member(toggle.field)}`, isBoolean: toggle.on === true },
  };
}

export function detailView(page: DetailPage, dataset?: Dataset): DetailView {
  const all = page.fields.map((field) => factOf(field));
  const embedded = all.filter(({ facts }) => facts.length > 0);
  const asides = [
    { title: 'Media', facts: all.filter(({ type }) => type === 'image') },
    { title: 'Activity', facts: all.filter((fact) => fact.entry === 'audit' && !embedded.includes(fact)) },
  ].filter(({ facts }) => facts.length > 0);
  const facts = all.filter((fact) => !embedded.includes(fact) && !asides.some((aside) => aside.facts.includes(fact)));
  return {
    ...recordView(
      page,
      page.fields.find(({ name }) => name === dataset?.titleField),
    ),
    status: statusAmong(all),
    // Long text goes last, so that it leaves no holes in the grid.
    facts: facts.toSorted((a, b) => Number(a.isWide) - Number(b.isWide)),
    embedded,
    asides,
  };
}
