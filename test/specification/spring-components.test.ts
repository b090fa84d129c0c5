import { describe, expect, it } from 'vitest';
import type { Decision } from '../../src/specification/determination.ts';
import { cronOf } from '../../src/specification/spring/cron.ts';
import { bullets, frontDesk, type Setup } from './spring-fixtures.ts';

async function decisionsOf(setup: Setup, ...words: string[]) {
  const report = await frontDesk({ modules: { Loans: {} }, services: {}, ...setup }).run(
    'specgen',
    'front_desk',
    '--dry-run',
    ...words,
  );
  return (report.generated?.[0].summary as { decisions: Decision[] } | undefined)?.decisions ?? [];
}

async function selected(setup: Setup, ...words: string[]) {
  const decisions = await decisionsOf(setup, ...words);
  expect(decisions).toHaveLength(7);
  return decisions
    .filter(({ value }) => !/^(?:no|none)$/.test(value))
    .map(({ component, value }) => `${component}=${value}`)
    .join(' ');
}

const rule = (text: string): Setup => ({ modules: { Loans: { nfr: bullets(text) } } });
const story = (goal: string): Setup => ({
  modules: { Loans: { story: `- As a Clerk, I want to ${goal}, so that work is done.` } },
});

describe('the components of a Spring application', () => {
  it.each<[Setup, string]>([
    [{}, ''],
    [{ services: { Vault: 'A PostgresSQL database version 14.' } }, 'database=postgresql'],
    [{ services: { Vault: 'MariaDB 11.' } }, 'database=mysql'],
    [{ services: { Vault: 'A document database.' } }, 'database=mongodb'],
    [{ services: { 'Hub Database': 'MySQL 8.' } }, 'database=mysql'],
    [{ services: { Vault: 'A Redis database.' } }, ''],
    [{ services: { Vault: 'MySQL 8.' }, architecture: 'Document based database.' }, 'database=mongodb'],
    [{ services: { Vault: 'MySQL 8.' }, architecture: 'A relational database.' }, 'database=mysql'],
    [{ services: { Gate: 'Keycloak 26, which keeps its data in PostgreSQL.' } }, 'auth=keycloak'],
    [{ services: { Pipe: 'RabbitMQ 4.' } }, 'messaging=yes'],
    [rule('Roles are read from the JWT token.'), 'auth=keycloak'],
    [story('log in with my email and password'), 'auth=form'],
    [
      {
        modules: {
          Loans: {
            story: '- As a Clerk, I want to log in.',
            constraint: '- The system does not manage any user, permissions and roles.',
          },
        },
      },
      '',
    ],
    [rule('Closed loans are automatically deleted after 30 days.'), 'scheduling=yes'],
    [rule('No scheduled jobs.'), ''],
    [rule('~~[NFRF00003] A scheduled job sends reminders.~~'), ''],
    [rule('An ETL job loads the catalogue.'), 'scheduling=yes batch=yes'],
    [
      rule('The job is partitioned across several workers.'),
      'database=postgresql scheduling=yes batch=yes partitioning=yes',
    ],
    [story('download an overdue report as a PDF'), 'reporting=yes'],
    [story('report a lost book'), ''],
  ])('%j selects "%s"', async (setup, expected) => {
    expect(await selected(setup)).toBe(expected);
  });

  it('names the requirement that decided', async () => {
    const decisions = await decisionsOf(rule('[NFRF00003] A scheduled job sends reminders.'));
    expect(decisions.find(({ component }) => component === 'scheduling')?.source).toBe('NFRF00003');
  });

  it('lets --set outrank what is written', async () => {
    expect(
      await selected(rule('An ETL job loads the catalogue.'), '--set', 'scheduling=no', '--set', 'auth=form'),
    ).toBe('auth=form');
  });

  it.each([
    ['every night at 02:30', '0 30 2 * * ?'],
    ['every 15 minutes', '0 0/15 * * * ?'],
    ['every Friday at 6 pm', '0 0 18 ? * FRI'],
    ['every 90 minutes', undefined],
    ['from time to time', undefined],
  ])('reads "%s" as a schedule', (text, cron) => {
    expect(cronOf(text)).toBe(cron);
  });
});
