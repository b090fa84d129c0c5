// The site's values in the shapes of the generated project's src/lib/types.ts.
import type { Field, Option } from '../../blueprint/entity.ts';
import type { Detail, Intent } from '../../blueprint/requirement.ts';
import { CATEGORIES } from '../../documents/categories.ts';
import type { Action, PageField, RecordActions, SiteRole } from '../site.ts';
import { routeOf } from './routes.ts';
import { compact } from './source.ts';

export function optionProps({ tone, ...option }: Option): object {
  return compact({ ...option, tone: tone !== 'neutral' && tone });
}

/** For showing a value. A reference needs no options for that. */
export function displayProps(field: PageField): object {
  const { name, label, type, many, entry, limits } = field;
  return compact({
    name,
    label,
    type,
    many,
    audit: entry === 'audit',
    max: type === 'rating' && limits.max,
    options: type === 'enum' && field.options?.map(optionProps),
    fields: field.fields?.filter((part) => part.entry !== 'hidden').map(displayProps),
  });
}

export function filterProps(field: PageField): object {
  return compact({ ...displayProps(field), options: field.options?.map(optionProps) });
}

export function inputProps(field: PageField): object {
  const { name, label, type, many, required, unique, readOnly, hint, defaultValue } = field;
  const { minLength, maxLength, min, max, after } = field.limits;
  return compact({
    ...{ name, label, type, many, required, unique, readOnly, minLength, maxLength, min, max, after },
    ...{ defaultValue, hint },
    options: field.options?.map(optionProps),
    fields: field.fields?.filter((part) => part.entry !== 'hidden').map(inputProps),
  });
}

export function actionProps({ label, done, sets, inputs, story }: Action): object {
  return compact({ label, done, sets, inputs: inputs.map(inputProps), story: story && compact(story) });
}

export function recordProps(role: SiteRole, record: RecordActions): object {
  return compact({
    detailTo: record.detailPage && routeOf(role.slug, record.detailPage),
    editTo: record.editPage && routeOf(role.slug, record.editPage),
    canDelete: record.canDelete,
    toggle: record.toggle,
    actions: record.actions.map(actionProps),
  });
}

function detailProps({ text, details }: Detail): object {
  return compact({ text, details: details.map(detailProps) });
}

export function requirementProps(intent: Intent): object {
  return compact({
    id: intent.id,
    category: CATEGORIES.find(({ key }) => key === intent.category)?.label,
    version: intent.version,
    ...detailProps(intent),
    updates: intent.updates.map((update) => ({ version: update.version, ...detailProps(update) })),
  });
}

/** The fields that no model states, each once. A source without an ID is named by its words. */
export function inferredProps(fields: Field[], requirements: Intent[]): object[] {
  const nameOf = (source: string): string => {
    const intent = requirements.find(({ key }) => key === source);
    return intent && !intent.id ? `“${intent.text}”` : source;
  };
  const unstated = fields
    .flatMap((field) => [field, ...(field.fields ?? [])])
    .filter(({ origin }) => origin !== 'model');
  return [...new Map(unstated.map((field) => [field.label, field])).values()].map(({ label, origin, sources }) =>
    compact({ label, origin, sources: sources.map(nameOf) }),
  );
}

export function roleProps(role: SiteRole): object {
  const { name, initials, email } = role.user;
  return compact({
    slug: role.slug,
    label: role.name,
    user: { name, initials, email },
    isPublic: role.isPublic,
    signInTo: role.signInPage && routeOf(role.slug, role.signInPage),
    groups: role.navigation.map(({ title, items }) => ({
      title,
      items: items.map(({ label, page, icon }) => ({ title: label, path: routeOf(role.slug, page), icon })),
    })),
    reports: role.reports.map(({ title, file }) => ({ title, href: `/reports/${file}` })),
    screens: role.routes.map(({ page }) => page),
  });
}
