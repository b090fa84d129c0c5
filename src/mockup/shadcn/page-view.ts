import { pascalCase } from 'change-case';
import type { FormPage, HomePage, Link, ListPage, Page, PageField, SiteRole } from '../site.ts';
import {
  actionProps,
  displayProps,
  filterProps,
  inferredProps,
  inputProps,
  optionProps,
  recordProps,
  requirementProps,
} from './props.ts';
import { routeOf } from './routes.ts';
import { Code, compact } from './source.ts';

/** What the template of a page's kind is given. */
export function pageView(role: SiteRole, page: Page): object {
  const requirements = page.requirements.map(requirementProps);
  const inferredFields = inferredProps([...fieldsOf(page), ...inputsOf(page)], page.requirements);
  const isPanel = ({ story }: Page['pageActions'][number]): boolean => page.kind === 'panel' || story !== undefined;
  const inFrame = page.kind !== 'access' && {
    description: page.kind === 'home' ? [role.name, page.description ?? []].flat().join(' · ') : page.description,
    section: page.section,
    breadcrumbs: page.breadcrumbs.map((link) => linkProps(role, link)),
    tabs: page.tabs.map((link) => ({ ...linkProps(role, link), keepsRecord: true })),
  };
  return {
    // No imported name ends in "Page", so that none can clash with this one.
    component: `${pascalCase(page.slug, { mergeAmbiguousCharacters: true }).replace(/^(?=\d|$)/, 'Screen')}Page`,
    dataset: 'dataset' in page && `@/data/${page.dataset}.ts`,
    frame: {
      title: page.title,
      ...inFrame,
      ...constants({ requirements, inferredFields }),
    },
    requirements,
    inferredFields,
    traces: page.requirements.flatMap(({ id, version }) => (id ? [version ? `${id} [${version}]` : id] : [])),
    buttons: page.pageActions.filter((action) => !isPanel(action)).map((action) => ({ action: actionProps(action) })),
    panels: page.pageActions.filter(isPanel).map((action) => ({ action: actionProps(action) })),
    ...contentOf(role, page),
  };
}

function contentOf(role: SiteRole, page: Page): object {
  switch (page.kind) {
    case 'list':
      return listContent(role, page);
    case 'form':
      return formContent(role, page);
    case 'home':
      return homeContent(role, page);
    case 'detail':
      return {
        fields: page.fields.map(displayProps),
        actions: recordProps(role, { ...page.record, detailPage: undefined }),

        backTo: page.backPage && routeOf(role.slug, page.backPage),
      };
    case 'mapping':
      return { left: page.left, right: page.right, name: page.slug };
    case 'profile':
      return { fields: page.fields.map(inputProps), values: page.values };
    case 'access':
      return {
        fields: page.fields.map(inputProps),
        form: {
          fields: new Code('fields'),
          submitLabel: page.submitLabel,
          done: page.done,
          nextTo: page.nextPage && routeOf(role.slug, page.nextPage),
          links: page.links.map((link) => linkProps(role, link)),
        },
      };
    default:
      return {};
  }
}

function listContent(role: SiteRole, page: ListPage): object {
  const filters = page.filters.map(filterProps);
  const { layout, gridColumns, sort, pageSize, reorderBy, within } = page;
  return {
    columns: page.columns.map(displayProps),
    filters,
    actions: recordProps(role, page.record),
    create: page.create && linkProps(role, page.create),
    parent: within && `@/data/${within.dataset}.ts`,
    list: {
      dataset: new Code('dataset'),
      columns: new Code('columns'),
      ...constants({ filters }),
      actions: new Code('actions'),
      ...{ layout, gridColumns, sort, pageSize, reorderBy },
      within: within && { field: within.field, title: new Code('parentTitle') },
    },
  };
}

function formContent(role: SiteRole, page: FormPage): object {
  const { mode, submitLabel, done, backPage } = page;
  const systemFields = mode === 'create' ? fieldsLeftOut(role, page).map(inputProps) : [];
  return {
    fields: page.fields.map(inputProps),
    systemFields,
    form: {
      mode,
      dataset: new Code('dataset'),
      fields: new Code('fields'),
      ...constants({ systemFields }),
      submitLabel,
      done,
      back: backPage && targetProps(role, backPage),
    },
  };
}

function homeContent(role: SiteRole, { stats, shortcuts, recent }: HomePage): object {
  return {
    stats: stats.map(({ icon, count, breakdown, ...link }) =>
      compact({ ...linkProps(role, link), icon, count, breakdown: breakdown.map(optionProps) }),
    ),
    shortcuts: shortcuts.map((shortcut) => ({ ...linkProps(role, shortcut), icon: shortcut.icon })),
    recent: recent.map((list) => ({
      ...linkProps(role, list),
      rows: list.rows.map(({ title, subtitle, status, page, id }) => ({
        title,
        subtitle,
        status: status && optionProps(status),
        to: routeOf(role.slug, page) + (id === undefined ? '' : `?id=${id}`),
      })),
    })),
  };
}

/** Attributes that name the page's constants, for those that are not empty. */
function constants(lists: Record<string, unknown[]>): object {
  return Object.fromEntries(Object.entries(lists).map(([name, list]) => [name, list.length > 0 && new Code(name)]));
}

function linkProps(role: SiteRole, { label, page }: Link): object {
  return { label, ...targetProps(role, page) };
}

function targetProps(role: SiteRole, slug: string): object {
  const keepsRecord = role.pages.some((page) => page.slug === slug && page.kind === 'detail');
  return compact({ to: routeOf(role.slug, slug), keepsRecord });
}

function fieldsOf(page: Page): PageField[] {
  if (page.kind === 'list') return [...page.columns, ...page.filters];
  return 'fields' in page ? page.fields : [];
}

function inputsOf(page: Page): PageField[] {
  return [...page.pageActions, ...('record' in page ? page.record.actions : [])].flatMap(({ inputs }) => inputs);
}

/** What the module's other pages show of a record, but its form does not ask for. */
function fieldsLeftOut(role: SiteRole, form: FormPage): PageField[] {
  const shown = role.pages
    .filter((page) => page.module === form.module && 'dataset' in page && page.dataset === form.dataset)
    .flatMap(fieldsOf)
    .filter(({ name, type }) => type !== 'reference' && form.fields.every((field) => field.name !== name));
  return [...new Map(shown.map((field) => [field.name, field])).values()];
}
