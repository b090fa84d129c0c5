import { chmodSync, closeSync, openSync, readFileSync, statSync } from 'node:fs';
import { expect, it } from 'vitest';
import { writeChanges } from '../../src/cli/write-changes.ts';
import type { FileChange } from '../../src/plan/plan.ts';
import { BUGS, library, PRD, prdWith } from '../support/library.ts';
import { workspace } from '../support/workspace.ts';

const UNTAGGED = prdWith({ nfr: '- Quick.' });

function change(path: string, before?: string): FileChange {
  const after = Buffer.from('new');
  return before === undefined
    ? { path, kind: 'create', after }
    : { path, kind: 'update', before: Buffer.from(before), after };
}

it('replaces a file whole, so that a reader never sees half of it', async () => {
  const project = library({ [PRD]: UNTAGGED });
  const paths = Object.keys(project.contents()).sort();
  const reader = openSync(project.path(PRD), 'r');
  await project.run('sync');
  expect(readFileSync(reader, 'utf8')).toBe(UNTAGGED);
  closeSync(reader);
  expect(project.read(PRD)).toContain('[NFRFD0003]');
  expect(Object.keys(project.contents()).sort()).toEqual(paths);
});

it("keeps a file's permissions, and does not touch a file that stays the same", async () => {
  const project = library({ [PRD]: UNTAGGED });
  chmodSync(project.path(PRD), 0o640);
  const { ino, mtimeMs } = statSync(project.path(BUGS));
  await project.run('sync');
  expect(statSync(project.path(PRD)).mode & 0o777).toBe(0o640);
  expect(statSync(project.path(BUGS))).toMatchObject({ ino, mtimeMs });
});

it.each([
  ['was edited meanwhile', change('b.md', 'as planned')],
  ['was created meanwhile', change('b.md')],
  ['was deleted meanwhile', change('gone.md', 'as planned')],
  ['has a file for its folder', change('b.md/c.md')],
  ['is a folder', change('folder')],
])('undoes everything when the last file %s', (_, last) => {
  const project = workspace({ 'a.md': 'old', 'b.md': 'theirs', 'folder/': '' });
  const before = project.contents();
  expect(() => writeChanges(project.root, [change('a.md', 'old'), change('new/deep/c.md'), last])).toThrow(
    expect.objectContaining({ findings: [expect.objectContaining({ code: 'WRITE_FAILED', file: last.path })] }),
  );
  expect(project.contents()).toEqual(before);
});
