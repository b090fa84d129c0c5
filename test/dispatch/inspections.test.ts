import { expect, it } from 'vitest';
import { commitMessage } from '../../src/dispatch/commit-message.ts';
import { loadProgress } from '../../src/dispatch/progress.ts';
import { stopIn } from '../../src/dispatch/task-prompt.ts';
import { addedSecrets } from '../../src/verification/added-secrets.ts';
import { reactFindings } from '../../src/verification/react.ts';
import { weakenedTests } from '../../src/verification/weakened-tests.ts';

const version = (text?: string) => (text === undefined ? undefined : { mode: '100644', content: btoa(text) });
const edit = (path: string, before?: string, after?: string) => ({
  path,
  before: version(before),
  after: version(after),
});
const codes = (findings) => findings.map(({ code }) => code);
const task = (instruction: string) => ({ title: '', objective: '', instructions: [instruction], files: [] });
const CASE = "it('adds', () => {});\n";

it.each([
  ['a skip', [edit('a.test.js', CASE, CASE.replace('it', 'it.skip'))], 1],
  ['a focus', [edit('a.test.js', CASE, CASE.replace('it', 'it.only'))], 1],
  ['a skip option', [edit('a.test.js', CASE, "it('adds', { skip: true }, () => {});")], 1],
  ['a Python skip', [edit('test_a.py', 'def test_a(): pass', '@pytest.mark.skip\ndef test_a(): pass')], 1],
  ['a Java skip', [edit('ATest.java', '@Test', '@Disabled\n@Test')], 1],
  ['a test commented out', [edit('a.test.js', CASE, `// ${CASE}`)], 1],
  ['a deleted file', [edit('test/a.js', CASE)], 1],
  ['a moved file', [edit('a.test.js', CASE), edit('test/sum.test.js', undefined, CASE)], 0],
  ['a moved test', [edit('a.test.js', CASE, ''), edit('b.test.js', '', CASE)], 0],
  ['a deleted fixture', [edit('test/data.json', '{}')], 0],
  ['an option called skip', [edit('a.test.js', CASE, `${CASE}page({ skip: 10 });`)], 0],
])('counts %s', (_, edits, count) => {
  expect(codes(weakenedTests(edits, []))).toEqual(Array(count).fill('TEST_WEAKENED'));
});

it.each([
  ['Remove the obsolete tests.', 'REVIEW_CHANGE'],
  ['Do not remove any tests.', 'TEST_WEAKENED'],
  ['Remove duplication and add tests.', 'TEST_WEAKENED'],
])('reads "%s" as %s', (instruction, code) => {
  expect(codes(weakenedTests([edit('a.test.js', CASE)], [task(instruction)]))).toEqual([code]);
});

it.each([
  ['.env', 'A=1', 1],
  ['.env.example', 'A=', 0],
  ['a.js', 'const apiKey = "q8Zk2LmP0vX7rT4nB6wY";', 1],
  ['a.js', 'const apiKey = "your-key-goes-here-123";', 0],
  ['a.js', 'const token = process.env.TOKEN;', 0],
  ['a.js', 'connect("hunter2-hunter2")', 1],
  ['a.pem', ['-----BEGIN RSA', 'PRIVATE KEY-----'].join(' '), 1],
])('looks for a secret in %s: %s', (path, text, count) => {
  expect(addedSecrets([edit(path, undefined, text)], { DB_PASSWORD: 'hunter2-hunter2' })).toHaveLength(count);
});

it.each([
  [{ react: '^19.2.0' }, [1, 2, 3, 4]],
  [{ react: '^18.3.0' }, [4]],
  [{ 'solid-js': '1' }, []],
])('applies the React rules that fit %o', async (dependencies, lines) => {
  const source =
    'useContext(Theme);\n<ThemeContext.Provider>\nuseMemo(() => 1, []);\nconst A: FC = f;\n// forwardRef(x)\n<Tooltip.Provider>';
  const read = async (path) => (path === 'web/package.json' ? JSON.stringify({ dependencies }) : undefined);

  expect((await reactFindings([edit('web/src/A.tsx', undefined, source)], read)).map(({ line }) => line)).toEqual(
    lines,
  );
});

it.each([
  ['Plan: Basket totals', 'a.js', 'feat: basket totals'],
  ['CSV export specification', 'a.js', 'feat: CSV export'],
  ['Fix rounding', 'a.js', 'fix: rounding'],
  ['Explain coupons', 'a.md', 'docs: explain coupons'],
  ['perf(cart): cache totals', 'a.js', 'perf(cart): cache totals'],
])('makes a commit subject of "%s"', (title, path, subject) => {
  expect(commitMessage(title, [], [path]).split('\n')[0]).toBe(subject);
});

it.each(['Done.\nQUESTION: none', 'I had no QUESTION: all was clear.'])('sees no question in %j', (message) => {
  expect(stopIn(message)).toBeUndefined();
});

it.each(['../x', '/x', '.git/config', 'a/.GIT/hooks/x'])('drops saved progress that names %s', async (path) => {
  const saved = { version: 1, tasks: {}, steps: [{ kind: 'task', key: 'k', edits: [edit(path, undefined, 'x')] }] };

  expect((await loadProgress({ load: async () => saved })).steps).toEqual([]);
});
