import { readFileSync } from 'node:fs';
import { extractFiles } from '../support/extract.ts';
import { claudeMd, PRD, prdModule, prdOf, type Subsections } from '../support/library.ts';
import { type Files, type Workspace, workspace } from '../support/workspace.ts';

export const FOLDER = 'front_desk/context/specification';

export const bullets = (...lines: string[]) =>
  lines.map((line) => (line.startsWith(' ') ? line : `- ${line}`)).join('\n');

export const LENDING: Record<string, Subsections> = {
  Books: {
    story: bullets(
      '[USF000003] As a Librarian, I want to manage books, so that the catalogue is right.',
      '  - Title',
      '  - Summary',
      '  - Cover image',
      '[USF000006] As Public, I want to view the list of books, so that I can choose one.',
      '[USF000009] As a Librarian, I want to view the history of a book, so that I know who changed it.',
      '[USF000012] As a Librarian, I want to export books to CSV, so that I can count them.',
    ),
    nfr: bullets('[NFRF00003] The title must be no more than 80 characters.'),
  },
  Loans: {
    story: bullets(
      '[USF000015] As a Librarian, I want to create a loan with a book, a due date and a fee, so that it comes back.',
      '[USF000018] As a Librarian, I want to renew a loan, so that the reader can finish.',
    ),
    constraint: bullets('[CONSF0003] A new loan is refused while the reader owes more than ten pounds.'),
  },
};

export interface Setup {
  modules?: Record<string, Subsections>;
  /** What CLAUDE.md says each dependency is. */
  services?: Record<string, string>;
  architecture?: string;
  files?: Files;
}

export function filesOf({
  modules = LENDING,
  services = { Store: 'PostgreSQL 17.' },
  architecture,
  files,
}: Setup = {}) {
  const names = Object.keys(services);
  const above = `# Supporting 3rd Party Applications\n\n${names.map((name) => `## ${name}\n- ${services[name]}\n`).join('\n')}`;
  const dependsOn = names.length > 0 ? `\n- Depends on:\n${names.map((name) => `  - ${name}`).join('\n')}` : '';
  const applications = `## Front Desk\n- Where books are lent.\n- Technology stack: Spring Boot, JTE, htmx${dependsOn}`;
  const prd = prdOf({ system: [], business: Object.entries(modules).map(([name, parts]) => prdModule(name, parts)) });
  return {
    'CLAUDE.md': claudeMd({ above, applications, system: [], business: Object.keys(modules) }),
    [PRD]: architecture ? prd.replace('# System Module\n', `# Architecture Principle\n- ${architecture}\n\n$&`) : prd,
    ...files,
  };
}

export const frontDesk = (setup?: Setup) => workspace(filesOf(setup));

export async function specify(project: Workspace, words: string[] = [], folder = FOLDER) {
  const report = await project.run('specgen', folder.split('/')[0], ...words);
  if (report.exitCode !== 0) throw new Error(JSON.stringify(report.findings));
  const files = extractFiles(project.path(folder));
  const page = (name: string) => readFileSync(project.path(`${folder}/${name}`), 'utf8');
  const file = (name: string) => [...files].find(([path]) => `/${path}`.endsWith(`/${name}`))?.[1];
  return { report, files, file, page, root: page('SPECIFICATION.md') };
}

export const setting = (values: string) =>
  values
    .split(' ')
    .filter(Boolean)
    .flatMap((value) => ['--set', value]);
