import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { migrate, startDatabase, syntaxFaults } from '../specification/spring-engines.ts';
import { specify } from '../specification/spring-fixtures.ts';
import { faultsOf } from '../specification/spring-project.ts';
import { codesOf, workspace } from '../support/workspace.ts';

const CORPUS = fileURLToPath(new URL('../../../shared/corpus', import.meta.url));
const FOLDER = 'admin/context/specification';

function simplecms() {
  const project = workspace();
  execFileSync(join(CORPUS, 'lay-out'), ['simplecms', project.root]);
  return project;
}

describe.runIf(existsSync(CORPUS))('specgen on simplecms', () => {
  it('gives admin a whole project on PostgreSQL with form login', async () => {
    const { files, root, file } = await specify(simplecms(), [], FOLDER);
    expect(root).toMatch(/\| Database \| `postgresql` \|.*\n\| Authentication \| `form` \|/);
    expect([...syntaxFaults(files), ...faultsOf(files, root)]).toEqual([]);
    expect(file('UserAccounts.java')).toContain('UserStatus.ACTIVE');
    const database = await startDatabase();
    onTestFinished(() => database.close());
    expect(await migrate(database, files, "SELECT conname FROM pg_constraint WHERE contype = 'f'")).toContain(
      'fk_blog_post_by_author_id',
    );
  });

  it('traces every live ID in exactly one module, and lists the removed ones', async () => {
    const project = simplecms();
    const { page } = await specify(project, [], FOLDER);
    const modules = readdirSync(project.path(FOLDER)).filter((name) => !name.includes('.'));
    const parts = modules.map((name) => page(`${name}/SPEC.md`).split('\n## 2.')[0].split('### Removed / Replaced'));
    const rowsIn = (part: number) => parts.flatMap((each) => each[part].match(/^\| [A-Z]{3,}\d+ .*/gm) ?? []);
    const idsIn = (part: number) =>
      rowsIn(part)
        .map((row) => row.split(' ')[1])
        .sort();
    const removed = ['CONSA0015', 'CONSA0018', 'CONSA0021', 'CONSA0024'];
    const tagged = project.read('admin/context/PRD.md').match(/(?<=^- \[)(?:US|NFR|CONS|REF|TST)A\d+(?=\])/gm) ?? [];
    expect(idsIn(0)).toEqual(tagged.filter((id) => !removed.includes(id)).sort());
    expect(idsIn(1)).toEqual(removed);
    expect(rowsIn(0).filter((row) => row.endsWith('|  |'))).toEqual([]);
  });

  it('refuses landing, and lists the stacks that there are', async () => {
    const report = await simplecms().run('specgen', 'landing');
    expect([report.exitCode, codesOf(report), report.changes]).toEqual([1, ['UNSUPPORTED_STACK'], []]);
    expect(report.findings[0].message).toMatch(/spring-jpa-jtehtmx.*ts-cli/);
  });
});
