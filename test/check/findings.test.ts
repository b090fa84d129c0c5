import { describe, expect, it } from 'vitest';
import { claudeMd, library, PRD, prdModule, prdOf, prdWith } from '../support/library.ts';
import { codesOf, type Files, lineOf, type Report, workspace } from '../support/workspace.ts';

async function warningsOf(text: string, files: Files = {}): Promise<Report['findings']> {
  const { findings } = await library({ [PRD]: text, ...files }).run('check');
  return findings.filter(({ severity }) => severity !== 'notice');
}

describe('check', () => {
  const text = prdWith({ nfr: '- See [the plan](plan.md).' }).replace('# Design System', '# Looks');
  const files = { 'CLAUDE.md': claudeMd({ applications: '## Front Desk\n- Depends on: Fax' }), [PRD]: text };

  it('reports what sync would do and find, and writes nothing', async () => {
    const project = library(files);
    const before = project.contents();
    const report = await project.run('check');
    expect(report).toMatchObject({ exitCode: 0, ok: true, changes: [] });
    expect(report.findings.map(({ severity, code, file }) => `${severity} ${code} ${file}`)).toEqual([
      'warning MISSING_DEP CLAUDE.md',
      `warning BROKEN_LINK ${PRD}`,
      'notice OUT_OF_SYNC CLAUDE.md',
      `notice OUT_OF_SYNC ${PRD}`,
      `notice UNTAGGED ${PRD}`,
    ]);
    expect(project.contents()).toEqual(before);
    await project.run('sync');
    expect(codesOf(await project.run('check'))).toEqual(['MISSING_DEP', 'BROKEN_LINK']);
  });

  it('gives the line as read, until a run has moved it', async () => {
    const project = library(files);
    const lineIn = ({ findings }: Report) => findings.find(({ code }) => code === 'BROKEN_LINK')?.line;
    expect(lineIn(await project.run('check'))).toBe(lineOf(text, 'plan.md'));
    expect(lineIn(await project.run('sync', '--dry-run'))).toBe(lineOf(text, 'plan.md'));
    expect(lineIn(await project.run('sync'))).toBe(lineOf(project.read(PRD), 'plan.md'));
    expect(project.read(PRD).length).toBeGreaterThan(text.length);
  });

  it('says nothing about a deprecated module', async () => {
    const old = prdModule('~~Fax~~ [DEPRECATED]', { story: '[v1]\n- I want [this](gone.md) and [USFD00099].' });
    expect(await warningsOf(`${prdOf()}\n# Deprecated Modules\n${old}`)).toEqual([]);
  });
});

describe('links', () => {
  const files = {
    'front_desk/context/maps/Floor Plan.png': '',
    'front_desk/context/e\u0301tage.md': '',
    'README.md': '',
  };

  it.each([
    '- [Rules](rules.md)',
    '- ![Plan](maps/floor%20plan.png)',
    '- [Rules](../rules.md#fines "Fines")',
    '- [Rules](/docs/rules.md)',
    '- Rules\n  - [here](rules/)',
    '[rules]: ./rules.md',
  ])('%j is broken', async (reference) => {
    const text = prdWith({ reference });
    const line = lineOf(text, reference.split('\n').at(-1) ?? '');
    expect(await warningsOf(text, files)).toMatchObject([{ code: 'BROKEN_LINK', file: PRD, line }]);
  });

  it.each([
    '- ![Plan](maps/Floor%20Plan.png) ![Plan](<maps/Floor Plan.png>) [Maps](maps/)',
    '- [Read me](../../README.md#top) [Read me](/README.md) [Étage](étage.md)',
    '- [Web](https://example.com/a.md) [Mail](mailto:a@example.com) [Top](#context)',
    '- [Stadt](stadt.example.de) [Prefeitura](example.gov.br/livros.html) [Mail](noor@example.nl)',
    '- [Sign in](/login) [Issue](../../issues/12) [Any]({module}/model.md)',
    '- [Keys](../../SECRET.md) [Next door](../../../other/README.md)',
    '- `[Code](gone.md)` <!-- [Hidden](gone.md) --> ~~[Struck](gone.md)~~',
    '- ~~[Struck](gone.md)~~\n  - [Detail](gone.md)',
    '- Title [required](max. 80) 書名[必須](最大80文字)',
    '```\n[Example](gone.md)\n```\n> [Quoted](gone.md)',
  ])('%j is not', async (reference) => {
    expect(await warningsOf(prdWith({ reference }), files)).toEqual([]);
  });

  it('suggests the nearest file', async () => {
    const [found] = await warningsOf(prdWith({ reference: '- [Read me](../../READNE.md)' }), files);
    expect(found?.message).toContain('Did you mean "README.md"?');
  });

  it('in CLAUDE.md may lead to what the same run creates', async () => {
    const applications = '## Front Desk\n- [Folder](front_desk/), [PRD](front_desk/PRD.md), [Logo](logo.png)';
    const { findings } = await workspace({ 'CLAUDE.md': claudeMd({ applications }) }).run('sync');
    expect(findings).toMatchObject([{ code: 'BROKEN_LINK', message: expect.stringContaining('logo.png') }]);
  });
});

