import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { claudeMd, library, PRD, prdWith } from '../support/library.ts';
import type { Files } from '../support/workspace.ts';

const UNTAGGED = prdWith({ nfr: '- Quick.' });

/** The dry run writes nothing, and git makes of its output what the real run writes. */
async function expectFaithfulDiff(files: Files, words: string[]): Promise<void> {
  const [patched, written] = [library(files), library(files)];
  const before = patched.contents();
  const { exitCode, stdout } = await patched.cli([...words, '--dry-run']);
  expect(exitCode).toBe(0);
  expect(patched.contents()).toEqual(before);

  const options = { cwd: patched.root, input: stdout, encoding: 'utf8', env: { PATH: process.env.PATH } } as const;
  const { status, stderr } = spawnSync('git', ['apply', '--whitespace=nowarn'], options);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  await written.run(...words);
  expect(patched.contents()).toEqual(written.contents());
}

it.each<[string, Files, string[]]>([
  ['new IDs', { [PRD]: UNTAGGED }, ['sync']],
  ['a new changelog', { [PRD]: UNTAGGED }, ['tag', 'v1.0.0']],
  ['the workflow', {}, ['init']],
  ['a move, and findings after the diff', { 'CLAUDE.md': claudeMd({ business: ['Fines'] }) }, ['sync']],
  [
    'new folders',
    { 'CLAUDE.md': claudeMd({ applications: '## Front Desk\n## 貸出\n## Book Bus' }), 'Book Bus/': '' },
    ['sync'],
  ],
  ['an empty file', { [PRD]: '' }, ['sync']],
  ['no final newline', { [PRD]: prdWith({ test: '- Try.' }).replace(/\n\n---\n$/, '') }, ['sync']],
  ['CRLF', { [PRD]: UNTAGGED.replaceAll('\n', '\r\n') }, ['sync']],
  ['a BOM', { [PRD]: `\ufeff${UNTAGGED.slice(UNTAGGED.indexOf('# System'))}` }, ['sync']],
])('prints a diff that git applies for %s', (_, files, words) => expectFaithfulDiff(files, words));

it('plans the same changes as the real run', async () => {
  const project = library({ [PRD]: UNTAGGED });
  expect(await project.run('sync', '--dry-run')).toEqual(await project.run('sync'));
});
