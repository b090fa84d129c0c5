import { describe, expect, it } from 'vitest';
import { claudeMd, library, syncTwice } from '../support/library.ts';
import { codesOf, lineOf, type Report, workspace } from '../support/workspace.ts';

function entry(name: string, ...dependencies: string[]): string {
  return [`## ${name}`, '- Depends on:', ...dependencies.map((each) => `  - ${each}`)].join('\n');
}

function documentOf(applications: string[], thirdParties: string[] = []): string {
  const above = ['# Supporting 3rd Party Applications', ...thirdParties].join('\n\n');
  return claudeMd({ above, applications: applications.join('\n\n') });
}

function problemsOf({ findings }: Report): string[] {
  return findings.filter(({ severity }) => severity === 'warning').map(({ code, message }) => `${code} ${message}`);
}

describe('the six checks', () => {
  it.each([
    ['CIRCULAR_DEP', [entry('Desk', 'Kiosk'), entry('Kiosk', 'Desk')], [], '  - Kiosk', 'Desk'],
    ['MISSING_DEP', [entry('Desk', 'Fax for orders')], [], '  - Fax', 'Desk'],
    ['DUP_DEP', [entry('Desk', 'Store', 'store (again)')], ['## Store'], 'again', 'Desk'],
    ['SELF_DEP', [entry('Desk', 'desk')], [], '  - desk', 'Desk'],
    ['ILLOGICAL_DEP', [entry('Desk', 'Store'), '## Kiosk'], [entry('Store', 'Kiosk')], '  - Kiosk', 'Store'],
    ['ORPHANED_SVC', ['## Desk'], ['## Store'], '## Store', 'Store'],
  ])('%s warns, leaves a [TODO] above the heading, and blocks nothing', async (code, own, others, mark, heading) => {
    const text = documentOf(own, others);
    const project = workspace({ 'CLAUDE.md': text });
    const planned = await project.run('sync', '--dry-run');
    expect(planned.findings).toMatchObject([
      { code, severity: 'warning', file: 'CLAUDE.md', line: lineOf(text, mark) },
    ]);

    const report = await syncTwice(project);
    expect(report.exitCode).toBe(0);
    expect(report.sync?.dependencies[code]).toBe(1);
    expect(report.changes).toContainEqual({ path: 'desk/PRD.md', kind: 'create' });
    const todo = new RegExp(`^- \\[TODO\\] ${code}: .+\\n(?=## ${heading}$)`, 'm');
    expect(project.read('CLAUDE.md')).toMatch(todo);
    expect(project.read('CLAUDE.md').replace(todo, '')).toBe(text);
  });

  it('lists every cycle with its path', async () => {
    const text = documentOf([entry('A', 'B'), entry('B', 'A', 'C'), entry('C', 'A', 'D'), entry('D', 'C')]);
    const report = await syncTwice(workspace({ 'CLAUDE.md': text }));
    expect(problemsOf(report).map((problem) => /\w(?: -> \w)+/.exec(problem)?.[0])).toEqual([
      'A -> B -> A',
      'A -> B -> C -> A',
      'C -> D -> C',
    ]);
  });

  it('stops at 100 cycles, and says so', async () => {
    const names = [...'ABCDEFGHIJKL'];
    const text = documentOf(names.map((name) => entry(name, ...names.filter((other) => other !== name))));
    const codes = codesOf(await syncTwice(workspace({ 'CLAUDE.md': text })));
    expect(codes).toEqual([...Array(100).fill('CIRCULAR_DEP'), 'MORE_CYCLES']);
  });

  it('counts a service as orphaned when only another service uses it', async () => {
    const text = documentOf([entry('Desk', 'Store')], [entry('Store', 'Disk'), '## Disk']);
    expect(problemsOf(await workspace({ 'CLAUDE.md': text }).run('check'))).toEqual([
      expect.stringMatching(/^ORPHANED_SVC .*"Disk"/),
    ]);
  });

  it.each([
    ['Catalouge Store for books', /"Catalouge Store" .* Did you mean "Catalogue Store"\?/],
    ['Catalogue Store Replica', /"Catalogue Store Replica" .* Did you mean "Catalogue Store"\?/],
    ['Weather Feed (hourly)', /"Weather Feed" [^?]*$/],
  ])('names what is missing in "%s", and the nearest name if one is near', async (written, message) => {
    const text = documentOf([entry('Desk', 'Catalogue Store', written)], ['## Catalogue Store']);
    expect(problemsOf(await workspace({ 'CLAUDE.md': text }).run('check'))).toEqual([expect.stringMatching(message)]);
  });
});

