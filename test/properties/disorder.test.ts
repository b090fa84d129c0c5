import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BUGS, claudeMd, PRD } from '../support/library.ts';
import { Workspace } from '../support/workspace.ts';
import { seeded } from './settings.ts';

const ANYWHERE = [
  '',
  '',
  '---',
  'Some words',
  'A sentence.',
  '- a bullet',
  '  - a detail',
  '    indented',
  '<br>',
  '> quoted',
];
const MODULE_FILE_LINES = [
  ...['# Context', '# Standards', '# Design System', '# System Module', '# Business Module', '# Common'],
  ...[
    '# Deprecated Modules',
    '## Accounts',
    '## Loans',
    '## Fines',
    '## ~~Loans~~ [DEPRECATED]',
    '## ~~Fax~~',
    '### Loans',
  ],
  ...['### User Story', '### Constraint', '## Constraint', '### Test', '## Test', '### Bug', '## Bug', '#### Group'],
  ...['[v1.0.0]', '## v1.1.0', '_Was: System Module_', '1. a step', '```\n## Fines\n```', '<!-- a note -->'],
];
const CLAUDE_MD_LINES = [
  ...[
    '# Environment',
    '## External Services',
    '# Supporting 3rd Party Applications',
    '## Store',
    '### Mailer',
    '- None',
  ],
  ...['- Depends on:', 'Depends on:', '  - Store', '- Front Desk', '- Depends on: Mailer, Fax', '- [TODO] Ask Noor'],
];

function jumble(lines: string[]): fc.Arbitrary<string> {
  return fc.array(fc.constantFrom(...ANYWHERE, ...lines), { maxLength: 15, size: 'max' }).map((all) => all.join('\n'));
}

function authoredLines(text: string): string[] {
  const plain = text.replace(/(?<=^ *- )\[\w+FD\d+\] |~~| \[DEPRECATED\]|^_Was: .*/gm, '');
  return plain.split('\n').filter(Boolean);
}

it('loses no line and settles in one run, whatever order the lines are in', () =>
  fc.assert(
    fc.asyncProperty(
      jumble(CLAUDE_MD_LINES),
      jumble(MODULE_FILE_LINES),
      jumble(MODULE_FILE_LINES),
      async (above, top, bottom) => {
        const text = `${top}\n# Business Module\n${bottom}`;
        const files = { 'CLAUDE.md': claudeMd({ above }), [PRD]: text, [BUGS]: text };
        const project = new Workspace(files);
        try {
          expect((await project.run('sync')).exitCode).toBe(0);
          expect((await project.run('sync')).changes).toEqual([]);
          for (const [file, before] of Object.entries(files)) {
            expect(authoredLines(project.read(file))).toEqual(expect.arrayContaining(authoredLines(before)));
          }
        } finally {
          project.remove();
        }
      },
    ),
    seeded(150),
  ));
