import { cpSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { extractFiles } from '../support/extract.ts';
import { codesOf, workspace } from '../support/workspace.ts';
import { FOLDER, prdOf, specify, toolFiles } from './ts-cli-support.ts';

const SHELF = 'shelf/context/specification';

function shelf() {
  const project = workspace();
  cpSync('examples/shelf', project.root, { recursive: true });
  return project;
}

async function selectedBy(lines: string[], entry = '- An internal tool.', ...words: string[]) {
  const { report } = await specify(toolFiles({ 'Command: go': lines }, entry), ...words);
  return report.generated[0].summary.decisions.filter(({ value }) => value === 'yes').map(({ component }) => component);
}

describe('determination', () => {
  it.each([
    ['It offers an interactive wizard.', ['prompts']],
    ['The API key is kept between runs.', ['user-config']],
    ['Options are read from .toolrc.', ['project-config']],
    ['It keeps an audit trail.', ['local-database']],
    ['It must wait until the job is complete.', ['polling']],
    ['It must continue on failure.', ['inline-batch']],
    ['It writes a checkpoint after each item.', ['local-database', 'inline-batch']],
    ['It writes a PID file.', ['user-config', 'daemon']],
    ['It runs git to find the branch.', ['shell']],
    ['It posts to a webhook.', ['http-client']],
    ['It must check for new versions.', ['auto-update']],
    ['It ships as a standalone binary.', ['binary-packaging']],
    ['It works with no Node.js required.', ['binary-packaging']],
    ['Results are tabular.', ['table-output']],
    ['It opens with a banner.', ['banner']],
    ['It takes a glob.', ['file-operations']],
  ])('%s', async (line, expected) => {
    expect(await selectedBy([line])).toEqual(expected);
  });

  it('selects nothing for denials, struck items and ordinary wording', async () => {
    const lines = [
      'No background process is used.',
      '~~It keeps a run history.~~',
      'It is non-interactive and never prompts for input.',
      'It must execute in under a second, and the rest of the line is ignored.',
      'As a recruiter, I want to attach a resume, so that I remember who applied.',
      'Errors persist on screen, and link to https://example.com/help.',
      'It fails when the Docker daemon is down.',
    ];

    expect(await selectedBy(lines)).toEqual([]);
  });

  it('updates itself by default, and obeys --set', async () => {
    expect(await selectedBy(['It is quick.'], '')).toEqual(['auto-update']);
    expect(await selectedBy(['It is quick.'], '', '--set', 'auto-update=no', '--set', 'daemon=yes')).toEqual([
      'user-config',
      'daemon',
    ]);
  });
});

describe('the example', () => {
  it('is in sync', async () => {
    expect((await shelf().run('check')).findings).toEqual([]);
  });

  it('traces each ID in one module, and gives the same bytes twice', async () => {
    const [first, second] = [shelf(), shelf()];
    for (const project of [first, second]) await project.run('specgen', 'shelf');
    const pages = Object.entries(first.contents()).filter(([path]) => path.endsWith('/SPEC.md'));

    for (const id of new Set(first.read('shelf/context/PRD.md').match(/(?<=\[)[A-Z]+\d{4,}/g)))
      expect(
        pages.filter(([, text]) => text.includes(`\n| ${id} | v`)),
        id,
      ).toHaveLength(1);
    expect(first.read(`${SHELF}/list/SPEC.md`)).toMatch(/### Removed \/ Replaced\n\n.*\n.*\n\| USS000033/);
    expect(first.read(`${SHELF}/SPECIFICATION.md`)).not.toContain('Background daemon\n');
    expect(first.read(`${SHELF}/SPECIFICATION.md`)).not.toContain('{{');
    expect(second.contents()).toEqual(first.contents());
  });

  it('leaves out what a later version adds', async () => {
    const project = shelf();
    await project.run('specgen', 'shelf', 'v1.0.0');
    const source = extractFiles(project.path(SHELF));

    expect(JSON.parse(source.get('package.json')).version).toBe('1.0.0');
    expect(source.get('src/program.ts')).not.toContain('publish');
    expect(source.get('src/commands/add/index.ts')).not.toContain('--rating');
    expect(source.get('src/commands/list/index.ts')).toContain('.default(20)');
  });

  it('holds nothing from a file of secrets', async () => {
    const project = shelf();
    project.write({
      'SECRET.md': '# Credential\n- Token: planted-value\n',
      'shelf/.env': 'SHELF_TOKEN=planted-value\n',
    });
    await project.run('specgen', 'shelf');
    const written = Object.entries(project.contents()).filter(([path]) => path.startsWith(SHELF));

    expect(written.join()).toContain('SHELF_TOKEN=\n');
    expect(written.join()).not.toContain('planted-value');
  });
});

describe('a command filter', () => {
  const story = (goal: string) => [`As a user, I want to ${goal}.`];
  const before = { 'Command: list': story('list things'), 'Command: push': story('push') };

  it('adds one entry, and keeps the others with what they use', async () => {
    const { project } = await specify(toolFiles(before));
    const kept = project.read(`${FOLDER}/list/SPEC.md`);
    const after = {
      'Command: pull': story('pull'),
      'Command: push': story('push harder'),
      'Command: tag': story('tag'),
    };
    project.write({ 'tool/context/PRD.md': prdOf(after) });

    const { changes } = await project.run('specgen', 'tool', 'command:pull');

    expect(changes.map(({ path }) => path.replace(`${FOLDER}/`, '')).sort()).toEqual([
      '.reqwright.json',
      'SPECIFICATION.md',
      'pull/SPEC.md',
    ]);
    expect(project.read(`${FOLDER}/list/SPEC.md`)).toBe(kept);
    expect(project.read(`${FOLDER}/SPECIFICATION.md`)).not.toMatch(/harder|tag\/SPEC/);
    const source = extractFiles(project.path(FOLDER));
    expect(source.get('src/program.ts').match(/(?<=^ {2}register)\w+(?=Command)/gm)).toEqual(['List', 'Pull', 'Push']);
    expect(source.has('src/ui/table.ts')).toBe(true);
  });

  it('changes nothing when nothing changed', async () => {
    const project = shelf();
    await project.run('specgen', 'shelf');

    expect((await project.run('specgen', 'shelf', 'command:add')).changes).toEqual([]);
  });

  it('is refused when the manifest does not hold the others', async () => {
    const { project } = await specify(toolFiles(before));
    const path = `${FOLDER}/.reqwright.json`;
    project.write({ [path]: JSON.stringify({ ...JSON.parse(project.read(path)), outline: 7 }) });

    expect(codesOf(await project.run('specgen', 'tool', 'command:push'))).toEqual(['UNREADABLE_OUTLINE']);
  });
});
