import { describe, expect, it } from 'vitest';
import { CONFIG, PRD } from '../support/library.ts';
import { codesOf } from '../support/workspace.ts';
import { FOLDER, filesOf, frontDesk, LENDING, setting, specify } from './spring-fixtures.ts';
import { faultsOf } from './spring-project.ts';

describe('the project in a Spring specification', () => {
  it.each(
    ['none', 'postgresql', 'mysql', 'mongodb'].flatMap((database) =>
      ['none', 'form', 'keycloak'].map((auth) => `database=${database} auth=${auth}`),
    ),
  )('is whole with %s', async (values) => {
    const { files, root } = await specify(frontDesk(), setting(values));
    expect(faultsOf(files, root)).toEqual([]);
  });

  it('quotes a rule that it cannot derive at its method, and fails loudly where it has no logic', async () => {
    const { file, page } = await specify(frontDesk());
    expect(file('LoanServiceImpl.java')).toMatch(
      /createLoan\(LoanCreateForm form\) \{\n +\/\/ TODO CONSF0003: A new loan is refused/,
    );
    expect(file('LoanServiceImpl.java')).toContain('throw new NotImplementedException("USF000018");');
    expect(page('loans/SPEC.md')).toMatch(/- \[ \] `LoanServiceImpl.createLoan`.*\n +> \*\*CONSF0003\*\*/);
    expect(page('books/SPEC.md')).toMatch(/\| NFRF00003 \|.*checks of `BookEntity.title` \|/);
  });

  it('has roles in authorisation and never in routes', async () => {
    const { file, files } = await specify(frontDesk(), setting('auth=form'));
    expect(file('BookPageController.java')).toContain(
      `@PostMapping("/books/new")\n    @PreAuthorize("hasRole('LIBRARIAN')")`,
    );
    expect(file('BooksNavigation.java')).toMatch(/publicRoutes\(\) \{\n +return List.of\("\/books"/);
    expect([...files.values()].join()).not.toMatch(/Mapping\("[^"]*librarian/i);
  });
});

describe('generating a Spring specification', () => {
  it('gives the same bytes twice, and reads no secret', async () => {
    const files = { 'SECRET.md': 'Database name: planted_value\n', '.env': 'DB_PASSWORD=planted_value\n' };
    const [first, second] = [frontDesk({ files }), frontDesk({ files })];
    await specify(first);
    await specify(second);
    expect(first.contents()).toEqual(second.contents());
    expect(
      Object.keys(first.contents())
        .filter((path) => first.contents()[path].includes('planted_value'))
        .sort(),
    ).toEqual(['.env', 'SECRET.md']);
    expect((await specify(first)).report.changes).toEqual([]);
  });

  it('takes the group ID and the realm from the configuration', async () => {
    const files = {
      [CONFIG]: 'applications:\n  Front Desk:\n    specification:\n      groupId: org.example\n      realm: town\n',
    };
    const { file } = await specify(frontDesk({ files }), setting('auth=keycloak'));
    expect(file('FrontDeskApplication.java')).toContain('package org.example.frontdesk;');
    expect(file('application.yml')).toContain('/realms/town}');
  });

  it('adds one module to the index, and keeps the others and their migration numbers', async () => {
    const project = frontDesk();
    const before = await specify(project);
    const entries = before.root.match(/^\| \[(?:Books|Loans)\].*/gm);
    const shelves = { story: '- [USF000021] As a Librarian, I want to manage shelves, so that books have a place.' };
    project.write(
      filesOf({ modules: { Shelves: shelves, ...LENDING, Loans: { ...LENDING.Loans, nfr: '- Fines are kind.' } } }),
    );
    const { report, root, file } = await specify(project, ['module:Shelves']);
    expect(report.changes.map(({ path }) => path.slice(FOLDER.length + 1)).sort()).toEqual([
      '.reqwright.json',
      'SPECIFICATION.md',
      'shelves/SPEC.md',
    ]);
    expect(root.match(/^\| \[(?:Books|Loans)\].*/gm)).toEqual(entries);
    expect(entries).toHaveLength(2);
    expect(file('V4__create_shelves.sql')).toBeDefined();
    expect((await specify(project)).file('V2__create_books.sql')).toBe(before.file('V2__create_books.sql'));
  });

  it('does not give one module other components than the rest', async () => {
    const project = frontDesk();
    await specify(project);
    expect(codesOf(await project.run('specgen', 'front_desk', 'module:Loans', '--set', 'database=mysql'))).toContain(
      'INVALID_OVERRIDE',
    );
    project.write({ [PRD]: filesOf({ architecture: 'MongoDB' })[PRD] });
    const { report, file } = await specify(project, ['module:Loans']);
    expect(codesOf(report)).toContain('COMPONENT_KEPT');
    expect(file('LoanEntity.java')).toContain('@Entity');
  });

  it("takes roles and screens from the team's own mockup", async () => {
    const pages = [
      'night_porter/content/loans.html',
      'night_porter/content/loans_calendar.html',
      'librarian/content/loans.html',
    ];
    const mockup = Object.fromEntries(pages.map((page) => [`front_desk/context/mockup/${page}`, '<p>']));
    const { files, root, file } = await specify(frontDesk({ files: mockup }), setting('auth=keycloak'));
    expect(faultsOf(files, root)).toEqual([]);
    expect(file('LoanPageController.java')).toContain(
      `@GetMapping("/loans")\n    @PreAuthorize("hasAnyRole('LIBRARIAN', 'NIGHT_PORTER')")`,
    );
    expect(file('LoansModulePageController.java')).toContain('"/loans/screens/loans-calendar"');
  });
});
