import { expect, it } from 'vitest';
import { CONFIG, claudeMd, library, syncTwice } from '../support/library.ts';

const FAULTY = '## Front Desk\n- Depends on:\n  - Fax\n  - Fax\n  - Front Desk';

function todosIn(text: string): string[] {
  return text.match(/^- \[TODO\].*/gm) ?? [];
}

it('writes one line for each issue, and removes them when they no longer apply', async () => {
  const project = library({ 'CLAUDE.md': claudeMd({ applications: FAULTY }) });
  await syncTwice(project);
  expect(project.read('CLAUDE.md')).toMatch(/\n\n(?:- \[TODO\] (?:MISSING|DUP|SELF)_DEP: .*\n){3}## Front Desk\n/);

  project.write({ 'CLAUDE.md': project.read('CLAUDE.md').replace(FAULTY, '## Front Desk') });
  expect((await syncTwice(project)).sync?.todosRemoved).toBe(3);
  expect(project.read('CLAUDE.md')).toBe(claudeMd({ applications: '## Front Desk' }));
});

it.each([
  '- [TODO] Ask Noor about the scanner',
  '- [TODO] MISSING_DEP: we still need a fax gateway',
  '- [TODO] SELF_DEP: check whether the old desk depends on itself',
  '- [TODO] MISSING_DEP: Dependency "Fax" does not exist yet, Noor is buying one',
  '- [TODO] CIRCULAR_DEP: Dependencies form a cycle: A -> B -> A (Noor: keep until May)',
  '- [TODO] DUP_DEP: Dependency "Fax" is repeated.\n  - Noor: on purpose',
])("never removes a person's %j", async (line) => {
  const project = library({ 'CLAUDE.md': claudeMd({ applications: `${line}\n## Front Desk` }) });
  expect((await project.run('sync')).changes).toEqual([]);
});

it.each([
  ['- [TODO] DUP_DEP: "Kiosk" appears twice', '  - Kiosk\n  - Kiosk\n## Kiosk'],
  [
    '- [TODO] CIRCULAR_DEP: Dependencies form a cycle: Front Desk -> Kiosk -> Front Desk (Noor: known)',
    '  - Kiosk\n## Kiosk\n- Depends on: Front Desk',
  ],
])('does not repeat an issue that %j already notes', async (line, rest) => {
  const text = claudeMd({ applications: `${line}\n## Front Desk\n- Depends on:\n${rest}` });
  const project = library({ 'CLAUDE.md': text });
  await syncTwice(project);
  expect(project.read('CLAUDE.md')).toBe(text);
});

it.each(['<b>Fax</b> \\*1\\* | \\[x\\]', 'The "Fax" $5 a_b_', 'x'.repeat(300)])(
  'recognises its own line about %s',
  async (name) => {
    const applications = `## Front Desk\n- Depends on:\n  - ${name}\n  - ${name}s`;
    const project = library({ 'CLAUDE.md': claudeMd({ applications }) });
    await syncTwice(project);
    expect(todosIn(project.read('CLAUDE.md'))).not.toEqual([]);
    project.write({ 'CLAUDE.md': project.read('CLAUDE.md').replace(applications, '## Front Desk') });
    await syncTwice(project);
    expect(todosIn(project.read('CLAUDE.md'))).toEqual([]);
  },
);

it.each([
  ['a sentence above a separator', '## Front Desk\nLends books\n---\n## Kiosk\n- Depends on: Fax'],
  ['an HTML block', '## Front Desk\n<div>\n</div>\n## Kiosk\n- Depends on: Fax'],
  ['a list of dependencies', '## Front Desk\nDepends on:\n- Kiosk\n## Kiosk\n- Depends on: Fax'],
  ['an underlined heading', '## Front Desk\n\nKiosk\n-----\n- Depends on: Fax'],
])('does not change how %s is read', async (_, applications) => {
  const project = library({ 'CLAUDE.md': claudeMd({ applications }) });
  await syncTwice(project);
  expect(todosIn(project.read('CLAUDE.md'))).toEqual([expect.stringContaining('"Fax"')]);
  expect(project.rootEntries()).toEqual(['CLAUDE.md', 'front_desk', 'kiosk']);
});

it('writes none for an ignored code', async () => {
  const project = library({ 'CLAUDE.md': claudeMd({ applications: FAULTY }), [CONFIG]: 'ignore: [DUP_DEP, SELF_DEP]' });
  await syncTwice(project);
  expect(todosIn(project.read('CLAUDE.md'))).toEqual([expect.stringContaining('MISSING_DEP')]);
});
