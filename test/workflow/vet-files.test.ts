import { expect, it } from 'vitest';
import { GitObjects } from '../../src/github/objects.ts';
import { vetFiles } from '../../src/workflow/vet-files.ts';
import { hostedProject } from '../support/github.ts';

const file = (path: string, rest = {}) => ({ path, content: 'eA==', ...rest });

it("lets only plain files through, and none where an agent's may not be", async () => {
  const { repo, client } = await hostedProject({ 'src/a.ts': '', ci: { symlink: '.github/workflows' }, 'old.txt': '' });
  const vet = (...files) => vetFiles(files, new GitObjects(client()).treeOf(repo.head('main')), ['prd/SPEC.md']);
  const refused = [
    ...[
      '.github/workflows/ci.yml',
      '.GitHub/CODEOWNERS',
      '.github',
      '.github./x',
      './.github/x',
      'src/../.github/x',
      '.github\\x',
    ].map((path) => [file(path)]),
    ...[
      '/etc/x',
      '../x',
      'a//b',
      'a/.git/config',
      '.GIT/hooks/x',
      '.gitmodules',
      'a\nb',
      'prd/spec.md',
      'ci/evil.yml',
      'ci',
      'src',
      'old.txt/x',
    ].map((path) => [file(path)]),
    [{ path: '.github/reqwright.yml' }],
    [file('link', { mode: '120000' })],
    [file('module', { mode: '160000' })],
    [file('big', { content: Buffer.alloc(10_000_001).toString('base64') })],
    [file('twice'), file('twice')],
    [file('both'), file('both/inner')],
  ];

  for (const files of refused) expect((await vet(...files)).problems, files[0].path).toHaveLength(1);
  expect(
    await vet(
      file('src/b.sh', { mode: '100755' }),
      file('docs/.github.md'),
      { path: 'old.txt' },
      { path: 'never.txt' },
    ),
  ).toEqual({
    problems: [],
    writes: [
      { path: 'src/b.sh', content: Buffer.from('x'), executable: true },
      { path: 'docs/.github.md', content: Buffer.from('x'), executable: false },
      { path: 'old.txt', content: undefined, executable: false },
    ],
  });
});
