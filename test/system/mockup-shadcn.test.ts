import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { shadcnStack } from '../../src/mockup/shadcn/stack.ts';
import { AWKWARD, school } from '../mockup/shadcn-site.ts';
import { crawl, generateMockup, install, launchBrowser, npmRun, serve, watchedPage } from './support/mockup.ts';

let browser: Awaited<ReturnType<typeof launchBrowser>>;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser.close());

function writeFolder(files) {
  const folder = mkdtempSync(join(tmpdir(), 'reqwright-shadcn-'));
  for (const { path, text } of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

async function buildAndCrawl(project, application) {
  const { folder, remove } = await generateMockup(project, application, 'shadcn');
  onTestFinished(remove);
  await install(folder);
  await npmRun(folder, 'build');
  const { url, stop } = await serve(folder, 'preview');
  onTestFinished(stop);
  return crawl(browser, url);
}

it('builds the depot example, and a crawl finds nothing wrong', async () => {
  const { routes, problems } = await buildAndCrawl('examples/depot', 'dispatch');
  expect(problems).toEqual([]);
  expect(routes.length).toBeGreaterThan(30);
});

it('builds a project with awkward names', async () => {
  const modules = ['Home', 'Class', 'App', 'Button', '<script>"x"</script> {{ y }} $& */ ../z'];
  const sections = modules.map(
    (name, index) =>
      `## ${name}\n\n### User Story\n[v1.0.0]\n- [USA0000${index}] As a Clerk, I want to view the list of ${name} records with constructor and length.\n`,
  );
  const project = writeFolder([
    { path: 'CLAUDE.md', text: '# Custom Applications\n\n## Odd\n' },
    { path: 'odd/context/PRD.md', text: `# Business Module\n\n${sections.join('\n')}` },
  ]);
  onTestFinished(() => rmSync(project, { recursive: true }));
  const { routes, problems } = await buildAndCrawl(project, 'odd');
  expect(problems).toEqual([]);
  expect(routes.filter((route) => route.startsWith('/clerk/')).length).toBeGreaterThanOrEqual(modules.length + 4);
});

describe('a site with every kind of page and field', () => {
  let root: string;
  let server: Awaited<ReturnType<typeof serve>>;
  let page: Awaited<ReturnType<typeof watchedPage>>['page'];
  let problems: string[];

  beforeAll(async () => {
    const cover = { path: 'public/images/cover.svg', text: '<svg xmlns="http://www.w3.org/2000/svg"/>' };
    const files = [...shadcnStack.render(school), cover].map((file) => ({ ...file, path: `mockup/${file.path}` }));
    root = writeFolder([...files, { path: 'outside.txt', text: 'private' }]);
    await install(join(root, 'mockup'));
    await npmRun(join(root, 'mockup'), 'build');
    server = await serve(join(root, 'mockup'), 'preview');
  });
  afterAll(() => {
    server?.stop();
    rmSync(root, { recursive: true, force: true });
  });
  beforeEach(async () => {
    ({ page, problems } = await watchedPage(browser, server.url));
  });
  afterEach(async () => {
    await page.context().close();
    expect(problems).toEqual([]);
  });

  const open = (route) => page.goto(`${server.url}/tutor/${route}`);
  const click = (name, role = 'button') => page.getByRole(role, { name, exact: true }).click();
  const input = (label) => page.getByLabel(label, { exact: true });
  const see = (text) => page.getByText(text).first().waitFor();
  const eventually = (read) => expect.poll(read, { timeout: 30_000 });
  const firstRow = () => page.locator('tbody tr').first().locator('td').allTextContents();
  const choose = async (label, option) => {
    await click(label, 'combobox');
    await click(option, 'option');
  };

  it('runs on the development server without a warning, and serves nothing outside its folder', async () => {
    const { url, stop } = await serve(join(root, 'mockup'), 'dev');
    onTestFinished(stop);
    const development = await watchedPage(browser, url);
    await development.page.goto(`${url}/tutor/class-edit`, { timeout: 180_000 });
    await development.page.getByRole('heading', { name: 'Edit class' }).waitFor({ timeout: 180_000 });
    await development.page.context().close();
    expect(development.problems).toEqual([]);
    expect((await fetch(`${url}/@fs${root}/outside.txt`)).status).toBe(403);
  });

  it('pages, sorts and filters a list', async () => {
    await open('class');
    await see('Showing 1–10 of 85 results');
    expect(await page.locator('[data-slot=pagination-ellipsis]').count()).toBe(1);
    await click('Page 9');
    await see('Showing 81–85 of 85 results');
    await choose('Results per page', '25 per page');
    await see('Showing 1–25 of 85 results');
    await click('Name');
    await eventually(firstRow).toContain('Class 85');
    await choose('Status', 'Draft');
    await see('of 17 results');
    await input('Length until').fill('20');
    await see('of 4 results');
    await input('Starts from').fill('2026-06-10');
    await see('of 2 results');
    await input('Search').fill('nothing like it');
    await see('No classes match');
    await click('Clear filters');
    await see('of 85 results');
  });

  it('validates a form, keeps what was entered, and lists the saved record', async () => {
    await open('class-create');
    await choose('Room', 'Cellar');
    await input('Listed').click();
    await input('Expert').check();
    await input('Length').fill('100');
    await input('Email').fill('desk');
    await input('Starts').fill('2026-05-02');
    await input('Ends').fill('2026-05-01');
    await click('Save');
    await eventually(() => page.getByRole('alert').allTextContents()).toEqual([
      'Name is required.',
      'Enter 99 or less.',
      'Enter an email address, such as name@example.com.',
      'Ends must be after the starts.',
    ]);
    expect(await input('Length').inputValue()).toBe('100');
    expect(await input('Room').textContent()).toBe('Cellar');
    expect([await input('Listed').isChecked(), await input('Expert').isChecked()]).toEqual([true, true]);
    for (const [name, message] of [
      ['ab', 'at least 3'],
      ['a'.repeat(21), 'at most 20'],
      ['Class 7', 'already in use'],
    ]) {
      await input('Name').fill(name);
      await see(message);
    }
    for (const [label, text] of Object.entries({ Name: 'Zither', Length: '5', Email: '', Ends: '2026-05-03' })) {
      await input(label).fill(text);
    }
    await click('Save');
    await see('Class saved.');
    await page.getByRole('row', { name: 'Zither Draft 5 02 May 2026' }).waitFor();
    await page.reload();
    await see('of 86 results');
  });

  it('edits the record that the address names, with rows and rich text', async () => {
    await open('class-edit?id=2');
    expect(await input('Name').inputValue()).toBe('Class 2');
    expect(await input('Builder').inputValue()).toBe('');
    await click('Add row');
    await click('Save');
    await see('Tutor is required.');
    await input('Tutor').last().fill('Second tutor');
    await click('Remove row 1');
    await input('Syllabus').fill('Wheel work');
    await page.keyboard.press('ControlOrMeta+a');
    await click('Bold');
    await click('Save');
    await page.getByRole('heading', { name: 'Class 2' }).waitFor();
    expect(await firstRow()).toEqual(['Second tutor']);
    expect(await page.locator('.rich-text b').textContent()).toBe('Wheel work');
    expect(await page.getByRole('link', { name: 'Cover' }).getAttribute('target')).toBe('_blank');
    await click('Changes', 'link');
    await eventually(firstRow).toEqual(['Change to 2']);
  });

  it('asks before it deletes', async () => {
    await open('class');
    await click('Delete Class 1');
    await click('Cancel');
    await see('of 85 results');
    await click('Delete Class 1');
    await click('Delete');
    await see('of 84 results');
    await open('class-detail?id=1');
    await see('There is no such class');
  });

  it('toggles, acts on and reorders records', async () => {
    await open('class');
    await input('Listed: Class 1').click();
    await see('Class 1: listed is off.');
    await click('More actions for Class 1');
    await click('Open up', 'menuitem');
    await click('Confirm');
    await see('Reason is required.');
    await input('Reason').fill('Enough pupils');
    await click('Confirm');
    await eventually(firstRow).toContain('Open');
    await open('button');
    await click('Move Class 1 down');
    await eventually(() => page.locator('main h2').first().textContent()).toBe('Class 2');
  });

  it('keeps a saved mapping', async () => {
    await open('3d');
    await input('Cellar').check();
    await click('Save mapping');
    await page.reload();
    await see('2 mapped to Pottery');
  });

  it('pages and marks notifications', async () => {
    await open('notifications');
    await see('Showing 1–10 of 12 results');
    await click('Mark all as read');
    await click('Unread 0', 'tab');
    await see('Nothing here');
  });

  it('shows requirements, inferred fields and awkward text as text', async () => {
    await open('class-create');
    await click('Requirements');
    const panel = await page.getByRole('complementary').textContent();
    for (const text of ['US1', 'v1.0.0', AWKWARD, 'Newest first', 'Updated in v1.1.0', 'From US1Inferred', 'Assumed']) {
      expect(panel).toContain(text);
    }
    expect(await page.locator('nav[aria-label=Main] [aria-current=page]').textContent()).toBe('Classes');
    await open('app');
    expect(await page.locator('h1').textContent()).toBe(AWKWARD);
  });

  it('signs in, goes dark, and has a page for a wrong address', async () => {
    await open('sign-in');
    await click('Requirements');
    await see('US1');
    await input('Email').fill('user@example.com');
    await click('Sign in');
    await eventually(() => page.title()).toMatch(/^Home · /);
    await click('Dark mode');
    await page.locator('html.dark').waitFor();
    await open('nowhere');
    await see('Page not found');
  });

  it('has no fault that a crawl finds', async () => {
    expect((await crawl(browser, server.url)).problems).toEqual([]);
  });
});
