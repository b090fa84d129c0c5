import { beforeAll, describe, expect, it } from 'vitest';
import type { Blueprint, Module } from '../../src/blueprint/blueprint.ts';
import { buildBlueprint } from '../../src/blueprint/build-blueprint.ts';
import { deriveTheme, readTokens } from '../../src/design/derive-theme.ts';
import type { Scope } from '../../src/generation/output.ts';
import { generateMockup } from '../../src/mockup/generate-mockup.ts';
import { shadcnStack } from '../../src/mockup/shadcn/stack.ts';
import type { MockupStack, Page, Site } from '../../src/mockup/site.ts';
import { mockupTables } from '../../src/mockup/summary.ts';
import { tailwindStack } from '../../src/mockup/tailwind/stack.ts';
import { blueprintOf, moduleOf } from '../blueprint/support.ts';
import { DEPOT, loadFirstApplication } from './support.ts';

const theme = deriveTheme(readTokens(''));
let depot: Blueprint;

beforeAll(async () => {
  const { project, application } = await loadFirstApplication(DEPOT);
  depot = (await buildBlueprint(project, application)).blueprint;
});

/** Generates, and keeps the site that the stack was given. */
function run(blueprint: Blueprint, scope: Scope = {}, stack: MockupStack = tailwindStack) {
  const sites: Site[] = [];
  const render = (site: Site) => {
    sites.push(site);
    return stack.render(site);
  };
  const output = generateMockup(blueprint, theme, { ...stack, render }, scope);
  const texts = new Map(output.files.map(({ path, text }) => [path, text]));
  const previous = { paths: new Set(texts.keys()), outline: JSON.parse(JSON.stringify(output.outline)) };
  return { ...output, site: sites[0] as Site, texts, previous, index: texts.get('MOCKUP.html') ?? '' };
}

function changed(slug: string, change: (module: Module) => void, blueprint = depot): Blueprint {
  const copy = structuredClone(blueprint);
  change(copy.modules.find((module) => module.slug === slug) as Module);
  return copy;
}

const without = (slug: string, page: string) =>
  changed(slug, (module) => {
    module.screens = module.screens.filter((screen) => screen.slug !== page && screen.parent !== page);
  });
const pagesOf = ({ roles }: Site, role: string) => roles.find(({ slug }) => slug === role)?.pages ?? [];
const pageOf = (site: Site, role: string, page: string) => pagesOf(site, role).find(({ slug }) => slug === page);

describe('a considered design', () => {
  const siteOf = async (...modules: string[]) => run((await blueprintOf(modules.join('\n'))).blueprint).site;
  const labelsOf = ({ roles }: Site, role: string) =>
    roles.find(({ slug }) => slug === role)?.navigation.flatMap(({ items }) => items.map(({ label }) => label));

  it('has one item for vehicles, one overview, a short report title and no opaque audit block', () => {
    const { site } = run(depot);
    expect(labelsOf(site, 'dispatcher')).toEqual(['Home', 'Shipments', 'Customers', 'Vehicles']);
    const tabs = pageOf(site, 'dispatcher', 'shipments-detail')?.tabs.map(({ label }) => label);
    expect(tabs).toEqual(['Overview', 'Parcels', 'Delivery', 'History']);
    expect(depot.modules.flatMap(({ reports }) => reports)[0]).toMatchObject({
      title: 'Shipment Summary Report',
      parameters: [{ name: 'status' }, { name: 'pickupDate' }],
    });
    const fields = depot.modules.flatMap(({ entities }) => entities.flatMap((entity) => entity.fields));
    expect(fields.map(({ name }) => name)).not.toContain('audit');
    expect(fields.flatMap(({ options }) => options ?? []).find(({ value }) => value === 'RETURNED')?.tone).toBe(
      'danger',
    );
  });

  it("makes a second module's list a tab, and counts it on the dashboard of a role that has no other", async () => {
    const site = await siteOf(
      moduleOf('Claims', 'As a clerk, I want to add a claim with a title and an amount'),
      moduleOf('Approvals', 'As a clerk, I want to approve a claim', 'As a boss, I want to reject a claim'),
    );
    expect(labelsOf(site, 'clerk')).toEqual(['Home', 'Claims']);
    expect(pageOf(site, 'clerk', 'claims')?.tabs.map(({ label }) => label)).toEqual(['Claims', 'Approvals']);
    expect(pageOf(site, 'boss', 'home')).toMatchObject({ stats: [{ label: 'Claims', page: 'approvals' }] });
  });

  it('lets a visitor send a message, and titles a person by both names', async () => {
    const site = await siteOf(
      moduleOf('Contact', 'As a visitor, I want to submit a contact form with my email and a message'),
      moduleOf('Members', 'As a clerk, I want to add a member with a first name and a last name'),
    );
    expect(pageOf(site, 'visitor', 'contact')).toMatchObject({ submitLabel: 'Send message' });
    const members = site.datasets.find(({ slug }) => slug === 'member');
    expect(members).toMatchObject({ titleField: 'fullName', titleParts: ['firstName', 'lastName'] });
    expect(members?.records.filter((row) => row.fullName !== `${row.firstName} ${row.lastName}`)).toEqual([]);
  });
});

