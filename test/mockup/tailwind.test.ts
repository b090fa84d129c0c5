import { describe, expect, it } from 'vitest';
import { tailwindStack } from '../../src/mockup/tailwind/stack.ts';
import { site } from './tailwind-site.ts';

const files = tailwindStack.render(site);
const textOf = (path) => files.find((file) => file.path === path).text;
const [role] = site.roles;

describe('the Tailwind stack', () => {
  it('writes each page as a fragment in snake_case, with its module', () => {
    for (const { slug, module } of role.pages) {
      const file = files.find(({ path }) => path === tailwindStack.fileOf(role.slug, slug));
      expect(file.path).toMatch(/^yard_hand\/content\/[a-z_]+\.html$/);
      expect(file.module).toBe(module);
      expect(file.text).not.toMatch(/<html|<body|href="#"|undefined|\[object/);
    }
  });

  it('puts constraints and traceability in the markup', () => {
    const form = textOf('yard_hand/content/crate_create.html');
    expect(form).toMatch(/^<!-- USA00001 \[v1\.0\.1\] -->\n/);
    expect(form).toContain('x-model="draft.name" required minlength="3" maxlength="90"');
    expect(form).toContain('type="number" x-model.number="draft.length" min="1" max="99"');
  });

  it('writes one record a line', () => {
    const data = textOf('data/wooden_crate.json');
    expect(JSON.parse(data)).toEqual(site.datasets[0].records);
    expect(data.trim().split('\n')).toHaveLength(47 + 2);
  });

  it("leaves no markup and no slot in users' text", () => {
    for (const { path, text } of files.filter((file) => /\.(?:html|svg)$/.test(file.path))) {
      expect(text, path).not.toMatch(/<script>alert|\{\{ROLE\}\} |\$& -->/);
    }
  });

  it('finds links to pages and static files', () => {
    const links = new Set(files.flatMap(tailwindStack.linksIn));
    const routes = role.routes.map(({ page }) => tailwindStack.routeOf(role.slug, page));
    expect(links).toEqual(new Set([...routes, '/', '/assets/document.html', '/assets/favicon.svg']));
    expect(tailwindStack.linksIn({ path: 'a.html', text: '<a href="#" hx-get="/api/content/a/b?id=2">' })).toEqual([
      '#',
      '/a/b',
    ]);
  });

  it('writes only a module and what links to it, to the same bytes, when the site is not whole', () => {
    const pages = role.pages.filter(({ module }) => module === 'crates');
    const part = tailwindStack.render({ ...site, isWhole: false, roles: [{ ...role, pages }] });
    expect(part.filter(({ module }) => module !== 'crates').map(({ path }) => path)).toEqual([
      'partials/footer.html',
      'partials/sidebar-yard_hand.html',
      'partials/user-yard_hand.html',
    ]);
    for (const { path, text } of part) expect(text).toBe(textOf(path));
  });

  it('pins its dependencies and asks nothing of other hosts', () => {
    for (const version of Object.values(JSON.parse(textOf('package.json')).dependencies)) {
      expect(version).toMatch(/^\d+\.\d+\.\d+$/);
    }
    for (const { text } of files) expect(text).not.toMatch(/(?:src|href)="(?:https?:)?\/\//);
  });
});
