import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { refusalOf, syncTwice } from '../support/library.ts';
import { codesOf, workspace } from '../support/workspace.ts';

const WORKFLOW = '.github/workflows/reqwright.yml';

it('writes the workflow, and a CLAUDE.md that syncs without a finding', async () => {
  const project = workspace();
  expect((await project.run('init')).changes.map(({ path }) => path)).toEqual(
    expect.arrayContaining([WORKFLOW, 'CLAUDE.md']),
  );
  expect(parse(project.read(WORKFLOW))).toHaveProperty('on.pull_request');
  const { findings, sync } = await syncTwice(project);
  expect(findings).toEqual([]);
  expect(sync?.applications).toHaveLength(1);
});

it.each([WORKFLOW, '.github/workflows/reqwright.yaml', 'CLAUDE.md', 'claude.md'])(
  'keeps an existing %s',
  async (file) => {
    const project = workspace({ [file]: '# Mine\n' });
    const report = await project.run('init');
    expect(codesOf(report)).toEqual(['FILE_EXISTS']);
    expect(report.changes.filter(({ path }) => path === WORKFLOW || path === 'CLAUDE.md')).toHaveLength(1);
    expect(project.read(file)).toBe('# Mine\n');
  },
);

it('does not write through a symlink that leaves the repository', async () => {
  const outside = workspace();
  expect((await refusalOf(workspace({ '.github': { linkTo: outside.root } }), 'init')).file).toMatch(/^\.github/);
  expect(outside.contents()).toEqual({});
});
