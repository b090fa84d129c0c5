import { execFileSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { runBundle } from '../support/bundle.ts';
import { hostedProject, summariesOn } from '../support/github.ts';
import { type Workspace, workspace } from '../support/workspace.ts';

const CORPUS = fileURLToPath(new URL('../../../shared/corpus', import.meta.url));

function filesOf(project: Workspace) {
  const paths = Object.keys(project.contents()).filter(
    (path) => !path.startsWith('.git/') && statSync(project.path(path)).isFile(),
  );
  return Object.fromEntries(paths.map((path) => [path, project.bytes(path)]));
}

it.runIf(existsSync(CORPUS))(
  'simplecms as a pull request gets the bytes that the CLI writes',
  async () => {
    const project = workspace();
    execFileSync(join(CORPUS, 'lay-out'), ['simplecms', project.root]);
    const { repo, act, commitsSince } = await hostedProject({ 'README.md': '# Empty\n' });
    const pull = repo.openPullRequest({ branch: 'import', files: filesOf(project) });
    const pushed = pull.head();

    const run = await act(pull.event());
    const { status, stdout } = runBundle(project.root, 'sync', '--json');

    expect([run.exitCode, status]).toEqual([0, 0]);
    const changed = repo.git('diff', '--name-only', '-z', pushed, pull.head()).split('\0').filter(Boolean);
    expect(changed.toSorted()).toEqual(
      JSON.parse(stdout)
        .changes.map(({ path }) => path)
        .sort(),
    );
    for (const path of changed) expect(repo.readBytes(pull.head(), path), path).toEqual(project.bytes(path));
    expect(commitsSince(pushed, pull.head())).toHaveLength(1);
    expect([pull.comments().length, summariesOn(pull).length]).toEqual([1, 1]);
    expect(repo.statuses(pull.head())[0]?.state).toBe('success');
  },
  120_000,
);
