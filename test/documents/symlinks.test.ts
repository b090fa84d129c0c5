import { lstatSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, it } from 'vitest';
import { BUGS, claudeMd, library, PRD, prdWith, refusalOf, syncTwice } from '../support/library.ts';
import { type Files, workspace } from '../support/workspace.ts';

it('writes through a CLAUDE.md that is a symlink, and keeps the link', async () => {
  const text = claudeMd({ above: '# External Services\n## Mailer' });
  const project = library({ 'docs/AGENTS.md': text, 'CLAUDE.md': { linkTo: 'docs/AGENTS.md' } });
  expect((await syncTwice(project)).changes).toEqual([{ path: 'docs/AGENTS.md', kind: 'update' }]);
  expect(project.read('docs/AGENTS.md')).toContain('- [TODO] ORPHANED_SVC');
  expect(lstatSync(project.path('CLAUDE.md')).isSymbolicLink()).toBe(true);
});

it('follows an application folder that is a symlink', async () => {
  const project = workspace({ 'CLAUDE.md': claudeMd(), 'apps/desk/': '', front_desk: { linkTo: 'apps/desk' } });
  const { changes } = await syncTwice(project);
  expect(changes.map(({ path }) => path)).toEqual(['apps/desk/BUG.md', 'apps/desk/PRD.md']);
});

it.each<[string, Files]>([
  ['nothing', { [PRD]: { linkTo: 'gone.md' } }],
  ['itself', { [PRD]: { linkTo: 'PRD.md' } }],
  ['.git', { '.git/description': '', [PRD]: { linkTo: '../../.git/description' } }],
  ['SECRET.md', { 'SECRET.md': '', [PRD]: { linkTo: '../../SECRET.md' } }],
  ['.env', { '.env': '', [PRD]: { linkTo: '../../.env' } }],
  ['a folder', { [PRD]: { linkTo: '..' } }],
  ['the other document', { [BUGS]: { linkTo: 'PRD.md' } }],
  [
    'CLAUDE.md',
    {
      'CLAUDE.md': '# Custom Applications\n## Front Desk\n# System Module\n## Accounts\n',
      [PRD]: { linkTo: '../../CLAUDE.md' },
    },
  ],
])('refuses a document that links to %s', async (_, files) => {
  expect((await refusalOf(library(files), 'sync')).code).toBe('UNSAFE_PATH');
});

it.each<[string, (outside: string) => Files]>([
  ['a relative link', (outside) => ({ [PRD]: { linkTo: `../../../${basename(outside)}/PRD.md` } })],
  ['an absolute link', (outside) => ({ [PRD]: { linkTo: `${outside}/PRD.md` } })],
  ['a linked folder', (outside) => ({ front_desk: { linkTo: outside } })],
  ['a linked context folder', (outside) => ({ 'front_desk/context': { linkTo: outside } })],
])('does not leave the repository by %s', async (_, filesFor) => {
  const outside = workspace({ 'PRD.md': prdWith({ nfr: '- Quick.' }) });
  const before = outside.contents();
  const project = workspace({ 'CLAUDE.md': claudeMd(), ...filesFor(outside.root) });
  expect((await refusalOf(project, 'sync')).code).toBe('UNSAFE_PATH');
  expect(outside.contents()).toEqual(before);
});