describe('citations', () => {
  const known = '- [NFRFD0003] Quick.\n- ~~[NFRFD0006] Slow.~~\n- Removed [NFRFD0009]';

  it.each(['- Like [NFRFD0300].', '- Like NFRFD0300.', '- Update to [NFRFD0300]', '- Fast\n  - see [USK000300]'])(
    '%j cites an unknown ID',
    async (bullet) => {
      const text = prdWith({ nfr: `${known}\n${bullet}` });
      const message = expect.stringContaining('0300');
      expect(await warningsOf(text)).toMatchObject([{ code: 'UNKNOWN_ID', line: lineOf(text, '0300'), message }]);
    },
  );

  it.each([
    '- Like [NFRFD0003], [NFRFD0006] and [NFRFD0009].',
    "- Like the kiosk's [NFRK00003].",
    '- IDs look like `[NFRFD0300]`.',
    '- See [BUG-001], [RFC9110], ISO27001, USB30000 and https://example.com/NFRFD0300.',
  ])('%j does not', async (bullet) => {
    const files = {
      'CLAUDE.md': claudeMd({ applications: '## Front Desk\n## Kiosk' }),
      'kiosk/PRD.md': prdWith({ nfr: '- [NFRK00003] Bright.' }),
    };
    expect(await warningsOf(prdWith({ nfr: `${known}\n${bullet}` }), files)).toEqual([]);
  });

  it('are not sums of money, whatever the initials', async () => {
    expect(await warningsOf(prdWith({ story: '- [USD000003] As a clerk, I want USD10000 a year.' }))).toEqual([]);
  });

  it("are not the introduction's example of an ID", async () => {
    expect(await warningsOf(prdOf().replace('What the desk needs.', 'IDs look like [USXX00003].'))).toEqual([]);
  });
});

describe('version lines', () => {
  it.each([
    ['[v1.2]', 'v1.2.0'],
    ['[1.2.3]', 'v1.2.3'],
    ['v1.2.3', 'v1.2.3'],
    ['[v1.2.3', 'v1.2.3'],
    ['(v1.2.3)', 'v1.2.3'],
    ['[v 1,2,3]', 'v1.2.3'],
    ['[v1.2.x]', 'v1.2.0'],
    ['[version 2]', 'v2.0.0'],
  ])('%s is malformed, and should be [%s]', async (written, version) => {
    const text = prdWith({ nfr: `- Quick.\n${written}\n- Safe.` });
    const [line, message] = [lineOf(text, 'Quick') + 1, expect.stringContaining(`[${version}]`)];
    expect(await warningsOf(text)).toMatchObject([{ code: 'MALFORMED_VERSION', line, message }]);
  });

  it.each([
    '[v10.20.30]',
    '[v2.0.0-beta.1]',
    '**[v1.2.3]**',
    '\\[v1.2.3\\]',
    '[v1.2.3] - 2030-01-02',
    '[v1.2.3] <!-- May -->',
    '- Works with the scanner from\n  v2.1',
    '- Works with the scanner\n(v2 only)',
    '[v2 API](https://example.com)',
    '[1]',
    '```\n[v1.2]\n```',
  ])('%j is not', async (nfr) => {
    expect(await warningsOf(prdWith({ nfr }))).toEqual([]);
  });
});
