import { describe, expect, it } from 'vitest';
import { BUGS, bugsOf, claudeMd, library, PRD, prdOf, prdWith, refusalOf } from '../support/library.ts';
import { lineOf } from '../support/workspace.ts';

const CONFLICT = '<<<<<<< HEAD\n- Ours\n=======\n- Theirs\n>>>>>>> main\n';
const UNTAGGED = prdWith({ nfr: '- Quick.' });

function nested(depth: number): string {
  return Array.from({ length: depth }, (_, level) => `${'  '.repeat(level)}- level ${level + 1}`).join('\n');
}

describe('merge-conflict markers', () => {
  it.each([
    ['CLAUDE.md', claudeMd()],
    [PRD, UNTAGGED],
    [BUGS, bugsOf()],
  ])('in %s stop every command', async (file, text) => {
    const project = library({ [PRD]: UNTAGGED, [file]: text + CONFLICT });
    for (const command of ['sync', 'tag', 'check']) {
      const line = lineOf(text + CONFLICT, '<<<');
      expect(await refusalOf(project, command)).toMatchObject({ code: 'MERGE_CONFLICT', file, line });
    }
  });

  it.each([
    ['in an example', `\`\`\`\n${CONFLICT}\`\`\``],
    ['look-alikes', '- Use <<<<<<< as a marker.\n\n=======\n'],
  ])('are no fault: %s', async (_, nfr) => {
    expect(await library({ [PRD]: prdWith({ nfr }) }).run('sync')).toMatchObject({ exitCode: 0, findings: [] });
  });
});

it.each(['```json', '<!-- later'])('refuses a document that %s leaves open', async (opening) => {
  const text = prdWith({ nfr: opening });
  const line = lineOf(text, opening);
  expect(await refusalOf(library({ [PRD]: text }), 'sync')).toMatchObject({ code: 'UNCLOSED_BLOCK', line });
});

describe('limits', () => {
  const padded = (bytes: number): string => `${prdOf().padEnd(bytes - 1, 'x')}\n`;

  it('reads a document of 10 MB', async () => {
    expect(await library({ [PRD]: padded(10_000_000) }).run('check')).toMatchObject({ exitCode: 0, findings: [] });
  });

  it('refuses one byte more', async () => {
    const { exitCode, findings } = await library({ [PRD]: padded(10_000_001) }).run('sync');
    expect(exitCode).toBe(1);
    expect(findings).toMatchObject([{ code: 'FILE_TOO_LARGE', file: PRD, message: expect.stringContaining('10 MB') }]);
  });

  it('refuses more than 100,000 lines', async () => {
    const error = await refusalOf(library({ [PRD]: prdOf() + '\n'.repeat(100_000) }), 'sync');
    expect(error).toMatchObject({ code: 'FILE_TOO_LARGE', message: expect.stringContaining('lines') });
  });

  it.each([
    ['32 levels', nested(32)],
    ['a log in a fence', `\`\`\`\n${'>'.repeat(60)} started\n${nested(40)}\n\`\`\``],
    ['a long spaced rule', `\n${'- '.repeat(300)}`],
  ])('reads %s', async (_, nfr) => {
    expect(await library({ [PRD]: prdWith({ nfr }) }).run('sync')).toMatchObject({ exitCode: 0, findings: [] });
  });

  it.each([
    ['indented lists', nested(33), 'level 33'],
    ['quotes', `${'>'.repeat(50_000)} deep`, 'deep'],
    ['lists on one line', `${'- '.repeat(50_000)}deep`, 'deep'],
  ])('refuses deeper %s', async (_, nfr, mark) => {
    const text = prdWith({ nfr });
    const line = lineOf(text, mark);
    expect(await refusalOf(library({ [PRD]: text }), 'sync')).toMatchObject({ code: 'NESTING_TOO_DEEP', line });
  });
});
