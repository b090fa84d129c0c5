import { describe, expect, it } from 'vitest';
import { CHANGELOG, claudeMd, library, PRD, prdWith, refusalOf } from '../support/library.ts';
import { codesOf, type Files, lineOf, TODAY, type Workspace } from '../support/workspace.ts';

const OPENING = '# Changelog\n\n- Runs by version.\n\n---\n';
const HEADER = '| Date | Application | Skill | Module | Notes |\n|------|-------------|-------|--------|-------|\n';
const OLD_ROW = '| 2030-01-02 | Front Desk | mockgen-tailwind | All | Screens |\n';
const NEW_ROW = `| ${TODAY} | Front Desk | util-ustagger | All | Tagged 1 requirement |\n`;

function release(version: string, rows = OLD_ROW): string {
  return `\n## ${version}\n\n${HEADER}${rows}`;
}

function untagged(files: Files = {}): Workspace {
  return library({ [PRD]: prdWith({ nfr: '- Quick.' }), ...files });
}

describe('the version gate', () => {
  it.each([
    ['the highest is not first', OPENING + release('v1.2.0') + release('v1.10.0')],
    ['the heading has a date', OPENING + release('v1.10.0 (2030-01-02)')],
    ['the heading has brackets', OPENING + release('[v1.10.0]')],
    ['the heading has no v', OPENING + release('1.10.0')],
    ['there is no table yet', `${OPENING}\n## v1.10.0\n`],
  ])('refuses a lower version when %s', async (_, text) => {
    expect(await refusalOf(untagged({ [CHANGELOG]: text }), 'tag', 'front_desk', 'v1.9.0')).toMatchObject({
      code: 'VERSION_TOO_LOW',
      file: CHANGELOG,
      line: lineOf(text, '1.10.0'),
      message: expect.stringMatching(/v1\.9\.0 .* v1\.10\.0 .*front_desk\/CHANGELOG\.md/),
    });
  });

  it('takes no version from an example', async () => {
    const text = `${OPENING + release('v1.0.0')}\n\`\`\`\n## v9.0.0\n\`\`\`\n`;
    expect((await untagged({ [CHANGELOG]: text }).run('tag', 'front_desk', 'v1.0.0')).exitCode).toBe(0);
  });

  it.each(['tag', 'sync'])('is not applied, and nothing is logged, by %s without a version', async (command) => {
    const { changes } = await untagged({ [CHANGELOG]: OPENING + release('v9.0.0') }).run(command);
    expect(changes).toEqual([{ path: PRD, kind: 'update' }]);
  });
});

describe('the changelog', () => {
  it('is created by the first run, and gates the next', async () => {
    const project = untagged();
    await project.run('tag', 'front_desk', '1.2.0');
    expect(project.read(CHANGELOG)).toMatch(/^# Changelog\n/);
    expect(project.read(CHANGELOG).split('\n---\n')[1]).toBe(release('v1.2.0', NEW_ROW));
    expect((await refusalOf(project, 'tag', 'front_desk', 'v1.1.0')).code).toBe('VERSION_TOO_LOW');
  });

  it.each([
    [
      'a row for a version that it has',
      release('v1.2.0') + release('v1.0.0'),
      release('v1.2.0', OLD_ROW + NEW_ROW) + release('v1.0.0'),
    ],
    ['a new version above the others', release('v1.0.0'), release('v1.2.0', NEW_ROW) + release('v1.0.0')],
    ['a table for a version without one', '\n## v1.2.0\n', release('v1.2.0', NEW_ROW)],
    [
      'a row by position under other column names',
      release('v1.2.0').replace('Date', 'Datum'),
      release('v1.2.0', OLD_ROW + NEW_ROW).replace('Date', 'Datum'),
    ],
    [
      'a row in our table, not another',
      release('v1.2.0').replace('| Date', '| Who |\n|---|\n| Noor |\n\n$&'),
      release('v1.2.0', OLD_ROW + NEW_ROW).replace('| Date', '| Who |\n|---|\n| Noor |\n\n$&'),
    ],
  ])('gets %s', async (_, before, after) => {
    const project = untagged({ [CHANGELOG]: OPENING + before });
    await project.run('tag', 'Front Desk', 'v1.2.0');
    expect(project.read(CHANGELOG)).toBe(OPENING + after);
  });

  it('gets nothing from a run that changes nothing', async () => {
    expect((await library().run('tag', 'front_desk', 'v1.2.0')).changes).toEqual([]);
  });

  it('at the root serves every application that has none', async () => {
    const project = untagged({
      'CLAUDE.md': claudeMd({ applications: '## Front Desk\n## Kiosk' }),
      'kiosk/PRD.md': prdWith({ nfr: '- Bright.' }),
      'CHANGELOG.md': OPENING + release('v1.2.0'),
    });
    expect((await refusalOf(project, 'tag', 'kiosk', 'v1.0.0')).file).toBe('CHANGELOG.md');
    await project.run('tag', 'v1.2.0');
    const rows = OLD_ROW + NEW_ROW + NEW_ROW.replace('Front Desk', 'Kiosk');
    expect(project.read('CHANGELOG.md')).toBe(OPENING + release('v1.2.0', rows));
  });
});

describe.each([
  ['Keep a Changelog', '# Changelog\nAll notable changes.\n\n## [3.0.0] - 2030-01-02\n### Added\n- Holds\n'],
  ['release-please', '# Changelog\n\n## [3.0.0](https://example.com) (2030-01-02)\n\n### Features\n\n* holds\n'],
  ['bullets', '# Changelog\n\n## v3.0.0\n- Holds\n'],
  ['a table', '# Changelog\n\n## v3.0.0\n\n| Date | Who | Kind |\n|---|---|---|\n| 2030-01-02 | Noor | bug-fix |\n'],
  ['a plain list', '# Changelog\n\n- May: added the skills shelf\n'],
])('release notes as %s', (_, notes) => {
  it("in the application's folder neither gate nor get our table", async () => {
    const report = await untagged({ [CHANGELOG]: notes }).run('tag', 'front_desk', 'v1.0.0');
    expect(report.changes).toEqual([{ path: PRD, kind: 'update' }]);
    expect(codesOf(report)).toEqual(['UNRECOGNISED_FORMAT']);
  });

  it('at the root are passed over', async () => {
    const { changes } = await untagged({ 'CHANGELOG.md': notes }).run('tag', 'front_desk', 'v1.0.0');
    expect(changes.map(({ path }) => path)).toEqual([CHANGELOG, PRD]);
  });
});
