import { expect } from 'vitest';
import { extractFiles } from '../support/extract.ts';
import { type Files, workspace } from '../support/workspace.ts';

export const FOLDER = 'tool/context/specification';

const HEADINGS = { US: 'User Story', NFR: 'Non Functional Requirement', CONS: 'Constraint' };

/** A line that starts with "As " is a story, one with "! " a constraint, and any other an NFR. */
export function prdOf(modules: Record<string, string[]>) {
  let count = 0;
  const kindOf = (line: string) => (/^(?:~~)?As /.test(line) ? 'US' : line.startsWith('! ') ? 'CONS' : 'NFR');
  const bullet = (line: string) => {
    const id = `${kindOf(line)}T`.padEnd(6, '0') + String(++count).padStart(3, '0');
    return line.startsWith('~~') ? `- ~~[${id}] ${line.slice(2)}\n` : `- [${id}] ${line.replace(/^! /, '')}\n`;
  };
  const body = (lines: string[]) =>
    Object.entries(HEADINGS).map(([kind, heading]) => {
      const bullets = lines.filter((line) => kindOf(line) === kind).map(bullet);
      return `### ${heading}\n[v1.0.0]\n${bullets.join('')}\n`;
    });
  const sections = Object.entries(modules).map(([name, lines]) => `## ${name}\n\n${body(lines).join('')}`);
  return `# Business Module\n\n${sections.join('')}`;
}

export function toolFiles(modules: Record<string, string[]>, entry = ''): Files {
  return {
    'CLAUDE.md': `# Custom Applications\n\n## Tool\n- A TypeScript CLI.\n${entry}\n`,
    'tool/context/PRD.md': prdOf(modules),
  };
}

export async function specify(files: Files, ...words: string[]) {
  const project = workspace(files);
  const report = await project.run('specgen', 'tool', ...words);
  expect(report.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  return { project, report, source: extractFiles(project.path(FOLDER)) };
}

/** Names and text that could break TypeScript, Commander or Markdown. */
export const AWKWARD: Files = {
  ...toolFiles({
    'Command: help': ['As a user, I want to read about a topic with `tool help [topic]`.'],
    'Command: version': ['As a user, I want to see the version of the server.'],
    'Command: class': [
      // biome-ignore lint/suspicious/noTemplateCurlyInString: the placeholder is the text under test.
      'As a user, I want to pass `--class <name>`, `--default` and `--delete`, so that "a | b" and it\'s `*/` and ``` and `${x}` stay text.',
      '`-f, --force` overwrites the file at C:\\temp\\',
      '`-f, --file <path>` is required.',
      '`--cache` and `--no-cache` are accepted, and so are `--version <tag>`, `--json <file>` and `-h, --host <host>`.',
      // biome-ignore lint/suspicious/noTemplateCurlyInString: likewise.
      '`--constructor <x>` defaults to "it\'s `${y}` */".',
    ],
    'Command: delete': ['As a user, I want to run `tool delete [first] <rest...>` and confirm before it starts.'],
    'Command: remote add': ['As a user, I want to run `remote add <name> <url>`.'],
    'Command: remote': ['As a user, I want to list the remotes with `tool remote`.'],
    'Command: daemon': [
      'As a user, I want `daemon start` and `daemon stop`.',
      'The daemon must rotate its log every 5 minutes.',
    ],
    'Command: 2fa': ['As a user, I want to be prompted for the API token.'],
  }),
  'tool/context/model/class/model.md': `# class
## Database
### Table: order
| Column | Type | Default | Description |
|---|---|---|---|
| class | string | it's | Ends */ a comment |
| order | decimal | 1.5 | |
| due at | datetime | | |
`,
};
