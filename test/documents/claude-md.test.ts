import { describe, expect, it } from 'vitest';
import { claudeMd, library, PRD, syncTwice } from '../support/library.ts';
import { codesOf, workspace } from '../support/workspace.ts';

const APPLICATION = '# Custom Applications\n## Front Desk\n\n';

describe('modules', () => {
  it.each([
    ['the standard form', '# Modules\n## System Module\n### Accounts\n## Business Module\n### Loans\n### Fines'],
    ['plurals and case', '# MODULES\n## System modules\n### Accounts\n## Business Modules\n### Loans\n### Fines'],
    ['emphasis', '# Modules\n## **System Module**\n### *Accounts*\n## _Business-Module_\n### `Loans`\n### __Fines__'],
    ['Domain for Module', '# Domains\n## System Domain\n### Accounts\n## Business Domain\n### Loans\n### Fines'],
    ['tiers at the top', '# System Domain\n## Accounts\n# Business Domain\n## Loans\n### Detail\n## Fines'],
    ['no space after the hashes', '#Modules\n##System Module\n###Accounts\n##Business Module\n###Loans\n###Fines'],
    ['closing hashes', '# Modules #\n## System Module ##\n### Accounts ###\n## Business Module\n### Loans\n### Fines'],
    [
      'other sections',
      '# Modules\n## System Module\n### Accounts\n#### Detail\n## Business Module\n### Loans\n### Fines\n# Rules\n## Git\n### Branches',
    ],
    [
      'examples',
      '# Modules\n## System Module\n### Accounts\n```\n### A\n```\n<!--\n### B\n-->\n> ### C\n## Business Module\n### Loans\n### Fines',
    ],
    [
      'struck names',
      '# Modules\n## System Module\n### Accounts\n### ~~Fax~~\n## Business Module\n### ~~Lending~~ Loans\n### Fines',
    ],
    [
      'HTML right above a heading',
      '# Modules\n## System Module\n<img src="a.png">\n### Accounts\n## Business Module\n### Loans\n<details>\n</details>\n### Fines',
    ],
    ['no Modules heading', '## System Module\n### Accounts\n## Business Module\n### Loans\n### Fines'],
  ])('are counted with %s', async (_, modules) => {
    const { sync } = await workspace({ 'CLAUDE.md': APPLICATION + modules }).run('sync');
    expect(sync?.modules).toEqual({ system: ['Accounts'], business: ['Loans', 'Fines'] });
    expect(sync?.applications.map(({ name }) => name)).toEqual(['Front Desk']);
  });

  it.each([
    '**There is no System Module**',
    '- There are no sytem modlues yet.',
    'No system domains for now',
    '_None_',
    'N/A',
    "We don't have any system modules.",
    '### None',
    'Keine.',
  ])('are none where the tier says %s', async (sentence) => {
    const text = claudeMd().replace('### Accounts', sentence);
    const { sync } = await library({ 'CLAUDE.md': text }).run('sync');
    expect(sync?.modules.system).toEqual([]);
    expect(sync?.applications[0]?.prd?.modulesDeprecated).toEqual(['Accounts']);
  });

  it('are reported when listed twice, and scaffolded once', async () => {
    const project = workspace({ 'CLAUDE.md': claudeMd({ business: ['Loans', 'LOANS'] }) });
    expect(codesOf(await syncTwice(project))).toEqual(['DUPLICATE_NAME']);
    expect(project.read('front_desk/PRD.md').match(/^## loans/gim)).toHaveLength(1);
  });
});

describe('applications', () => {
  it.each([
    '**No Custom Applications**',
    '- There are no custom aplications yet.',
    'None',
    '',
    '**No Custom Applications**\n\n## Example App',
  ])('are none, and nothing is written, for "%s"', async (applications) => {
    const report = await workspace({ 'CLAUDE.md': claudeMd({ applications }) }).run('sync');
    expect(report).toMatchObject({ exitCode: 0, changes: [], findings: [{ code: 'NO_APPLICATIONS' }] });
  });

  it.each([
    '- No custom application may write to the catalogue.',
    '- There are no dependencies between the applications.',
    '- No applications share a database.',
    '- None are public.',
  ])('are still read below "%s"', async (sentence) => {
    const text = claudeMd({ applications: `${sentence}\n\n## Front Desk` });
    const { sync, findings } = await library({ 'CLAUDE.md': text }).run('sync');
    expect(findings).toEqual([]);
    expect(sync?.applications).toHaveLength(1);
  });

  it.each([
    ['a sentence above a separator', '## Front Desk\nLends books\n---\n\nSee the wiki'],
    ['subheadings', '## Front Desk\n### Stack\n### External Services\n#### Fax'],
    ['an underlined heading', 'Front Desk\n----------\n- Lends books.'],
    ['a withdrawn application', '## Front Desk\n## ~~Kiosk~~'],
  ])('are not confused by %s', async (_, applications) => {
    const project = library({ 'CLAUDE.md': claudeMd({ applications }) });
    expect(await project.run('sync')).toMatchObject({ findings: [], changes: [] });
  });

  it('are read when a title pushes every heading one level down', async () => {
    const above = '# External Services\n## Mailer';
    const text = claudeMd({ above, applications: '## Front Desk\n- Depends on: Mailer' }).replace(/^#/gm, '##');
    const report = await library({ 'CLAUDE.md': `# Library\n\n${text}\n## Rules\n` }).run('sync');
    expect(report).toMatchObject({ findings: [], changes: [], sync: { modules: { business: ['Loans'] } } });
  });
});

describe('external services', () => {
  it.each([
    ['siblings under Environment', '# Environment\n## Staging\n## External Services\n## Mailer\n## Texts'],
    ['subsections under Environment', '# Environment\n## External Services\n### Mailer\n### Texts'],
    ['siblings under third parties', '# Supporting 3rd Party Applications\n## External Services\n## Mailer\n## Texts'],
    ['a section of their own', '# External Services\n## Mailer\n### Settings\n## Texts\n# Rules\n## Git'],
    ['the first heading', '## External Services\n## Mailer\n## Texts'],
  ])('are found as %s', async (_, above) => {
    const { sync } = await syncTwice(library({ 'CLAUDE.md': claudeMd({ above }) }));
    expect(sync?.todosAdded.map(({ component, kind }) => `${component}: ${kind}`)).toEqual([
      'Mailer: service',
      'Texts: service',
    ]);
  });

  it.each([
    '# Supporting 3rd Party Applications\n**No Supporting 3rd Party Applications**',
    '# Environment\n## External Services\n- No external services.\n## Staging',
  ])('are none for %j', async (above) => {
    expect(await library({ 'CLAUDE.md': claudeMd({ above }) }).run('sync')).toMatchObject({
      findings: [],
      changes: [],
    });
  });

  it('are not the modules that follow a module of that name', async () => {
    const report = await workspace({ 'CLAUDE.md': claudeMd({ business: ['External Services', 'Loans'] }) }).run('sync');
    expect(report.findings).toEqual([]);
  });
});

describe('files in another format', () => {
  it.each([
    ['notes for an agent', '# Build\nRun make.\n\n## Modules\n### parser\n'],
    ['our words in prose, and an open fence', '# Notes\nWe sell custom applications.\n```sh\nmake\n'],
    ['a Custom Apps section', '# Shop\n## Custom Apps\n### Basket\n'],
    ['our headings in an example', '# Notes\n```md\n# Custom Applications\n## Kiosk\n```\n'],
  ])('leaves alone a CLAUDE.md with %s', async (_, text) => {
    const report = await workspace({ 'CLAUDE.md': text }).run('sync');
    expect(report).toMatchObject({ exitCode: 0, changes: [], findings: [{ code: 'UNRECOGNISED_FORMAT' }] });
  });

  it.each([
    ['user stories', '# Desk\n## User Stories\n- As a clerk, I want tea.\n## References\n- A book\n'],
    ['a Business Domain section', '# Business Domain\n## Lending\nBooks.\n# Scope\n## Constraints\n- Cheap\n'],
    ['our words in prose, and an open fence', '# Desk\nOur business domain is lending.\n```\n'],
  ])('leaves alone a PRD.md with %s', async (_, text) => {
    const project = workspace({ 'CLAUDE.md': claudeMd(), [PRD]: text });
    for (const command of ['sync', 'tag']) {
      const findings = [{ code: 'UNRECOGNISED_FORMAT', file: PRD }];
      expect(await project.run(command)).toMatchObject({ exitCode: 0, changes: [], findings });
    }
  });

  it('points to init when there is no CLAUDE.md', async () => {
    const { exitCode, findings } = await workspace().run('sync');
    expect(exitCode).toBe(0);
    expect(findings).toMatchObject([{ message: expect.stringContaining('reqwright init') }]);
  });
});
