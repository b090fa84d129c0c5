import type { Module } from '../../blueprint/blueprint.ts';
import type { Entity, Field } from '../../blueprint/entity.ts';
import { DAY, dateInWords, isoOf, TODAY } from '../samples/dates.ts';
import { displayOf } from '../samples/display.ts';
import { colleague } from '../samples/people.ts';
import { itemAt } from '../samples/random.ts';
import type { HomePage, ListPage, Page, SiteRole } from '../site.ts';
import type { Catalog } from './catalog.ts';
import { inSentence } from './hints.ts';
import { iconFor } from './icons.ts';

/** A module's pages for one role. */
export interface Area {
  module: Module;
  pages: Page[];
}

interface MainList {
  module: Module;
  page: ListPage;
  entity: Entity;
}

const MOST = { stats: 8, recent: 4, rows: 5, shortcuts: 6, notified: 3 };
const TIMES = ['5 minutes ago', '40 minutes ago', '2 hours ago', '5 hours ago', 'Yesterday', 'Yesterday'];
const EVENTS = ['updated', 'added', 'reviewed', 'updated'];
const NOTIFICATIONS = 14;
const UNREAD = 3;

export function dashboardOf(
  areas: readonly Area[],
  catalog: Catalog,
): Pick<HomePage, 'stats' | 'recent' | 'shortcuts'> {
  const lists = mainListsOf(areas, catalog);
  return {
    stats: lists.slice(0, MOST.stats).map((list) => statOf(list, catalog)),
    recent: lists.slice(0, lists.length < MOST.recent ? 2 : MOST.recent).map((list) => recentOf(list, catalog)),
    shortcuts: shortcutsOf(areas, lists),
  };
}

export function notificationsOf(areas: readonly Area[], catalog: Catalog): SiteRole['notifications'] {
  const lists = mainListsOf(areas, catalog).slice(0, MOST.notified);
  const subjects = lists.map(({ entity }) => ({ label: entity.label, titles: catalog.samples.titlesOf(entity) }));
  if (subjects.length === 0) subjects.push({ label: 'Account', titles: ['your contact details', 'your preferences'] });
  return Array.from({ length: NOTIFICATIONS }, (_, row) => {
    const { label, titles } = itemAt(subjects, row);
    const event = lists.length > 0 ? itemAt(EVENTS, row) : 'updated';
    return {
      title: `${label} ${event}`,
      message: `${colleague('notification', row).name} ${event} ${itemAt(titles, row)}.`,
      time: TIMES[row] ?? dateInWords(isoOf(TODAY - (row - 3) * DAY, 'date')),
      read: row >= UNREAD,
    };
  });
}

function mainListsOf(areas: readonly Area[], catalog: Catalog): MainList[] {
  return areas.flatMap(({ module, pages }) =>
    pages.flatMap((page) => {
      const screen = module.screens.find(({ slug }) => slug === page.slug);
      const isMain = page.kind === 'list' && screen?.kind === 'list' && page.section === page.slug;
      return isMain ? [{ module, page, entity: catalog.entity(screen.entity) }] : [];
    }),
  );
}

function statOf({ module, page, entity }: MainList, { samples }: Catalog): HomePage['stats'][number] {
  const status = statusOf(entity);
  const values = status ? samples.rowsOf(entity, [status]).map((row) => row[status.name]) : [];
  const breakdown = (status?.options ?? []).map((option) => ({
    ...option,
    count: values.filter((value) => value === option.value).length,
  }));
  const icon = iconFor(page.title, module.name);
  return { label: entity.pluralLabel, page: page.slug, icon, count: samples.countOf(entity), breakdown };
}

function recentOf({ page, entity }: MainList, { samples }: Catalog): HomePage['recent'][number] {
  const status = statusOf(entity);
  const facts = page.columns
    .filter(({ name, many }) => name !== entity.titleField && name !== status?.name && !many)
    .filter(({ type }) => /^(?:text|reference|email|date|dateTime|enum)$/.test(type))
    .slice(0, 2);
  const titles = samples.titlesOf(entity);
  const target = page.record.detailPage ?? page.record.editPage;
  const records = samples.rowsOf(entity, status ? [...facts, status] : facts).slice(0, MOST.rows);
  const rows = records.map((record, row) => ({
    title: itemAt(titles, row),
    subtitle:
      facts
        .map((field) => displayOf(field, record[field.name]))
        .filter(Boolean)
        .join(' · ') || undefined,
    status: status?.options?.find(({ value }) => value === record[status.name]),
    ...(target ? { page: target, id: row + 1 } : { page: page.slug }),
  }));
  return { label: `Recent ${inSentence(entity.pluralLabel)}`, page: page.slug, rows };
}

/** What starts a piece of work: a form to add a record, or a screen that no count leads to. */
function shortcutsOf(areas: readonly Area[], lists: readonly MainList[]): HomePage['shortcuts'] {
  const counted = new Set(lists.slice(0, MOST.stats).map(({ page }) => page.slug));
  const starts = (page: Page): boolean =>
    page.kind === 'mapping' ||
    (page.kind === 'form' && page.mode === 'create') ||
    (page.section === page.slug && page.kind !== 'access' && !counted.has(page.slug));
  const shortcuts = areas.flatMap(({ module, pages }) =>
    pages.filter(starts).map(({ title, slug }) => ({ label: title, page: slug, icon: iconFor(title, module.name) })),
  );
  return shortcuts.slice(0, MOST.shortcuts);
}

function statusOf({ fields }: Entity): Field | undefined {
  const enums = fields.filter(({ type, many, entry }) => type === 'enum' && !many && entry !== 'hidden');
  return enums.find(({ name }) => /status|state|stage/i.test(name)) ?? enums[0];
}