describe.each([tailwindStack, shadcnStack])('$tool', (stack) => {
  it('shows every live story and no struck one, with no dead link and the same bytes twice', () => {
    const { files, findings, summary } = run(depot, {}, stack);
    const screens = files.filter(({ path }) => path !== 'MOCKUP.html').map(({ text }) => text);
    const all = screens.join('\n');
    const stories = depot.modules.flatMap(({ requirements }) => requirements).filter((r) => r.category === 'story');
    expect(stories.filter(({ key }) => !all.includes(key))).toEqual([]);
    expect(all).not.toContain('USD000033');
    expect(findings).toEqual([]);
    expect(summary).toMatchObject({ stories: { included: 25, struck: 1 }, reports: 2, files: files.length });
    expect(new Set(files.map(({ path }) => path)).size).toBe(files.length);
    expect(run(depot, {}, stack).files).toEqual(files);
  });

  it('writes for one module what a whole run writes for it, and no other module', () => {
    const whole = run(depot, {}, stack);
    for (const slug of ['shipments', 'customers', 'reports']) {
      const { files, findings, outline, site } = run(depot, { only: slug, previous: whole.previous }, stack);
      expect(findings).toEqual([]);
      expect(outline).toEqual(whole.outline);
      expect(files.filter(({ path, text }) => whole.texts.get(path) !== text)).toEqual([]);
      expect(files.filter(({ module }) => module)).toEqual(whole.files.filter(({ module }) => module === slug));
      expect(site.roles.flatMap(({ pages }) => pages).filter(({ module }) => module !== slug)).toEqual([]);
    }
  });

  it('starts a mockup with one module', () => {
    const { findings, site, index } = run(depot, { only: 'customers' }, stack);
    expect(findings).toEqual([]);
    expect(site.isWhole).toBe(true);
    expect(index).not.toContain('<h3>Vehicles</h3>');
  });
});

describe('the site', () => {
  it('gives each role only its own actions', () => {
    const { site } = run(depot);
    expect(pageOf(site, 'dispatcher', 'customers')).toMatchObject({ create: undefined, record: { canDelete: false } });
    expect(pageOf(site, 'depot-administrator', 'customers')).toMatchObject({
      create: { page: 'customers-create' },
      record: { canDelete: true, toggle: { field: 'active' } },
    });
  });

  it('leads from the navigation to every page in the frame', () => {
    const linksOf = (page: Page) => [
      ...page.tabs.map((tab) => tab.page),
      ...('record' in page ? [page.record.detailPage, page.record.editPage] : []),
      page.kind === 'list' ? page.create?.page : undefined,
    ];
    for (const { navigation, pages } of run(depot).site.roles) {
      const reached = new Set<string | undefined>(navigation.flatMap(({ items }) => items.map(({ page }) => page)));
      for (const slug of reached)
        for (const link of pages.filter((p) => p.slug === slug).flatMap(linksOf)) reached.add(link);
      expect(pages.filter(({ module, kind, slug }) => module && kind !== 'access' && !reached.has(slug))).toEqual([]);
    }
  });

  it('puts a story that no screen shows on the home page', () => {
    const story = { key: 'USD9', id: 'USD9', category: 'story' as const, text: 'Hm.', details: [], updates: [] };
    const { site } = run(changed('drivers', ({ requirements }) => requirements.push(story)));
    expect(pageOf(site, 'dispatcher', 'home')?.requirements).toContainEqual(story);
  });

  it('reports a dead link', () => {
    const linksIn = ({ path }: { path: string }) => (path === 'server.js' ? ['/nowhere'] : []);
    expect(run(depot, {}, { ...tailwindStack, linksIn }).findings).toMatchObject([
      { code: 'DEAD_MOCKUP_LINK', severity: 'error', message: expect.stringContaining('/nowhere') },
    ]);
  });

  it('lists the stories that fit no pattern', () => {
    const { summary, index } = run(depot);
    expect(mockupTables(summary).at(-1)?.rows).toEqual([['USD000042', 'Shipments', expect.stringContaining('calm')]]);
    expect(index).toContain('the morning rush');
  });
});

