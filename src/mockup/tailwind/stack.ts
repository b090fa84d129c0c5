import contents from '../../../templates/mockup/tailwind?folder';
import type { GeneratedFile } from '../../generation/output.ts';
import { templateFolder } from '../../templating/template-folder.ts';
import type { MockupStack, Site, SiteRole } from '../site.ts';
import { datasetFile, notificationData, ownDataFiles } from './data.ts';
import { helpers } from './helpers.ts';
import { pageView } from './page-view.ts';
import { fileOf, linksIn, routeOf, snake } from './routes.ts';

const templates = templateFolder(contents, helpers);

/** It shows the version, so a run for one module writes it too. */
const FOOTER = 'partials/footer.html';

export const tailwindStack: MockupStack = {
  tool: 'mockgen-tailwind',
  title: 'Express, htmx, Alpine.js and Tailwind CSS',
  startCommand: 'npm start',
  defaultPort: 3000,
  publicFolder: '',
  routeOf,
  fileOf,
  render,
  linksIn,
};

function render(site: Site): GeneratedFile[] {
  const files = [
    ...(site.isWhole ? templates.list('project') : [FOOTER]).map((path) => ({
      path,
      text: templates.render(`project/${path}`, site),
    })),
    ...site.datasets.map(datasetFile),
    ...site.roles.flatMap((role) => [...rolePartials(role), ...rolePages(site, role)]),
  ];
  // Roles that share a mapping page share its data.
  return [...new Map(files.map((file) => [file.path, file])).values()];
}

/** Both link to modules: the sidebar to their screens, and the user's menu to signing in. */
function rolePartials(role: SiteRole): GeneratedFile[] {
  return ['sidebar', 'user'].map((name) => ({
    path: `partials/${name}-${snake(role.slug)}.html`,
    text: templates.render(`role/${name}.html`, { role, notifications: notificationData(role) }),
  }));
}

function rolePages(site: Site, role: SiteRole): GeneratedFile[] {
  const datasets = new Map(site.datasets.map((dataset) => [dataset.slug, dataset]));
  return role.pages.flatMap((page) => [
    {
      path: fileOf(role.slug, page.slug),
      text: templates.render('parts/page.html', { site, ...pageView(page, role, datasets) }),
      module: page.module,
    },
    ...ownDataFiles(page, role),
  ]);
}
