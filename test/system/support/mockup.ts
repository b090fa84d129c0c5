import { execFile, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { type Browser, chromium, type Page } from 'playwright-core';
import { runCli } from '../../../src/cli/program.ts';

const run = promisify(execFile);
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** Copies a project to a temporary folder, generates a mockup there, and returns the mockup's folder. */
export async function generateMockup(project: string, application: string, stack: string) {
  const cwd = mkdtempSync(join(tmpdir(), 'reqwright-mockup-'));
  cpSync(project, cwd, { recursive: true });
  let output = '';
  const print = (text: string) => {
    output += text;
  };
  const words = ['mockgen', application, '--stack', stack, '--json'];
  if ((await runCli(words, { cwd, env: {}, isTerminal: false, print, printError: print })) !== 0)
    throw new Error(output);
  return {
    folder: join(cwd, JSON.parse(output).generated[0].folder),
    remove: () => rmSync(cwd, { recursive: true, force: true }),
  };
}

/** Gives a generated project its dependencies. Each set is installed once, and then shared through hard links. */
export async function install(folder: string) {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const key = createHash('sha256')
    .update(JSON.stringify([dependencies, devDependencies]))
    .digest('hex')
    .slice(0, 16);
  const cache = join(tmpdir(), `reqwright-dependencies-${key}`);
  if (!existsSync(cache)) {
    const staging = mkdtempSync(`${cache}-`);
    cpSync(join(folder, 'package.json'), join(staging, 'package.json'));
    await run('npm', ['install', '--no-package-lock', '--no-audit', '--no-fund'], { cwd: staging });
    if (existsSync(cache)) rmSync(staging, { recursive: true });
    else renameSync(staging, cache);
  }
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  await run('cp', ['-al', `${join(cache, 'node_modules')}/.`, join(folder, 'node_modules')]);
}

/** Fails with the script's output. */
export async function npmRun(folder: string, script: string) {
  await run('npm', ['run', script], { cwd: folder, env: { ...process.env, NODE_ENV: undefined } }).catch((error) => {
    throw new Error(`npm run ${script} failed:\n${error.stdout}${error.stderr}`);
  });
}

/** Runs an npm script with a free PORT, and waits until it answers there. */
export async function serve(folder: string, script: string) {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  const server = spawn('npm', ['run', script], {
    cwd: folder,
    env: { ...process.env, NODE_ENV: undefined, PORT: `${port}` },
    detached: true,
  });
  let log = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (data) => (log += data));
  const stop = () => void (server.exitCode === null && process.kill(-server.pid));
  const url = `http://127.0.0.1:${port}`;
  for (let attempt = 0; attempt < 600 && server.exitCode === null; attempt++) {
    if (await fetch(url).catch(() => undefined)) return { url, stop };
    await setTimeout(200);
  }
  stop();
  throw new Error(`npm run ${script} did not start:\n${log}`);
}

export function launchBrowser() {
  const candidates = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!executablePath) throw new Error('These tests need Chromium on PATH, or its path in CHROMIUM.');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

/** A page that may reach only `url`, and notes every console message of concern and every failed request. */
export async function watchedPage(browser: Browser, url: string) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, reducedMotion: 'reduce' });
  const problems: string[] = [];
  const page = await context.newPage();
  const note = (problem: string) => problems.push(`${page.url().replace(url, '')}: ${problem}`);
  await context.route(
    (target) => target.origin !== url,
    (route) => {
      note(`asked for ${route.request().url()}`);
      return route.abort();
    },
  );
  page.on('console', (message) => ['error', 'warning'].includes(message.type()) && note(message.text()));
  page.on('pageerror', (error) => note(error.message));
  page.on('dialog', (dialog) => {
    note(`opened a dialog: ${dialog.message()}`);
    return dialog.dismiss();
  });
  page.on('response', (response) => response.status() >= 400 && note(`${response.status()} for ${response.url()}`));
  return { page, problems, note };
}

export interface CrawlOptions {
  /** Which routes get axe in light and dark, and a look at phone width. All by default. */
  audit?: (route: string) => boolean;
}

/** Visits every route that links lead to from the index, and returns what was wrong. Both stacks go dark by a class. */
export async function crawl(browser: Browser, url: string, { audit = () => true }: CrawlOptions = {}) {
  const { page, problems, note } = await watchedPage(browser, url);
  await page.addInitScript(AXE);
  const routes = new Map([['/', '/']]);
  for (const [route, address] of routes) {
    await page.goto(url + address);
    if (/\.(?:svg|pdf)$/.test(route)) continue;
    const heading = await page
      .locator('h1')
      .first()
      .textContent({ timeout: 15_000 })
      .catch(() => null);
    if (!heading?.trim() || /not found/i.test(heading)) note('is no page');
    for (const { written, href } of await page.$$eval('a', (links) =>
      links.map((a) => ({ written: a.getAttribute('href'), href: a.href })),
    )) {
      if (written === '#' || written === '') note('has a dead link');
      const target = href.startsWith(url) ? new URL(href) : undefined;
      if (target && !routes.has(target.pathname)) routes.set(target.pathname, target.pathname + target.search);
    }
    if (audit(route)) for (const problem of await auditPage(page, route.includes('/reports/'))) note(problem);
  }
  await page.context().close();
  return { routes: [...routes.keys()], problems };
}

async function auditPage(page: Page, isPaper: boolean) {
  const problems: string[] = [];
  await page.addStyleTag({ content: '*, ::before, ::after { transition: none !important }' });
  for (const colorScheme of isPaper ? (['light'] as const) : (['dark', 'light'] as const)) {
    await page.emulateMedia({ colorScheme });
    const violations = await page.evaluate(async (isDark) => {
      document.documentElement.classList.toggle('dark', isDark);
      // The light pass has every rule, so the dark one needs only that which colours can break.
      const { violations } = await globalThis.axe.run({
        resultTypes: ['violations'],
        ...(isDark && { runOnly: ['color-contrast', 'link-in-text-block'] }),
      });
      return violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .map(({ id, nodes }) => `${id} at ${nodes[0].html.slice(0, 160)}`);
    }, colorScheme === 'dark');
    problems.push(...violations.map((violation) => `${colorScheme}: ${violation}`));
  }
  if (isPaper) return problems;
  await page.setViewportSize({ width: 375, height: 700 });
  if (await page.evaluate(() => document.documentElement.scrollWidth > 375)) problems.push('overflows at phone width');
  await page.setViewportSize({ width: 1280, height: 800 });
  return problems;
}
