import { describe, expect, it } from 'vitest';
import { CONFIG, claudeMd, prdOf, refusalOf, syncTwice } from '../support/library.ts';
import { codesOf, type Files, type Workspace, workspace } from '../support/workspace.ts';

function projectOf(names: string[], files: Files = {}): Workspace {
  return workspace({ 'CLAUDE.md': claudeMd({ applications: names.map((name) => `## ${name}`).join('\n') }), ...files });
}

async function foldersOf(project: Workspace): Promise<string[] | undefined> {
  return (await syncTwice(project)).sync?.applications.map(({ folder }) => folder);
}

describe('a new folder', () => {
  it.each([
    ['Front Desk', 'front_desk'],
    ['front-desk', 'front-desk'],
    ['FrontDesk', 'front_desk'],
    ['ILL Gateway (v2)', 'ill_gateway_v2'],
    ["Children's Corner", 'childrens_corner'],
    ['Bücher Bus', 'bücher_bus'],
    ['貸出窓口', '貸出窓口'],
    ['../../Front Desk', 'front_desk'],
  ])('for %s is %s', async (name, folder) => {
    const project = projectOf([name]);
    const { sync } = await syncTwice(project);
    expect(sync?.applications).toMatchObject([{ folder, folderCreated: true }]);
    expect(project.rootEntries()).toEqual(['CLAUDE.md', folder]);
  });

  it('is found again when names differ only in a leading number', async () => {
    expect(await foldersOf(projectOf(['24 Hour Desk', '48 Hour Desk']))).toEqual(['24_hour_desk', '48_hour_desk']);
  });

  it('is not made for a third party or a service', async () => {
    const above = '# Supporting 3rd Party Applications\n## Store\n# External Services\n## Mailer';
    const project = workspace({ 'CLAUDE.md': claudeMd({ above }) });
    await syncTwice(project);
    expect(project.rootEntries()).toEqual(['CLAUDE.md', 'front_desk']);
  });
});

describe('an existing folder', () => {
  it.each([
    ['Front Desk', '2_front_desk'],
    ['Front Desk', '01-Front-Desk'],
    ['Front Desk', 'FrontDesk'],
    ['Front Desk', 'Front Desk'],
    ['Gestão de Empréstimos', 'gestao_de_emprestimos'],
    ['Bücher Bus', 'buecher-bus'],
    ['Loans & Fines', 'loans_and_fines'],
    ['Loans and Fines', 'loans_fines'],
  ])('is used for %s when it is %s', async (name, folder) => {
    expect(await foldersOf(projectOf([name], { [`${folder}/`]: '' }))).toEqual([folder]);
  });

  it('is used when it has a PRD and its words are part of the name', async () => {
    const project = projectOf(['Front Desk', 'Book Bus'], { 'desk/context/PRD.md': prdOf(), 'bus/': '' });
    expect(await foldersOf(project)).toEqual(['desk', 'book_bus']);
  });

  it('goes to the application with its full name', async () => {
    expect(await foldersOf(projectOf(['Front Desk', 'Desk'], { 'desk/PRD.md': prdOf() }))).toEqual([
      'front_desk',
      'desk',
    ]);
  });

  it.each(['apps/counter', '.'])('gives way to the configured %s', async (folder) => {
    const files = { 'front_desk/': '', [CONFIG]: `applications:\n  Front Desk:\n    folder: ${folder}` };
    expect(await foldersOf(projectOf(['Front Desk'], files))).toEqual([folder]);
  });

  it('is pointed out when no application claims its PRD', async () => {
    const report = await syncTwice(projectOf(['Front Desk'], { 'kiosk/PRD.md': prdOf() }));
    expect(codesOf(report)).toEqual(['UNLISTED_PRD']);
  });
});

it.each<[string, string[], Files]>([
  ['two folders hold part of the name', ['Front Desk'], { 'front/PRD.md': prdOf(), 'desk/PRD.md': prdOf() }],
  ['two folders have the name', ['Front Desk'], { 'front-desk/': '', '1_front_desk/': '' }],
  ['the name has no letters', ['???'], {}],
])('asks, and makes no twin, when %s', async (_, names, files) => {
  const message = expect.stringContaining('"folder"');
  expect(await refusalOf(projectOf(names, files), 'sync')).toMatchObject({ code: 'AMBIGUOUS_FOLDER', message });
});

it('asks when one folder fits two applications', async () => {
  const report = await projectOf(['Front Desk', 'Help Desk'], { 'desk/PRD.md': prdOf() }).run('sync');
  expect(codesOf(report)).toEqual(['AMBIGUOUS_FOLDER', 'AMBIGUOUS_FOLDER']);
});

describe('new documents go', () => {
  it.each<[string, string, Files, string]>([
    ['into the folder', '', {}, 'front_desk'],
    ['into context/ where that exists', '', { 'front_desk/context/': '' }, 'front_desk/context'],
    ['past a file named context', '', { 'front_desk/context': 'notes' }, 'front_desk'],
    ['where a list says', '# Folder structure\n- app\n  - context: documents', {}, 'front_desk/context'],
    ['where a drawing says', '# Application Folder structure\n```\napp/\n└── context/\n```', {}, 'front_desk/context'],
    ['into the folder when context is only a word', '# Folder structure\n- Keep files in context.', {}, 'front_desk'],
  ])('%s', async (_, above, files, home) => {
    const { changes } = await syncTwice(workspace({ 'CLAUDE.md': claudeMd({ above }), ...files }));
    expect(changes).toEqual([
      { path: `${home}/BUG.md`, kind: 'create' },
      { path: `${home}/PRD.md`, kind: 'create' },
    ]);
  });

  it('beside a PRD that exists, in any letter case', async () => {
    const project = projectOf(['Front Desk'], { 'front_desk/prd.md': prdOf(), 'front_desk/context/': '' });
    expect((await syncTwice(project)).changes).toEqual([{ path: 'front_desk/BUG.md', kind: 'create' }]);
  });
});
