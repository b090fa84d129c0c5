import { existsSync, rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { adding, BROWSE, CONFIG, PAY, PRD, prd, shop, story } from '../support/shop.ts';
import { codesOf, TODAY, workspace } from '../support/workspace.ts';

const MOCKUP = 'shop/context/mockup';
const MANIFEST = `${MOCKUP}/.reqwright.json`;
const PRODUCTS = `${MOCKUP}/buyer/content/products.html`;
const ORDERS = `${MOCKUP}/buyer/content/orders.html`;

async function generated(files = {}) {
  const project = workspace({ ...shop(), ...files });
  expect((await project.run('mockgen', 'shop')).exitCode).toBe(0);
  return project;
}

describe('a generated folder', () => {
  it('has the same bytes on every run, and a second run changes nothing', async () => {
    const [first, second] = [await generated(), await generated()];

    expect(first.contents()).toEqual(second.contents());
    expect(await first.run('mockgen', 'Shop', '--force')).toMatchObject({ changes: [], findings: [] });
  });

  it('keeps a file that was edited by hand, until --force', async () => {
    const project = await generated();
    project.write({
      [ORDERS]: 'Mine',
      [`${MOCKUP}/notes.md`]: 'Mine too',
      ...adding(story('cancel an order', 'USS000009')),
    });

    for (const _ of ['first', 'again']) {
      expect((await project.run('mockgen', 'shop')).findings).toMatchObject([
        { code: 'FILE_KEPT', file: ORDERS, severity: 'warning' },
      ]);
      expect(project.read(ORDERS)).toBe('Mine');
    }
    await project.run('mockgen', 'shop', '--force');

    expect(project.read(ORDERS)).toContain('<!--');
    expect(project.read(`${MOCKUP}/notes.md`)).toBe('Mine too');
  });

  it('takes a checkout with CRLF for no edit', async () => {
    const project = await generated();
    project.write(
      Object.fromEntries([ORDERS, MANIFEST].map((path) => [path, project.read(path).replaceAll('\n', '\r\n')])),
    );

    expect(await project.run('mockgen', 'shop')).toMatchObject({ changes: [], findings: [] });
  });

  it('loses our stale files and their empty folders, but not an edited one', async () => {
    const project = await generated();
    project.write({ [`${MOCKUP}/server.js`]: 'Mine' });

    const result = await project.run('mockgen', 'shop', '--stack', 'shadcn');

    expect(result.changes).toContainEqual({ path: ORDERS, kind: 'delete' });
    expect(existsSync(project.path(`${MOCKUP}/buyer`))).toBe(false);
    expect([codesOf(result), project.read(`${MOCKUP}/server.js`)]).toEqual([['FILE_KEPT'], 'Mine']);
    expect((await project.run('mockgen', 'shop')).generated[0].stack).toBe('shadcn');
  });

  it.each([
    ["someone else's mockup", { [`${MOCKUP}/MOCKUP.html`]: 'Theirs' }, 'FOREIGN_OUTPUT'],
    ['a manifest with a conflict', { [MANIFEST]: '<<<<<<< ours\n' }, 'UNREADABLE_MANIFEST'],
    ['a manifest from a later release', { [MANIFEST]: '{"version":2}' }, 'UNREADABLE_MANIFEST'],
    [
      'a manifest that names a file outside',
      { [MANIFEST]: '{"version":1,"stack":"tailwind","inputs":{},"files":{"../PRD.md":{"hash":""}}}' },
      'UNREADABLE_MANIFEST',
    ],
  ])('is not written over %s without --force', async (_, files, code) => {
    const project = workspace({ ...shop(), ...files });
    const before = project.contents();

    expect(await project.run('mockgen', 'shop')).toMatchObject({ exitCode: 1, findings: [{ code }] });
    expect(project.contents()).toEqual(before);
    expect((await project.run('mockgen', 'shop', '--force')).exitCode).toBe(0);
    expect(project.read(PRD)).toBe(shop()[PRD]);
  });

  it('is never written through a symlink', async () => {
    const outside = workspace({ ...shop(), [MOCKUP]: { linkTo: '../../../elsewhere' } });
    expect(codesOf(await outside.run('mockgen', 'shop', '--force'))).toEqual(['UNSAFE_PATH']);

    const project = await generated();
    rmSync(project.path(ORDERS));
    project.write({ [ORDERS]: { linkTo: '../../../../../README.md' } });
    expect(codesOf(await project.run('mockgen', 'shop', '--force'))).toEqual(['FILE_KEPT']);
    expect(project.read('README.md')).toBe(shop()['README.md']);
  });

  it('is not touched by a dry run', async () => {
    const project = workspace(shop());
    const before = project.contents();

    expect((await project.cli(['mockgen', 'shop', '--dry-run'])).stdout).toContain(`+++ b/${ORDERS}`);
    expect(project.contents()).toEqual(before);
  });
});

describe('a run for one module', () => {
  const both = {
    [PRD]: prd({
      Products: [BROWSE, story('add a product', 'USS000009')],
      Orders: [PAY, story('create an order', 'USS000012')],
    }),
  };

  it("leaves the other modules' files, and still knows that they are stale", async () => {
    const project = await generated();
    const products = project.read(PRODUCTS);
    project.write(both);

    const { changes } = await project.run('mockgen', 'shop', 'module:orders');

    expect(changes.filter(({ path }) => /product|server\.js|package\.json/.test(path))).toEqual([]);
    expect(project.read(PRODUCTS)).toBe(products);
    expect(project.read(`${MOCKUP}/MOCKUP.html`)).toMatch(/USS000012/);
    expect(project.read(`${MOCKUP}/MOCKUP.html`)).not.toMatch(/USS000009/);
    expect((await project.run('check')).findings).toMatchObject([
      { code: 'STALE_OUTPUT', message: expect.stringMatching(/out of date for Products\./) },
    ]);
  });

  it('names the modules when it does not exist', async () => {
    const { findings } = await workspace(shop()).run('mockgen', 'shop', 'module:Ordres');

    expect(findings).toMatchObject([
      { code: 'UNKNOWN_MODULE', message: expect.stringMatching(/Did you mean "Orders"\?.*Products, Orders/) },
    ]);
  });

  it('cannot change the stack', async () => {
    expect(codesOf(await (await generated()).run('mockgen', 'shop', 'module:Orders', '--stack', 'shadcn'))).toEqual([
      'UNSUPPORTED_STACK',
    ]);
  });
});

describe('a version', () => {
  it('leaves out later requirements, is logged once, and may not go back', async () => {
    const project = workspace({
      ...shop(),
      ...adding('[v1.2.0]', story('cancel an order', 'USS000009')),
      [CONFIG]: 'applications:\n  shop:\n    mockup:\n      stack: shadcn\n',
    });

    for (const _ of ['first', 'again']) await project.run('mockgen', 'shop', 'v1.1.0');

    expect(project.read(`${MOCKUP}/MOCKUP.html`)).not.toContain('USS000009');
    expect(project.read('shop/CHANGELOG.md').match(/^\| \d.*/gm)).toEqual([
      `| ${TODAY} | Shop | mockgen-shadcn | All | Generated the mockup |`,
    ]);
    expect(codesOf(await project.run('mockgen', 'shop', 'v1.0.0'))).toEqual(['VERSION_TOO_LOW']);
  });

  it('is neither gated nor logged when it is left out', async () => {
    const changelog = '# Changelog\n\n## v9.0.0\n';

    expect((await generated({ 'shop/CHANGELOG.md': changelog })).read('shop/CHANGELOG.md')).toBe(changelog);
  });
});
