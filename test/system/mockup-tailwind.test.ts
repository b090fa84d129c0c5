import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { tailwindStack } from '../../src/mockup/tailwind/stack.ts';
import { AWKWARD, site } from '../mockup/tailwind-site.ts';
import { crawl, generateMockup, install, launchBrowser, serve, watchedPage } from './support/mockup.ts';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect width="40" height="20"/></svg>';
const INDEX = '<!doctype html><html lang="en"><title>Index</title><h1>Index</h1><a href="/yard_hand/home">Start</a>';

let browser: Browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

function writeAll(folder, files) {
  for (const { path, text } of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

async function start(project, application) {
  const { folder, remove } = await generateMockup(project, application, 'tailwind');
  onTestFinished(remove);
  await install(folder);
  const { url, stop } = await serve(folder, 'start');
  onTestFinished(stop);
  return url;
}

describe('a generated project', () => {
  it('has no fault on any route of the depot example', async () => {
    const { routes, problems } = await crawl(browser, await start('examples/depot', 'dispatch'));
    expect(problems).toEqual([]);
    expect(routes).toEqual(expect.arrayContaining(['/dispatcher/shipments_create', '/fleet_manager/vehicles']));
  });

  it('keeps roles apart from the folders of the same name, and awkward modules as text', async () => {
    const project = mkdtempSync(join(tmpdir(), 'reqwright-awkward-'));
    onTestFinished(() => rmSync(project, { recursive: true }));
    const modules = [
      ['Home', 'API'],
      ['../Notes {{CONTENT}} $& "x"', 'Data'],
    ];
    const stories = modules.map(
      ([module, role], index) =>
        `## ${module}\n\n### User Story\n[v1.0.0]\n- [USY00000${index}] As a ${role} user, I want to view the list of crates, so that \`<script>alert(1)</script>\` --> shows.\n`,
    );
    writeAll(project, [
      {
        path: 'CLAUDE.md',
        text: `# Custom Applications\n\n## Yard\n\n# Modules\n\n## Business Module\n\n${modules.map(([name]) => `### ${name}\n`).join('\n')}`,
      },
      { path: 'yard/context/PRD.md', text: `# Business Module\n\n${stories.join('\n')}` },
    ]);
    const { routes, problems } = await crawl(browser, await start(project, 'yard'), { audit: () => false });
    expect(problems).toEqual([]);
    expect(routes).toEqual(expect.arrayContaining(['/api_user/home', '/data_user/home']));
    expect(routes.filter((route) => /^\/api_user\/home./.test(route))).not.toEqual([]);
  });
});

describe('a site with every kind of page and field', () => {
  let parent: string, folder: string, url: string, server: ChildProcess, page: Page, problems: string[];

  beforeAll(async () => {
    parent = mkdtempSync(join(tmpdir(), 'reqwright-tailwind-'));
    folder = join(parent, '.hidden', 'mockup');
    const drawnForIt = [
      { path: 'MOCKUP.html', text: INDEX },
      { path: 'images/crate.svg', text: SVG },
    ];
    writeAll(folder, [...tailwindStack.render(site), ...drawnForIt]);
    await install(folder);
    server = spawn(process.execPath, [join(folder, 'server.js')], { env: { PORT: '0' }, stdio: [0, 'pipe', 2] });
    [url] = /http:\/\/127\.0\.0\.1:[1-9]\d*/.exec(await once(server.stdout, 'data'));
  });
  afterAll(() => {
    server?.kill();
    rmSync(parent, { recursive: true, force: true });
  });

  describe('its server', () => {
    // Unlike fetch, this sends a path as it is written.
    const statusOf = async (path) => {
      const [response] = await once(get(url, { path }), 'response');
      return response.resume().statusCode;
    };

    it('serves pages, fragments and a favicon', async () => {
      expect(await (await fetch(`${url}/yard_hand`)).text()).toContain('id="sidebar"');
      expect(await (await fetch(`${url}/api/content/yard_hand/home`)).text()).not.toContain('id="sidebar"');
      expect(await statusOf('/favicon.ico')).toBe(200);
    });

    it('serves nothing else, and nothing outside its folder', async () => {
      writeAll(dirname(folder), [{ path: 'content/outside.html', text: 'outside' }]);
      symlinkSync(join(dirname(folder), 'content/outside.html'), join(folder, 'images/link.html'));
      for (const path of [
        ...['/nobody', '/yard_hand/nothing', '/api/content/yard_hand/nothing', '/package.json', '/server/files.js'],
        ...['/../outside', '/%2e%2e/outside', '/yard_hand/..%2f..%2f..%2fcontent%2foutside', '/images/link.html'],
        ...['/assets/../../content/outside.html', '/assets/%00'],
      ]) {
        expect(await statusOf(path), path).toBe(404);
      }
      expect(await statusOf('/yard_hand/%E0%A4%A')).toBe(400);
    });

    it('compiles a class that a designer adds', async () => {
      appendFileSync(join(folder, 'yard_hand/content/home.html'), '<p class="tracking-[7px]"></p>');
      expect(await (await fetch(`${url}/styles.css`)).text()).toContain('letter-spacing: 7px');
    });
  });

  it('has no fault on any route', async () => {
    const result = await crawl(browser, url);
    expect(result.problems).toEqual([]);
    expect(result.routes.length).toBeGreaterThan(site.roles[0].routes.length);
  });

  describe('in use', () => {
    beforeEach(async () => {
      ({ page, problems } = await watchedPage(browser, url));
      page.setDefaultTimeout(15_000);
    });
    afterEach(async () => {
      await page.context().close();
      expect(problems).toEqual([]);
    });

    const open = (route) => page.goto(`${url}/yard_hand/${route}`);
    const click = (name, role = 'button', within = page) =>
      within.getByRole(role, { name, exact: true }).first().click();
    const input = (name) => page.getByLabel(name, { exact: true });
    const row = (index) => page.locator('tbody tr').nth(index);
    const eventually = (read) => expect.poll(read, { timeout: 15_000 });
    const shown = (selector) => eventually(() => page.locator(selector).filter({ visible: true }).allInnerTexts());
    const summary = () => eventually(() => page.getByText(/^Showing/).innerText());
    const name = (index) => eventually(() => row(index).locator('td').first().innerText());

    it('pages, searches, filters and sorts', async () => {
      await open('crate_list');
      await summary().toBe('Showing 1–10 of 47 results');
      await eventually(() => page.getByRole('group', { name: 'Pagination' }).innerText()).toMatch(/^1\s+2\s+…\s+5$/);
      await click('Page 5');
      await summary().toBe('Showing 41–47 of 47 results');
      await page.getByLabel('Per page').selectOption('25');
      await summary().toBe('Showing 1–25 of 47 results');
      await input('Status').selectOption('Ready');
      await summary().toBe('Showing 1–23 of 23 results');
      await input('Opens from').fill('2026-09-15');
      await summary().toBe('Showing 1–2 of 2 results');
      await input('Search').fill('function');
      await shown('.empty h2').toEqual(['Nothing matches']);
      await click('Show all');
      await click('Length');
      await name(0).toBe('Crate 47');
    });

    it('says at each field what is wrong, then saves, and keeps the record over a reload', async () => {
      await open('crate_create');
      await click('Save');
      await shown('.error').toEqual(['Name is required.']);
      const wrong = { Name: 'ab', Length: '100', Opens: '2026-05-02', Closes: '2026-05-01', Email: 'x', Count: '1' };
      for (const [label, value] of Object.entries(wrong)) await input(label).fill(value);
      await click('Save');
      await shown('.error').toEqual([
        'Name must have at least 3 characters.',
        'Length must be at most 99.',
        'Closes must be after 02 May 2026.',
        'Enter an email address, such as name@example.com.',
        'Code is required.',
      ]);
      const right = { Name: 'Crate 3', Length: '99', Closes: '2026-05-03', Email: 'a@example.com', Code: 'LID' };
      for (const [label, value] of Object.entries(right)) await input(label).fill(value);
      await shown('.error').toEqual(['This value is already in use.']);
      await input('Name').fill('Barrel');
      await click('Add to Parts');
      await input('Code').nth(1).fill('HOOP');
      await page.getByRole('textbox', { name: 'Story' }).click();
      await click('Bold');
      await page.keyboard.type('Strong');
      await input('Photo').setInputFiles({ name: 'a.svg', mimeType: 'image/svg+xml', buffer: Buffer.from(SVG) });
      await page.getByRole('img', { name: 'Photo' }).waitFor();
      await click('Save');
      await shown('[role=status] p').toEqual(['Saved.']);
      await shown('tr[data-saved]').toEqual([expect.stringMatching(/Barrel\s+Draft\s+99\s+—/)]);
      await click('Barrel', 'link');
      await shown('h1').toEqual(['Barrel']);
      await page.reload();
      await shown('td[data-label=Code]').toEqual(['LID', 'HOOP']);
      await shown('.prose b').toEqual(['Strong']);
      await eventually(() => page.locator('a[target=_blank] img').evaluate((image) => image.naturalWidth)).toBe(40);
    });

    it('shows and edits the record that the address names', async () => {
      await open('crate_detail?id=2');
      await shown('dd').toEqual(expect.arrayContaining(['1,234.50', '12%', '04 Mar 2026 09:30', 'Leeds', AWKWARD]));
      await click('Edit', 'link');
      await eventually(() => input('Seen').inputValue()).toBe('2026-03-04T09:30');
      await input('Name').fill('Renamed');
      await click('Save');
      await name(1).toBe('Renamed');
    });

    it("lists a record's own entries, also after it is renamed", async () => {
      await open('crate_edit?id=2');
      await input('Name').fill('Renamed');
      await click('Save');
      await name(1).toBe('Renamed');
      await open('crate_history?id=2');
      await shown('h1').toEqual(['Renamed']);
      await shown('tbody td').toEqual(['Painted']);
    });

    it('asks before it deletes', async () => {
      await open('crate_list');
      await click('Delete', 'button', row(1));
      await click('Cancel');
      await name(1).toBe('Crate 2');
      await click('Crate 2', 'link');
      await shown('h1').toEqual(['Crate 2']);
      await click('Delete');
      await click('Delete', 'button', page.getByRole('alertdialog'));
      await summary().toBe('Showing 1–10 of 46 results');
      await name(1).toBe('Crate 3');
    });

    it('toggles, reorders and acts', async () => {
      await open('crate_list');
      await click('Move up', 'button', row(1));
      await name(0).toBe('Crate 2');
      await row(0).getByRole('switch').check();
      await click('More actions');
      await click('Release');
      await click('Release', 'button', page.getByRole('dialog'));
      await shown('.error').toEqual(['Reason is required.']);
      await input('Reason').fill('Sold');
      await click('Release', 'button', page.getByRole('dialog'));
      await shown('[role=status] p').toEqual([AWKWARD]);
      await page.reload();
      await eventually(() => row(0).locator('.badge-danger').innerText()).toBe(AWKWARD);
      expect(await row(0).getByRole('switch').isChecked()).toBe(true);
    });

    it('saves a mapping, and marks notifications as read', async () => {
      await open('crate_map');
      await input(AWKWARD).check();
      await click('Save mapping');
      await page.reload();
      await shown('.menu-item .badge').toEqual(['1', '0']);
      await click('Notifications, 12 unread');
      await click('View all notifications', 'link');
      await summary().toBe('Showing 1–10 of 12 results');
      await click('Mark all as read');
      await click('Unread');
      await shown('.empty h2').toEqual(['No notifications here']);
    });

    it('follows the history with its title and its navigation', async () => {
      await open('crate_list');
      await click('crate-cards', 'link');
      await shown('.nav-link[aria-current]').toEqual(['crate-cards']);
      await page.goBack();
      await shown('.nav-link[aria-current]').toEqual(['crate-list']);
      expect(await page.title()).toBe(`${AWKWARD} · ${AWKWARD}`);
      expect(await page.locator('tbody tr').count()).toBe(10);
      await page.goForward();
      await shown('h1').toEqual(['crate-cards']);
    });

    it('signs in, keeps dark mode, and shows the requirements', async () => {
      await open('sign_in');
      await click('Requirements');
      await shown('aside h2').toEqual(['Behind this screen']);
      await input('Email').fill('a@example.com');
      await click('Sign in');
      await shown('[role=status] p').toEqual(['Welcome.']);
      await click('Dark mode');
      await open('crate_edit');
      expect(await page.locator('html').getAttribute('class')).toBe('dark');
      await click('Requirements');
      await shown('aside').toEqual([
        expect.stringMatching(/USA00001.*v1\.0\.1.*Inner detail.*Later wording.*Inferred.*Assumed/s),
      ]);
    });
  });
});
