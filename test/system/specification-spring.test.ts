import { cpSync } from 'node:fs';
import type { PGlite } from '@electric-sql/pglite';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { migrate, startDatabase, syntaxFaults } from '../specification/spring-engines.ts';
import { bullets, frontDesk, LENDING, setting, specify } from '../specification/spring-fixtures.ts';
import { faultsOf } from '../specification/spring-project.ts';
import { workspace } from '../support/workspace.ts';

const FOREIGN_KEYS = "SELECT conname FROM pg_constraint WHERE contype = 'f' ORDER BY 1";
const NASTY = 'a | b ``` */ \\u000a $' + '{HOME} @if "quoted" <b>';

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

describe('a Spring project, parsed and migrated', () => {
  it.each([
    '',
    'database=postgresql auth=form partitioning=yes',
    'database=mysql auth=none messaging=no reporting=no',
    'database=none auth=form',
    'database=none auth=none scheduling=no messaging=no reporting=no',
  ])('is whole for the depot with "%s"', async (values) => {
    const { files, root, file } = await specify(depot(), setting(values), 'dispatch/context/specification');
    expect([...syntaxFaults(files), ...faultsOf(files, root)]).toEqual([]);
    expect(file('application.yml')).toContain('SERVER_PORT:8140');
    expect(root.includes('. Reporting\n')).toBe(!values.includes('reporting=no'));
    if (values.includes('postgresql'))
      expect(await migrate(database, files, FOREIGN_KEYS)).toContain('fk_shipment_by_customer_id');
    if (values.includes('mysql')) expect(file('V4__create_shipments.sql')).toContain('`customer_id` CHAR(36) NOT NULL');
  });

  it('has a partitioned job, a publisher and the limits that the requirements state', async () => {
    const nfr = bullets(
      '[NFRF00006] Every night at 01:00 a job works out fines, partitioned across several workers, 250 records at a time.',
      '[NFRF00009] Each return is published to the message queue.',
    );
    const modules = { ...LENDING, Loans: { ...LENDING.Loans, nfr } };
    const { files, root, file } = await specify(
      frontDesk({ modules, services: { Store: 'MongoDB', Pipe: 'RabbitMQ' } }),
    );
    expect([...syntaxFaults(files), ...faultsOf(files, root)]).toEqual([]);
    expect(file('Nfrf00006Batch.java')).toContain('RemotePartitioningManagerStepBuilder');
    expect(file('application.yml')).toMatch(/CRON:0 0 1 \* \* \?\}\n.*CHUNK_SIZE:250\}/);
    expect(file('LoansPublisher.java')).toContain('TODO NFRF00009');
    expect(file('BookCreateForm.java')).toMatch(/@Size\(max = 80\)\n +private String title;/);
  });

  it('survives awkward names and text', async () => {
    const fields = [
      'Class',
      'Order',
      'User',
      'Group',
      'Hash code',
      'X axis',
      'Version',
      'Page',
      '名前',
      `Note ${NASTY}`,
    ];
    const names = [
      'User',
      'Order',
      'Page',
      'Record',
      'List',
      'String',
      'Response',
      'Job',
      'Import',
      'Shared',
      'Login',
      'App',
    ];
    const model = `## Entity Catalog\n| Entity | DDD Type |\n|---|---|\n| Package | Aggregate Root |\n\n## Attribute Detail\n### Package\n| Attribute | Type | Nullable | Constraints |\n|---|---|---|---|\n| size | Size (Enum) | No | |\n| default | Boolean | No | |\n\n## Enum Definitions\n### Size\n| Value | Description |\n|---|---|\n| 2XL | ends */ here \\u000a |\n| null | "none" |\n`;
    const modules = Object.fromEntries(
      [...names, 'Package'].map((name) => [
        name,
        {
          story: bullets(
            `As a Clerk, I want to manage ${name.toLowerCase()}${name.endsWith('s') ? 'es' : 's'}, so that ${NASTY}.`,
            ...(name === 'Order' ? fields.map((field) => `  - ${field}`) : []),
          ),
          constraint: bullets(`Nothing may be ${NASTY}`),
        },
      ]),
    );
    const project = frontDesk({ modules, files: { 'front_desk/context/model/package/model.md': model } });
    const { files, root, file } = await specify(project, setting('auth=form'));
    expect([...syntaxFaults(files), ...faultsOf(files, root)]).toEqual([]);
    expect(file('OrderEntity.java')).toContain('private String classValue;');
    expect(file('PackageSize.java')).toContain('VALUE_2XL');
    expect([file('ResponseEntity.java'), file('JobRepository.java')]).toEqual([undefined, undefined]);
    expect(
      await migrate(database, files, "SELECT table_name FROM information_schema.tables WHERE table_schema = 'public'"),
    ).toContain('order');
  });
});
