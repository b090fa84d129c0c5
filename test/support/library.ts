// A lending library's documents. With no arguments they are in sync, and a run on them finds nothing.
import { expect } from 'vitest';
import { type Files, type Report, type Workspace, workspace } from './workspace.ts';

export const PRD = 'front_desk/context/PRD.md';
export const BUGS = 'front_desk/context/BUG.md';
export const CHANGELOG = 'front_desk/CHANGELOG.md';
export const CONFIG = '.github/reqwright.yml';

export const PREAMBLE = `# Context
- What the desk needs.

---

# Design System
- Plain.

---

# Architecture Principle
- Small.

---

# High Level Process Flow
- Borrow, then return.

---

`;

const SUBSECTIONS = {
  story: 'User Story',
  nfr: 'Non Functional Requirement',
  constraint: 'Constraint',
  reference: 'Reference',
  test: 'Test',
};

export type Subsections = Partial<Record<keyof typeof SUBSECTIONS, string>>;

export function claudeMd({
  above = '',
  applications = '## Front Desk\n- Where books are lent.',
  system = ['Accounts'],
  business = ['Loans'],
} = {}): string {
  const list = (names: string[]): string => names.map((name) => `### ${name}\n`).join('\n') || '- None\n';
  const modules = `# Modules\n\n## System Module\n\n${list(system)}\n## Business Module\n\n${list(business)}`;
  return `${above && `${above}\n\n`}# Custom Applications\n\n${applications}\n\n${modules}`;
}

export function prdModule(name: string, bullets: Subsections = {}): string {
  const subsections = Object.entries(SUBSECTIONS).map(([key, title]) => {
    const own = bullets[key as keyof Subsections];
    return `### ${title}\n[v1.0.0]\n${own ? `${own}\n` : ''}`;
  });
  return `## ${name}\n\n${subsections.join('\n')}\n---\n`;
}

export function prdOf({ system = [prdModule('Accounts')], business = [prdModule('Loans')] } = {}): string {
  return PREAMBLE + ['# System Module\n', ...system, '# Business Module\n', ...business].join('\n');
}

/** The PRD, with these bullets in its Loans module. */
export function prdWith(bullets: Subsections): string {
  return prdOf({ business: [prdModule('Loans', bullets)] });
}

export function bugModule(name: string, bugs = ''): string {
  return `## ${name}\n\n[v1.0.0]\n${bugs && `${bugs}\n`}\n---\n`;
}

export function bugsOf({ system = [bugModule('Accounts')], business = [bugModule('Loans')] } = {}): string {
  return ['# Context\n- Faults.\n\n---\n', '# System Module\n', ...system, '# Business Module\n', ...business].join(
    '\n',
  );
}

export function library(files: Files = {}): Workspace {
  return workspace({ 'CLAUDE.md': claudeMd(), [PRD]: prdOf(), [BUGS]: bugsOf(), ...files });
}

/** Syncs, and holds the run to its promise that a second one has nothing to do. */
export async function syncTwice(project: Workspace): Promise<Report> {
  const report = await project.run('sync');
  expect(report.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect((await project.run('sync')).changes).toEqual([]);
  return report;
}

/** Runs a command that must fail with one error and write nothing. Returns that error. */
export async function refusalOf(project: Workspace, ...words: string[]): Promise<Report['findings'][number]> {
  const before = project.contents();
  const { exitCode, ok, changes, findings } = await project.run(...words);
  expect({ exitCode, ok, changes }).toEqual({ exitCode: 1, ok: false, changes: [] });
  expect(project.contents()).toEqual(before);
  const [error, ...others] = findings.filter(({ severity }) => severity === 'error');
  if (!error) throw new Error('The command failed without an error finding.');
  expect(others).toEqual([]);
  return error;
}
