import { expect, it } from 'vitest';
import { ENCODINGS } from '../support/encodings.ts';
import { CONFIG, library, PRD, prdWith, refusalOf } from '../support/library.ts';
import { codesOf } from '../support/workspace.ts';

const WITH_WARNING = prdWith({ reference: '- [Plan](plan.md)' });

it.each([
  ['broken YAML', 'failOn: error\nignore: [', 2, /YAML/],
  ['a repeated key', 'failOn: error\nfailOn: notice', 2, /unique/],
  ['an unknown alias', 'failOn: *level', 1, /alias/],
  ['an unknown setting', '# Ours\nfail_on: warning', 2, /"fail_on"/],
  ['an unknown nested setting', 'applications:\n  Front Desk:\n    prefix: F', 3, /"prefix"/],
  ['a wrong value', '\nfailOn: always', 2, /failOn.*warning/],
  ['an error among the ignored', 'ignore:\n  - DUP_DEP\n  - DUPLICATE_ID', 3, /warning or notice/],
  ['wrong initials', 'applications:\n  Front Desk:\n    initials: F1', 3, /letters/],
  ['a folder above the root', 'applications:\n  Front Desk:\n    folder: a/../../b', 3, /inside the repository/],
  ['an absolute folder', 'applications:\n  Front Desk:\n    folder: /desk', 3, /inside the repository/],
  ['a list in place of settings', '- failOn', 1, /object/],
  ['a file that is too large', `# ${'x'.repeat(100_000)}`, 1, /at most 100 kB/],
])('refuses %s, with its line', async (_, text, line, message) => {
  expect(await refusalOf(library({ [PRD]: WITH_WARNING, [CONFIG]: text }), 'sync')).toMatchObject({
    code: 'INVALID_CONFIG',
    file: CONFIG,
    line,
    message: expect.stringMatching(message),
  });
});

it('refuses a folder inside .git', async () => {
  const project = library({ [CONFIG]: 'applications:\n  Front Desk:\n    folder: .git/desk' });
  expect((await refusalOf(project, 'sync')).code).toBe('UNSAFE_PATH');
});

it.each(['', '# Nothing yet\n', 'ignore:\napplications:\n  Front Desk:\n'])(
  'takes %j for the defaults',
  async (text) => {
    expect(await library({ [CONFIG]: text }).run('check')).toMatchObject({ exitCode: 0, findings: [] });
  },
);

it.each([
  ['error', 0, 0],
  ['warning', 1, 0],
  ['notice', 1, 1],
])('with failOn: %s, exits with %i for a warning and %i for a notice', async (level, forWarning, forNotice) => {
  const exitCodeOf = async (text: string) =>
    (await library({ [PRD]: text, [CONFIG]: `failOn: ${level}` }).run('check')).exitCode;
  expect(await exitCodeOf(WITH_WARNING)).toBe(forWarning);
  expect(await exitCodeOf(prdWith({ nfr: '- Quick.' }))).toBe(forNotice);
});

it('still writes when only failOn makes the run fail', async () => {
  const report = await library({ [PRD]: WITH_WARNING, [CONFIG]: 'failOn: warning' }).run('sync');
  expect(report).toMatchObject({ exitCode: 1, changes: [{ path: PRD }] });
});

it.each(Object.entries(ENCODINGS))('leaves out ignored codes, from a file in %s', async (_, save) => {
  const project = library({ [PRD]: WITH_WARNING, [CONFIG]: save('# Geprüft\r\nignore: [BROKEN_LINK]\r\n') });
  expect(codesOf(await project.run('sync'))).toEqual([]);
});

it('warns of settings for an application that does not exist', async () => {
  const { findings } = await library({ [CONFIG]: 'applications:\n  Frnt Desk:\n    initials: F' }).run('check');
  const message = expect.stringContaining('Did you mean "Front Desk"?');
  expect(findings).toMatchObject([{ code: 'UNUSED_SETTING', file: CONFIG, line: 2, message }]);
});
