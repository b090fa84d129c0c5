import type { GeneratedFile } from '../../generation/output.ts';

const LINK = /\s(?:href|hx-get|hx-push-url|data-next)="([^"?]*)[^"]*"/g;
/** The compiled stylesheet, and the header's link to the home of whichever role. */
const MADE_BY_SERVER = /^\/styles\.css$|\{\{ROLE\}\}/;

export const FRAGMENT_PREFIX = '/api/content';

export function snake(slug: string): string {
  return slug.replaceAll('-', '_');
}

export function routeOf(role: string, page: string): string {
  return `/${snake(role)}/${snake(page)}`;
}

export function fileOf(role: string, page: string): string {
  return `${snake(role)}/content/${snake(page)}.html`;
}

export function linksIn({ path, text }: GeneratedFile): string[] {
  if (!path.endsWith('.html')) return [];
  const routes = [...text.matchAll(LINK)].map(([, address = '']) =>
    address.startsWith(`${FRAGMENT_PREFIX}/`) ? address.slice(FRAGMENT_PREFIX.length) : address,
  );
  return [...new Set(routes)].filter((route) => !MADE_BY_SERVER.test(route));
}