describe('a dependency is recognised', () => {
  it.each([
    ['Book Store', 'book store'],
    ['Book Store', 'Book Store (loans_db)'],
    ['Book Store', 'Book Store to keep loans'],
    ['Book Store', 'Book Store when offline'],
    ['Book Store', '**Book Store**: holds loans'],
    ['Book Store', '[Book Store](#book-store) – loans'],
    ['Book Store', 'The Book Store.'],
    ['1. Book Store', 'Book Store'],
    ['📚 Book Store', 'Book Store'],
    ['Desk to Branch Queue', 'Desk to Branch Queue for transfers'],
    ['Search for Readers', 'Search for Readers to find books'],
    ['Sign On (Staff)', 'Sign On (Staff) (realm desk) for logins'],
    ['Single Sign On (SSO)', 'SSO for logins'],
    ['Bücherlager', 'Das Bücherlager für Ausleihen'],
    ['Base de datos', 'La Base de datos para préstamos'],
    ['蔵書データベース', '蔵書データベースに貸出を保存する'],
    ['图书数据库', '图书数据库（用于保存借阅）'],
  ])('as %s in "%s"', async (name, written) => {
    const text = documentOf([entry('Desk', written)], [`## ${name}`]);
    expect(problemsOf(await workspace({ 'CLAUDE.md': text }).run('check'))).toEqual([]);
  });

  it.each([
    '- Depends on: Store, Search and Index',
    '- Depends on: Search and Index for titles and authors, Store for loans',
    '- Depends on: Store und Search and Index',
    '- **Depends On:**\n\t* Store\n\t* Search and Index',
    '**Depends on:**\n- Store\n- Search and Index',
    '### Depends on\n1. Store\n2. Search and Index',
    '- Lends books.\nDepends on:\n  - Store\n  - Search and Index',
    '- Lends books.\n\nDepends on:\n  - Store\n  - Search and Index',
    '- Depends on Store and Search and Index.\n- Depends on how busy it is.',
    '- Dependencies:\n  - Store\n  - Search and Index\n  - lodash',
    '- Depends on:\n  - Store, Search and Index',
    '- Depends on:\n  - Data:\n    - Store\n    - Search and Index',
    '- Depends on:\n  - Store for loans, Desk notes and fines\n    - Nightly backup\n  - Search and Index\n  - ~~Fax~~',
  ])('in the list %j', async (list) => {
    const text = documentOf([`## Desk\n${list}`], ['## Store', '## Search and Index']);
    expect(problemsOf(await workspace({ 'CLAUDE.md': text }).run('check'))).toEqual([]);
  });

  it.each([
    'None',
    'N/A',
    '-',
    'No dependencies',
    'nothing yet',
    'Keine',
    'Ninguna',
    'Aucune',
    'Tidak ada',
    'なし',
    '无',
  ])('as absent in "Depends on: %s"', async (word) => {
    const project = library({ 'CLAUDE.md': claudeMd({ applications: `## Front Desk\n- Depends on: ${word}` }) });
    expect(await project.run('sync')).toMatchObject({ findings: [], changes: [] });
  });

  it('as missing among several on one line', async () => {
    const text = documentOf(['## Desk\n- Depends on: Fax and Store, Pager'], ['## Store']);
    const problems = problemsOf(await workspace({ 'CLAUDE.md': text }).run('check'));
    expect(problems.map((problem) => /"(.*?)"/.exec(problem)?.[1])).toEqual(['Fax', 'Pager']);
  });
});