describe('a run for one module', () => {
  it('ignores what has changed in the others', () => {
    const { previous, index } = run(depot);
    const later = run(without('vehicles', 'vehicles'), { only: 'customers', previous });
    expect(later.index).toBe(index);
    expect(later.findings).toEqual([]);
  });

  it('redraws only the home pages that would have a dead link', () => {
    const { site, findings } = run(without('vehicles', 'vehicles'), {
      only: 'vehicles',
      previous: run(depot).previous,
    });
    const redrawn = site.roles.filter(({ pages }) => pages.some(({ kind }) => kind === 'home'));
    expect(redrawn.map(({ slug }) => slug)).toEqual(['dispatcher', 'fleet-manager']);
    expect(findings).toEqual([]);
  });

  it('gives a new role its common pages', () => {
    const blueprint = changed('vehicles', ({ screens }) => screens[0]?.roles.push('mechanic'));
    blueprint.roles.push({ name: 'Mechanic', slug: 'mechanic', isPublic: false, sources: [] });
    const { site, findings } = run(blueprint, { only: 'vehicles', previous: run(depot).previous });
    const slugs = pagesOf(site, 'mechanic').map(({ slug }) => slug);
    expect(slugs).toEqual(['home', 'profile', 'account', 'notifications', 'vehicles']);
    expect(findings).toEqual([]);
  });

  it("reports another module's link to a screen that has gone", () => {
    const linking = changed('customers', (module) => {
      module.screens = module.screens.filter(
        (screen) => screen.kind === 'associated' || ('entity' in screen && screen.entity === 'customer'),
      );
    });
    const { previous } = run(linking);
    const { findings } = run(without('shipments', 'shipments-detail'), { only: 'shipments', previous });
    expect(findings).toMatchObject([{ code: 'DEAD_MOCKUP_LINK', message: expect.stringContaining('customers_') }]);
  });

  it('does not trust an outline with a path for a slug', () => {
    const { previous } = run(depot);
    previous.outline.roles[0].slug = '../..';
    expect(run(depot, { only: 'vehicles', previous }).findings).toMatchObject([{ code: 'UNREADABLE_OUTLINE' }]);
  });
});

it("keeps users' text as text in the index and the reports", () => {
  const hostile = `<script>"' {{x}} $& --> ../`;
  const escaped = '&lt;script&gt;&quot;&#x27; {{x}} $&amp; --&gt; ../';
  const texts = /^(?:label|pluralLabel|title|text|description|initials|version|id|tier)$/;
  const blueprint: Blueprint = JSON.parse(JSON.stringify(depot), (key, value) =>
    typeof value === 'string' && texts.test(key) ? hostile : value,
  );
  for (const named of [blueprint.application, ...blueprint.roles, ...blueprint.modules]) named.name = hostile;
  const { files } = run(blueprint);
  const own = files.filter(({ path }) => /^(?:MOCKUP|reports\/)/.test(path));
  expect(own).toHaveLength(3);
  for (const { text } of own) {
    expect(text).toContain(escaped);
    expect(text).not.toMatch(/<script>["']|\$& /i);
  }
  expect(files.filter(({ path }) => !/^[\w.-]+(?:\/\w[\w.-]*)*$/.test(path))).toEqual([]);
});
