import { kebabCase } from 'change-case';
import type { HelperDeclareSpec, HelperOptions } from 'handlebars';
import { CATEGORIES } from '../../documents/categories.ts';
import type { SiteRole } from '../site.ts';
import { heroicon } from './heroicons.ts';
import type { Input } from './inputs.ts';
import { html, js, jsonAttribute } from './markup.ts';
import { FRAGMENT_PREFIX, routeOf } from './routes.ts';

const CAPITALISED_WORD = /^\p{Lu}(?=\p{Ll})/u;

function roleOf(options: HelperOptions): SiteRole {
  return options.data.root.role;
}

/** A page outside the frame is a document of its own, so htmx cannot swap it in. */
function link(page: string, options: HelperOptions): string {
  const role = roleOf(options);
  const route = html(routeOf(role.slug, page)) + (options.hash.id ? `?id=${options.hash.id}` : '');
  if (role.routes.some((each) => each.page === page && each.standalone)) return `href="${route}"`;
  return `href="${route}" hx-get="${FRAGMENT_PREFIX}${route}" hx-push-url="${route}"`;
}

/** Passes the current `?id=` on to a page that is about one record. */
function keepId(slug: string, options: HelperOptions): string {
  const page = roleOf(options).pages.find((each) => each.slug === slug);
  const isAboutOne = page && (page.kind === 'detail' || (page.kind === 'list' && page.within));
  return isAboutOne ? ' x-with-id' : '';
}

function parentList(dataset: string, options: HelperOptions): string | undefined {
  return roleOf(options).pages.find((page) => page.kind === 'list' && page.dataset === dataset && !page.within)?.slug;
}

/** An input's ID as an attribute. In repeated rows, Alpine adds the row numbers. */
function identify(this: Input, attribute: string, other: Input | HelperOptions): string {
  const { id, indexes } = 'hash' in other ? this : other;
  if (indexes.length === 0) return `${attribute}="${html(id)}"`;
  return `:${attribute}="[${[js(id), ...indexes].join(', ')}].join('-')"`;
}

export const helpers: HelperDeclareSpec = {
  html,
  js,
  heroicon,
  link,
  keepId,
  parentList,
  identify,
  json: (value: unknown) => JSON.stringify(value),
  kebab: (name: string) => kebabCase(name),
  lower: (label: string) => label.replace(CAPITALISED_WORD, (letter) => letter.toLowerCase()),
  route: (page: string, options: HelperOptions) => html(routeOf(roleOf(options).slug, page)),
  partial: (folder: string, name: string) => `${folder}/${name}.html`,
  category: (key: string) => CATEGORIES.find((category) => category.key === key)?.label,
  tone: (tone: string) => (tone === 'neutral' ? '' : ` badge-${tone}`),
  defaults: (values: object = {}) => (Object.keys(values).length ? ` ${jsonAttribute('data-defaults', values)}` : ''),
  // The server fills in these two.
  icon: (name: string, classes: string | HelperOptions) =>
    `<svg data-icon="${name}"${typeof classes === 'string' ? ` class="${classes}"` : ''}></svg>`,
  records: (dataset: string) => `<script type="application/json" data-records="${html(dataset)}"></script>`,
};
