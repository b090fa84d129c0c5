import { cpSync } from 'node:fs';
import type { PGlite } from '@electric-sql/pglite';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { CONFIG, PRD } from '../support/library.ts';
import { codesOf, workspace } from '../support/workspace.ts';
import { bullets, FOLDER, filesOf, frontDesk, LENDING, specify } from './spring-fixtures.ts';
import { faultsOf, migrate, startDatabase } from './spring-project.ts';

const FOREIGN_KEYS = "SELECT conname FROM pg_constraint WHERE contype = 'f' ORDER BY 1";
const NASTY = 'a | b ``` */ \\u000a $' + '{HOME} @if "quoted" <b>';
const setting = (values: string) => values.split(' ').filter(Boolean).flatMap((value) => ['--set', value]);

let database: PGlite;
beforeAll(async () => {
  database = await startDatabase();
});
afterAll(() => database.close());

function depot() {
  const project = workspace();
  cpSync(new URL('../../examples/depot', import.meta.url), project.root, { recursive: true });
  return project;
}

describe('the project in a Spring specification', () => {
  it.each([
    '',
    'database=postgresql auth=form partitioning=yes',
    'database=mysql auth=none messaging=no reporting=no',
    'database=none auth=form',
    'database=none auth=none scheduling=no messaging=no reporting=no',
  ])('is whole for the depot with "%s"', async (values) => {
    const { files, root, file } = await specify(depot(), setting(values), 'dispatch/context/specification');
    expect(faultsOf(files, root)).toEqual([]);
    expect(file('application.yml')).toContain('SERVER_PORT:8140');
    expect(root.includes('. Reporting\n')).toBe(!values.includes('reporting=no'));
    if (values.includes('postgresql')) expect(await migrate(database, files, FOREIGN_KEYS)).toContain('fk_shipment_by_customer_id');
    if (values.includes('mysql')) expect(file('V4__create_shipments.sql')).toContain('`customer_id` CHAR(36) NOT NULL');
  });

  it('has a partitioned job, a publisher and the limits that the requirements state', async () => {
    const nfr = bullets(
      '[NFRF00006] Every night at 01:00 a job works out fines, partitioned across several workers, 250 records at a time.',
      '[NFRF00009] Each return is published to the message queue.',
    );
    const modules = { ...LENDING, Loans: { ...LENDING.Loans, nfr } };
    const { files, root, file } = await specify(frontDesk({ modules, services: { Store: 'MongoDB', Pipe: 'RabbitMQ' } }));
    expect(faultsOf(files, root)).toEqual([]);
    expect(file('Nfrf00006Batch.java')).toContain('RemotePartitioningManagerStepBuilder');
    expect(file('application.yml')).toMatch(/CRON:0 0 1 \* \* \?\}\n.*CHUNK_SIZE:250\}/);
    expect(file('LoansPublisher.java')).toContain('TODO NFRF00009');
    expect(file('BookCreateForm.java')).toMatch(/@Size\(max = 80\)\n +private String title;/);
  });

  it('quotes a rule that it cannot derive at its method, and fails loudly where it has no logic', async () => {
    const { file, page } = await specify(frontDesk());
    expect(file('LoanServiceImpl.java')).toMatch(/createLoan\(LoanCreateForm form\) \{\n +\/\/ TODO CONSF0003: A new loan is refused/);
    expect(file('LoanServiceImpl.java')).toContain('throw new NotImplementedException("USF000018");');
    expect(page('loans/SPEC.md')).toMatch(/- \[ \] `LoanServiceImpl.createLoan`.*\n +> \*\*CONSF0003\*\*/);
    expect(page('books/SPEC.md')).toMatch(/\| NFRF00003 \|.*checks of `BookEntity.title` \|/);
  });

  it('has roles in authorisation and never in routes', async () => {
    const { file, files } = await specify(frontDesk(), setting('auth=form'));
    expect(file('BookPageController.java')).toContain(`@PostMapping("/books/new")\n    @PreAuthorize("hasRole('LIBRARIAN')")`);
    expect(file('BooksNavigation.java')).toMatch(/publicRoutes\(\) \{\n +return List.of\("\/books"/);
    expect([...files.values()].join()).not.toMatch(/Mapping\("[^"]*librarian/i);
  });

  it('survives awkward names and text', async () => {
    const fields = ['Class', 'Order', 'User', 'Group', 'Hash code', 'X axis', 'Version', 'Page', '名前', `Note ${NASTY}`];
    const names = ['User', 'Order', 'Page', 'Record', 'List', 'String', 'Response', 'Job', 'Class', 'Shared', 'Login', 'App'];
    const model = `## Entity Catalog\n| Entity | DDD Type |\n|---|---|\n| Package | Aggregate Root |\n\n## Attribute Detail\n### Package\n| Attribute | Type | Nullable | Constraints |\n|---|---|---|---|\n| size | Size (Enum) | No | |\n| default | Boolean | No | |\n\n## Enum Definitions\n### Size\n| Value | Description |\n|---|---|\n| 2XL | ends */ here \\u000a |\n| null | "none" |\n`;
    const modules = Object.fromEntries(
      [...names, 'Package'].map((name) => [
        name,
        {
          story: bullets(`As a Clerk, I want to manage ${name.toLowerCase()}${name.endsWith('s') ? 'es' : 's'}, so that ${NASTY}.`, ...(name === 'Order' ? fields.map((field) => `  - ${field}`) : [])),
          constraint: bullets(`Nothing may be ${NASTY}`),
        },
      ]),
    );
    const project = frontDesk({ modules, files: { 'front_desk/context/model/package/model.md': model } });
    const { files, root, file } = await specify(project, setting('auth=form'));
    expect(faultsOf(files, root)).toEqual([]);
    expect(file('OrderEntity.java')).toContain('private String classValue;');
    expect(file('PackageSize.java')).toContain('VALUE_2XL');
    expect([file('ResponseEntity.java'), file('JobRepository.java')]).toEqual([undefined, undefined]);
    expect(await migrate(database, files, "SELECT table_name FROM information_schema.tables WHERE table_schema = 'public'")).toContain('order');
  });
});

describe('generating a Spring specification', () => {
  it('gives the same bytes twice, and reads no secret', async () => {
    const files = { 'SECRET.md': 'Database name: planted_value\n', '.env': 'DB_PASSWORD=planted_value\n' };
    const [first, second] = [frontDesk({ files }), frontDesk({ files })];
    await specify(first);
    await specify(second);
    expect(first.contents()).toEqual(second.contents());
    expect(Object.keys(first.contents()).filter((path) => first.contents()[path].includes('planted_value')).sort()).toEqual(['.env', 'SECRET.md']);
    expect((await specify(first)).report.changes).toEqual([]);
  });

  it('takes the group ID and the realm from the configuration', async () => {
    const files = { [CONFIG]: 'applications:\n  Front Desk:\n    specification:\n      groupId: org.example\n      realm: town\n' };
    const { file } = await specify(frontDesk({ files }), setting('auth=keycloak'));
    expect(file('FrontDeskApplication.java')).toContain('package org.example.frontdesk;');
    expect(file('application.yml')).toContain('/realms/town}');
  });

  it('adds one module to the index, and keeps the others and their migration numbers', async () => {
    const project = frontDesk();
    const before = await specify(project);
    const entries = before.root.match(/^\| \[(?:Books|Loans)\].*/gm);
    const shelves = { story: '- [USF000021] As a Librarian, I want to manage shelves, so that books have a place.' };
    project.write(filesOf({ modules: { Shelves: shelves, ...LENDING, Loans: { ...LENDING.Loans, nfr: '- Fines are kind.' } } }));
    const { report, root, file } = await specify(project, ['module:Shelves']);
    expect(report.changes.map(({ path }) => path.slice(FOLDER.length + 1)).sort()).toEqual(['.reqwright.json', 'SPECIFICATION.md', 'shelves/SPEC.md']);
    expect(root.match(/^\| \[(?:Books|Loans)\].*/gm)).toEqual(entries);
    expect(entries).toHaveLength(2);
    expect(file('V4__create_shelves.sql')).toBeDefined();
    expect((await specify(project)).file('V2__create_books.sql')).toBe(before.file('V2__create_books.sql'));
  });

  it('does not give one module other components than the rest', async () => {
    const project = frontDesk();
    await specify(project);
    expect(codesOf(await project.run('specgen', 'front_desk', 'module:Loans', '--set', 'database=mysql'))).toContain('INVALID_OVERRIDE');
    project.write({ [PRD]: filesOf({ architecture: 'MongoDB' })[PRD] });
    const { report, file } = await specify(project, ['module:Loans']);
    expect(codesOf(report)).toContain('COMPONENT_KEPT');
    expect(file('LoanEntity.java')).toContain('@Entity');
  });

  it("takes roles and screens from the team's own mockup", async () => {
    const pages = ['night_porter/content/loans.html', 'night_porter/content/loans_calendar.html', 'librarian/content/loans.html'];
    const mockup = Object.fromEntries(pages.map((page) => [`front_desk/context/mockup/${page}`, '<p>']));
    const { files, root, file } = await specify(frontDesk({ files: mockup }), setting('auth=keycloak'));
    expect(faultsOf(files, root)).toEqual([]);
    expect(file('LoanPageController.java')).toContain(`@GetMapping("/loans")\n    @PreAuthorize("hasAnyRole('LIBRARIAN', 'NIGHT_PORTER')")`);
    expect(file('LoansModulePageController.java')).toContain('"/loans/screens/loans-calendar"');
  });
});
