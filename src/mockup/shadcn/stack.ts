import { kebabCase } from 'change-case';
import Handlebars from 'handlebars/runtime.js';
import contents from '../../../templates/mockup/shadcn?folder';
import type { GeneratedFile } from '../../generation/output.ts';
import { templateFolder } from '../../templating/template-folder.ts';
import type { Dataset, MockupStack, Site, SiteRole } from '../site.ts';
import { pageView } from './page-view.ts';
import { roleProps } from './props.ts';
import { fileOf, linksIn, routeOf } from './routes.ts';
import { jsxAttributes, jsxText, literal, wrapped } from './source.ts';

const templates = templateFolder(contents, {
  literal,
  declare: (lead: string, value: unknown) => `${wrapped(`${lead} = `, value)};`,
  attributes: jsxAttributes,
  jsx: jsxText,
  either: (link: object | undefined, list: unknown[]) => link !== undefined || list.length > 0,
  json: (value: unknown) => JSON.stringify(value),
  html: (text: string) => Handlebars.escapeExpression(text),
  trace: (text: string) => text.replace(/[^\w .+[\]-]/g, ''),
  kebab: (name: string) => kebabCase(name).replace(/^danger/, 'destructive'),
  channels: (hex: string) => [1, 3, 5].map((start) => Number.parseInt(hex.slice(start, start + 2), 16)).join(' '),
});

export const shadcnStack: MockupStack = {
  tool: 'mockgen-shadcn',
  title: 'Vite, React 19 and shadcn/ui',
  startCommand: 'npm run dev',
  defaultPort: 5173,
  publicFolder: 'public/',
  routeOf,
  fileOf,
  linksIn,
  render: (site) => [
    ...(site.isWhole ? frameFiles(site) : []),
    ...linkingFiles(site),
    ...site.datasets.map(dataFile),
    ...site.roles.flatMap(roleFiles),
  ],
};

function renderFolder(folder: string, data?: object): GeneratedFile[] {
  return templates.list(folder).map((path) => ({ path, text: templates.render(`${folder}/${path}`, data) }));
}

function frameFiles(site: Site): GeneratedFile[] {
  return [...renderFolder('static'), ...renderFolder('project', { ...site, packageName: `${site.slug}-mockup` })];
}

/** The router, the sidebar's configuration and the footer, which a run for one module also rewrites. */
function linkingFiles({ roles, version }: Site): GeneratedFile[] {
  const routes = roles.flatMap(({ slug, routes }) =>
    routes.map(({ page, standalone }) => ({
      path: routeOf(slug, page),
      source: `@/pages/${slug}/${page}.tsx`,
      standalone,
    })),
  );
  return renderFolder('links', {
    version,
    roles: roles.map(roleProps),
    standalone: routes.filter((route) => route.standalone),
    framed: routes.filter((route) => !route.standalone),
  });
}

function dataFile(dataset: Omit<Dataset, 'module'> & { module?: string }): GeneratedFile {
  return { path: `src/data/${dataset.slug}.ts`, text: templates.render('dataset.ts', dataset), module: dataset.module };
}

function roleFiles(role: SiteRole): GeneratedFile[] {
  const pages = role.pages.map((page) => ({
    path: fileOf(role.slug, page.slug),
    text: templates.render(`pages/${page.kind}.tsx`, pageView(role, page)),
    module: page.module,
  }));
  if (role.pages.every(({ kind }) => kind !== 'notifications')) return pages;
  const inbox = dataFile({
    slug: `notifications/${role.slug}`,
    label: 'Notification',
    pluralLabel: 'Notifications',
    records: role.notifications.map((notification, index) => ({ _id: index + 1, ...notification })),
  });
  return [...pages, inbox];
}
