import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readTokens } from '../../src/design/derive-theme.ts';
import { readParts } from '../../src/feature-spec/parts.ts';
import { holds } from '../../src/tasks/path-pattern.ts';
import { seeded } from '../properties/settings.ts';
import { CONFIG, claudeMd, PRD, prd, shop, story } from '../support/shop.ts';
import { codesOf, workspace } from '../support/workspace.ts';

const many = (count: number, each: (index: number) => string) => Array.from({ length: count }, (_, at) => each(at));
const lines = (count: number, each: (index: number) => string) => many(count, each).join('\n');
const modules = (count: number, stories: string[]) =>
  Object.fromEntries(many(count, (at) => `Area ${at}`).map((name) => [name, stories]));
const withApplications = (count: number, modulesEach: number) =>
  claudeMd({ modules: many(modulesEach, (at) => `Area ${at}`) }).replace(
    '## Shop',
    lines(count, (at) => `## App ${at}`),
  );
const card = (index: number, files = '`a.ts`') =>
  `### Task ${index + 1}: Part\nFiles: ${files}\nVerification: \`npm test\`\nDepends on: none\nComplexity: Low\n`;

const MOCKGEN = 'mockgen shop';
const SPECGEN = 'specgen shop --stack ts-cli';
const PLAN_CHECK = 'plan check PLAN.md';
const ROLES = many(49, (at) => `As a Clerk${at}, I want to manage orders with a name.`);

describe('a limit is refused by name, and nothing is written', () => {
  it.each([
    ['5,001 custom applications', 'sync', 'CLAUDE.md', withApplications(5001, 1)],
    ['2,001 modules', 'sync', 'CLAUDE.md', withApplications(1, 2001)],
    ['50,100 module sections', 'check', 'CLAUDE.md', withApplications(501, 100)],
    ['201 modules', SPECGEN, PRD, prd(modules(199, []))],
    ['1,001 requirements and sub-bullets in', MOCKGEN, PRD, prd({ Orders: many(1001, (at) => story(`see ${at}`)) })],
    ['10,002 requirements', SPECGEN, PRD, prd(modules(100, many(100, String)))],
    ['51 roles', MOCKGEN, PRD, prd({ Orders: [...ROLES, 'As a Chef, I want to cook.'] })],
    ['pages (screens × roles)', MOCKGEN, PRD, prd(modules(60, ROLES))],
    ['1,501 lines', MOCKGEN, 'shop/context/model/orders/model.md', lines(1501, () => 'Notes.')],
    ['headings, paragraphs', 'spec check SPEC.md', 'SPEC.md', lines(3001, (at) => `- Point ${at}`)],
    ['501 verification', PLAN_CHECK, 'SPEC.md', `# Spec\n## Verification\n${lines(501, (at) => `- It shows ${at}`)}`],
    ['201 tasks', PLAN_CHECK, 'PLAN.md', lines(201, card)],
    ['2,001 affected files', PLAN_CHECK, 'PLAN.md', card(0, `\n${lines(2001, (at) => `- \`${at}a.ts\``)}`)],
    ['10,001 characters', PLAN_CHECK, 'PLAN.md', `${card(0)}${'x'.repeat(10_001)}`],
  ])('%s', async (problem, command, file, text) => {
    const report = await workspace({ ...shop(), 'PLAN.md': card(0), [file]: text }).run(...command.split(' '));
    expect(report).toMatchObject({ exitCode: 1, changes: [] });
    expect(report.findings).toMatchObject([
      { code: 'LIMIT_EXCEEDED', file, message: expect.stringContaining(problem) },
    ]);
  });
});

it.each([
  ['nests too deep', `a: ${'['.repeat(20_000)}`],
  ['contains itself', 'applications: &all\n  shop: *all\n'],
])('says so when the configuration %s', async (problem, text) => {
  const { findings } = await workspace({ [CONFIG]: text }).run('check');
  expect(findings).toMatchObject([{ code: 'INVALID_CONFIG', message: expect.stringContaining(problem) }]);
});

it('lists the first 100 overlaps between tasks', async () => {
  const report = await workspace({ 'PLAN.md': lines(30, card) }).run(...PLAN_CHECK.split(' '));
  expect(codesOf(report)).toEqual(many(100, () => 'OVERLAPPING_FILES'));
});

it('keeps every line of an endless paragraph', () => {
  const text = lines(5000, (at) => `word ${at}`);
  const pieces = readParts(text).children.map(({ raw }) => raw);
  expect(pieces.join(' ')).toBe(text.replaceAll('\n', ' '));
});

it('passes over a colour with an unknown unit', () => {
  const accent = '- Accent: #f59e0b';
  expect(readTokens(`- Primary: oklch(0.6 0.1 200px)\n${accent}`)).toEqual(readTokens(accent));
});

describe("a card's glob", () => {
  it('matches as its regular expression would', () => {
    const sources = { a: 'a', '/b': '/b', '*a': '[^/]*a', '**/b': '.*b' };
    const pattern = fc.array(fc.constantFrom(...Object.entries(sources)), { maxLength: 3 });
    const path = fc.string({ unit: fc.constantFrom('a', 'b', '/b'), maxLength: 4 });
    const property = fc.property(pattern, fc.boolean(), path, (parts, isFolder, text) => {
      const glob = parts.map(([written]) => written).join('') + (isFolder ? '/' : '');
      const expression = new RegExp(`^${parts.map(([, source]) => source).join('')}${isFolder ? '/.*' : ''}$`);
      expect(holds(glob, text)).toBe(expression.test(text));
    });
    fc.assert(property, seeded(1000));
  });

  it('may have any number of stars', () => {
    expect(holds(`${'*a'.repeat(30)}b`, 'a'.repeat(100))).toBe(false);
  });
});
