import { describe, expect, it } from 'vitest';
import {
  BUGS,
  bugModule,
  bugsOf,
  claudeMd,
  library,
  PRD,
  PREAMBLE,
  prdModule,
  prdOf,
  syncTwice,
} from '../support/library.ts';
import { codesOf, type Files, workspace } from '../support/workspace.ts';

const EXTENDED = ['# Design System', '# Architecture Principle', '# High Level Process Flow'];
const TIERS = ['# System Module', '# Business Module'];
const TEST = '### Test\n[v1.0.0]\n';

function partsOf(text: string): string[] {
  return text.match(/^# .*/gm) ?? [];
}

function modulesOf(text: string): string {
  return text.slice(text.indexOf('# System Module'));
}

it('finds and changes nothing in a project that is in sync', async () => {
  expect(await library().run('sync')).toMatchObject({ exitCode: 0, findings: [], changes: [] });
});

describe('scaffolds', () => {
  it.each<Files>([{}, { [PRD]: '', [BUGS]: '\n' }])('hold every section and module, given %j', async (files) => {
    const project = workspace({ 'CLAUDE.md': claudeMd(), 'front_desk/context/': '', ...files });
    const report = await syncTwice(project);
    expect(report.findings).toEqual([]);
    expect(report.sync?.applications).toMatchObject([{ prd: { status: 'created' }, bugs: { status: 'created' } }]);
    expect(partsOf(project.read(PRD))).toEqual(['# Context', '# Standards', ...EXTENDED, ...TIERS]);
    expect(modulesOf(project.read(PRD))).toBe(modulesOf(prdOf()));
    expect(partsOf(project.read(BUGS))).toEqual(['# Context', '# Common Module', ...TIERS]);
    expect(modulesOf(project.read(BUGS))).toBe(modulesOf(bugsOf()));
  });

  it.each([
    ['C#', 'C#'],
    ['A* Search', 'A\\* Search'],
    ['`<b>` Tags', '\\<b\\> Tags'],
    ['`__init__`', '\\_\\_init\\_\\_'],
    ['\\[a\\](b)', '\\[a\\](b)'],
    ['Shelf \\#', 'Shelf \\#'],
    ['[Fines](https://example.com)', 'Fines'],
    ['Reference', 'Reference'],
    ['Bugs', 'Bugs'],
    ['v2.0', 'v2.0'],
    ['$& Co', '\\$& Co'],
    ['予約', '予約'],
  ])('name the module %s as %s, and know it again', async (name, heading) => {
    const project = library({ 'CLAUDE.md': claudeMd({ business: ['Loans', name] }) });
    await syncTwice(project);
    expect(project.read(PRD)).toBe(prdOf({ business: [prdModule('Loans'), prdModule(heading)] }));
  });
});

describe('a missing module', () => {
  it('goes to the end of its tier in both documents', async () => {
    const project = library({ 'CLAUDE.md': claudeMd({ system: ['Audit', 'Accounts'], business: ['Loans', 'Fines'] }) });
    const { sync } = await syncTwice(project);
    const tiers = (block: (name: string) => string) => ({
      system: [block('Accounts'), block('Audit')],
      business: [block('Loans'), block('Fines')],
    });
    expect(project.read(PRD)).toBe(prdOf(tiers(prdModule)));
    expect(project.read(BUGS)).toBe(bugsOf(tiers(bugModule)));
    expect(sync?.applications[0]?.prd).toMatchObject({ status: 'updated', modulesAdded: ['Audit', 'Fines'] });
  });

  it('gets its tier, in order, when that is missing too', async () => {
    const project = library({ [PRD]: `${PREAMBLE}# Business Module\n\n${prdModule('Loans')}` });
    await syncTwice(project);
    expect(project.read(PRD)).toBe(prdOf());
  });

  it('is separated from a module that has no closing rule', async () => {
    const project = library({ [PRD]: prdOf().replace(/\n\n---\n$/, '') });
    project.write({ 'CLAUDE.md': claudeMd({ business: ['Loans', 'Fines'] }) });
    await syncTwice(project);
    expect(project.read(PRD)).toBe(prdOf({ business: [prdModule('Loans'), prdModule('Fines')] }).trimEnd());
  });

  it.each([
    ['an example', '```\n## Loans\n```\n<!--\n## Loans\n-->\n> ## Loans\n\n'],
    ['Standards', '# Standards\n## Loans\n- Be kind.\n\n'],
    ['a glossary', '# Glossary\n## Loans\n- Books that are out.\n\n'],
  ])('is added although its name is a heading in %s', async (_, text) => {
    const project = library({ [PRD]: text + prdOf({ business: [] }) });
    await syncTwice(project);
    expect(project.read(PRD)).toBe(text + prdOf());
  });

  it.each([
    ['one level too deep', prdOf({ business: [prdModule('Loans').replace(/^#/gm, '##')] })],
    ['one level too high', prdOf({ business: [prdModule('Loans').slice(1)] })],
    ['under Standards', `# Standards\n${prdModule('Loans')}${prdOf({ business: [] })}`],
    ['in a tier that is too deep', `# Desk\n${modulesOf(prdOf()).replace(/^#/gm, '##')}`],
  ])('gets no twin when it is there, but %s', async (_, text) => {
    const report = await library({ [PRD]: text }).run('sync');
    expect(report).toMatchObject({ changes: [], findings: [{ code: 'UNRECOGNISED_FORMAT', file: PRD }] });
  });
});

describe('a module is the same', () => {
  it.each([
    'late fees',
    'Late-Fees',
    'late_fees',
    '**Late Fees**',
    '2. Late Fees',
    '💰 Late Fees',
    'Late Fees [v1.2.0]',
    'Command: late fees',
  ])('under the heading %s', async (heading) => {
    const project = library({
      'CLAUDE.md': claudeMd({ business: ['Late Fees'] }),
      [PRD]: prdOf({ business: [prdModule(heading)] }),
      [BUGS]: bugsOf({ business: [bugModule(heading)] }),
    });
    expect(await project.run('sync')).toMatchObject({ findings: [], changes: [] });
  });

  it.each([
    ['plural tiers', prdOf().replace(/ Module$/gm, ' Modules')],
    ['no space after a hash', prdOf().replace(/^# (?=\w+ Module)/gm, '#')],
    ['no separators or blank lines', prdOf().replace(/^(?:---)?\n/gm, '')],
    ['the other tier', prdOf({ system: [prdModule('Loans')], business: [prdModule('Accounts')] })],
    ['HTML right above it', prdOf().replace('## Loans', '<br>\n## Loans')],
    ['subsections at its own level', prdOf().replace(/^### (?=Non|Con|Ref)/gm, '## ')],
    ['a sentence above a separator', prdOf().replace('### Constraint', 'See the notes from the May meeting\n---\n$&')],
  ])('with %s', async (_, text) => {
    expect(await library({ [PRD]: text }).run('sync')).toMatchObject({ findings: [], changes: [] });
  });

  it('with an underlined heading, wherever in the file that falls', async () => {
    for (let padding = 0; padding < 70; padding++) {
      const text = prdOf().replace('- Plain.\n', '- Plain.\n'.repeat(padding)).replace('## Loans', 'Loans\n---');
      expect((await library({ [PRD]: text }).run('sync')).changes).toEqual([]);
    }
  });

  it('but not in the plural', async () => {
    const report = await syncTwice(library({ 'CLAUDE.md': claudeMd({ business: ['Loan'] }) }));
    expect(codesOf(report)).toEqual(['POSSIBLE_RENAME']);
  });
});

describe('missing top-level sections', () => {
  it.each([
    [
      ['# Context', '# Standards'],
      ['# Context', '# Standards', ...EXTENDED],
    ],
    [['# The Desk'], ['# The Desk', ...EXTENDED]],
    [[], EXTENDED],
    [['# Architecture Principle'], EXTENDED],
    [['# Design System', '# High Level Process Flow'], EXTENDED],
    [['# High-Level Process Flows'], [...EXTENDED.slice(0, 2), '# High-Level Process Flows']],
  ])('are added in order to %j', async (present, expected) => {
    const above = present.map((heading) => `${heading}\n- Ours.\n\n`).join('');
    const project = library({ [PRD]: above + modulesOf(prdOf()) });
    await syncTwice(project);
    expect(partsOf(project.read(PRD))).toEqual([...expected, ...TIERS]);
    for (const heading of present) expect(project.read(PRD)).toContain(`${heading}\n- Ours.\n`);
  });
});

describe('a missing Test subsection', () => {
  it.each([
    ['after Reference', `### Reference\n- [REFFD0003] A book\n\n${TEST}\n---\n`],
    ['before Bug', `### Reference\n[v1.0.0]\n\n${TEST}\n### Bug\n- [BUG-1] Slow\n\n---\n`],
    ['above the separator before Bug', `### Reference\n[v1.0.0]\n\n${TEST}\n---\n### Bug\n- Slow\n`],
    ['after the last subsection there is', `### User Story\n#### Clerks\n[v1.0.0]\n\n${TEST}`],
    ['into an empty module', `${TEST}\n---\n`],
    ['before a Bug heading that is too high', `Lending.\n\n${TEST}\n## Bug\n- Slow\n`],
    ['despite an example of one', `### Reference\n\`\`\`\n### Test\n\`\`\`\n\n${TEST}\n---\n`],
  ])('goes %s', async (_, body) => {
    const expected = prdOf({ business: [`## Loans\n\n${body}`] });
    const project = library({ [PRD]: prdOf({ business: [`## Loans\n\n${body}`.replace(`\n${TEST}`, '')] }) });
    const { sync } = await syncTwice(project);
    expect(project.read(PRD)).toBe(expected);
    expect(sync?.applications[0]?.prd?.testSubsectionsAdded).toEqual(['Loans']);
  });
});
