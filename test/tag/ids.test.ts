import { describe, expect, it } from 'vitest';
import { CONFIG, claudeMd, library, PRD, prdModule, prdOf, prdWith, refusalOf } from '../support/library.ts';
import { codesOf, type Files, lineOf, type Report, type Workspace, workspace } from '../support/workspace.ts';

const STORY = '- As a clerk, I want tea.';
const ONE_EACH = { story: STORY, nfr: '- Quick.', constraint: '- Cheap.', reference: '- A book.', test: '- Try.' };

function addedBy({ tags = [] }: Report): string[] {
  return tags.flatMap(({ added }) => added.map(({ id }) => id));
}

function twoApplications(files: Files = {}): Workspace {
  return library({
    'CLAUDE.md': claudeMd({ applications: '## Front Desk\n## Fine Desk' }),
    [PRD]: prdWith({ nfr: '- Quick.' }),
    '2_fine_desk/PRD.md': prdWith({ nfr: '- [NFRFD0003] Fair.\n- Kind.' }),
    ...files,
  });
}

describe('new IDs', () => {
  it.each([
    ['1_front_desk', 'USFD00003 NFRFD0003 CONSFD003 REFFD0003 TSTFD0003'],
    ['kiosk', 'USK000003 NFRK00003 CONSK0003 REFK00003 TSTK00003'],
    ['inter-library-loans', 'USILL0003 NFRILL003 CONSILL03 REFILL003 TSTILL003'],
    ['école_økonomi', 'USEO00003 NFREO0003 CONSEO003 REFEO0003 TSTEO0003'],
    ['貸出', 'US0000003 NFR000003 CONS00003 REF000003 TST000003'],
  ])('in %s have nine characters and its initials', async (folder, ids) => {
    const project = workspace({ [`${folder}/context/PRD.md`]: prdWith(ONE_EACH) });
    expect(addedBy(await project.run('tag')).join(' ')).toBe(ids);
    expect((await project.run('tag')).changes).toEqual([]);
  });

  it('go up in threes from the highest, wherever that is, and fill no gap', async () => {
    const deprecated = prdModule('~~Fax~~ [DEPRECATED]', { nfr: '- [NFRFD0030] Loud.' });
    const text = `${prdWith({ nfr: '- One.\n- [NFRFD0009] Two.\n- Three.' })}\n# Deprecated Modules\n${deprecated}`;
    expect(addedBy(await library({ [PRD]: text }).run('tag'))).toEqual(['NFRFD0033', 'NFRFD0036']);
  });

  it.each([
    ['one initial', { nfr: '- [NFRD00003] Old.', constraint: '- New.' }, ['CONSD0003']],
    ['ten characters', { nfr: '- [NFRFD00003] Old.\n- New.', test: '- New.' }, ['NFRFD00006', 'TSTFD00003']],
    ['CON', { constraint: '- [CONFD0003] Old.\n- New.' }, ['CONFD0006']],
    ['CON before an S', { nfr: '- [NFRSD0003] Old.', constraint: '- [CONSD0003] Old.\n- New.' }, ['CONSD0006']],
    ['an ID that moved to another subsection', { constraint: '- [NFRFD0003] Old.\n- New.' }, ['CONSFD003']],
  ])('continue a file that uses %s', async (_, bullets, ids) => {
    expect(addedBy(await library({ [PRD]: prdWith(bullets) }).run('tag'))).toEqual(ids);
  });

  it('do not inherit the citation of a deleted requirement', async () => {
    const project = library({ [PRD]: prdWith({ nfr: '- Unlike [NFRFD0003], quick.' }) });
    expect(addedBy(await project.run('tag'))).toEqual(['NFRFD0006']);
  });

  it('run out with a message that names the setting, which then helps', async () => {
    const text = prdWith({ constraint: '- [CONSFD996] Old.\n- Last.\n- Too many.' });
    const project = library({ [PRD]: text });
    expect(await refusalOf(project, 'sync')).toMatchObject({
      code: 'IDS_EXHAUSTED',
      line: lineOf(text, 'Too many'),
      message: expect.stringMatching(/CONSFD .*"initials"/),
    });
    project.write({ [CONFIG]: 'applications:\n  front_desk:\n    initials: f' });
    expect(addedBy(await project.run('sync'))).toEqual(['CONSF0003', 'CONSF0006']);
    expect(project.read(PRD)).toContain('[CONSFD996] Old.');
  });
});

describe('applications that share initials', () => {
  it('get a warning, and never the same ID', async () => {
    const report = await twoApplications().run('tag');
    expect(report.findings).toMatchObject([
      { code: 'SHARED_INITIALS', message: expect.stringContaining('"initials"') },
    ]);
    expect(addedBy(report)).toEqual(['NFRFD0006', 'NFRFD0009']);
  });

  it('are told apart by the setting', async () => {
    const report = await twoApplications({ [CONFIG]: 'applications:\n  Front Desk:\n    initials: FR' }).run('tag');
    expect(report.findings).toEqual([]);
    expect(addedBy(report)).toEqual(['NFRFR0003', 'NFRFD0006']);
  });
});

describe('duplicates', () => {
  it.each([
    ['in one list', prdWith({ nfr: '- [NFRFD0003] First.\n- [NFRFD0003] Second.\n- New.' })],
    ['across subsections', prdWith({ nfr: '- [NFRFD0003] First.', constraint: '- [NFRFD0003] Second.' })],
    ['of a struck ID', prdWith({ nfr: '- ~~[NFRFD0003] First.~~\n- [NFRFD0003] Second.' })],
    ['among tests', prdWith({ test: '- [TSTFD0003] First.\n- [TSTFD0003] Second.' })],
    [
      'across modules',
      prdOf({
        system: [prdModule('Accounts', { nfr: '- [NFRFD0003] First.' })],
        business: [prdModule('Loans', { nfr: '- [NFRFD0003] Second.' })],
      }),
    ],
  ])('%s are an error that names both lines', async (_, text) => {
    for (const command of ['tag', 'sync', 'check']) {
      expect(await refusalOf(library({ [PRD]: text }), command)).toMatchObject({
        code: 'DUPLICATE_ID',
        line: lineOf(text, 'Second'),
        message: expect.stringContaining(`line ${lineOf(text, 'First')}`),
      });
    }
  });
});

describe('the tag command', () => {
  it.each([['Fine Desk'], ['Fine', 'Desk'], ['fine_desk'], ['FINE-DESK'], ['2_fine_desk'], ['2_fine_desk/']])(
    'finds the application %s',
    async (...words) => {
      const { changes } = await twoApplications().run('tag', ...words);
      expect(changes).toEqual([{ path: '2_fine_desk/PRD.md', kind: 'update' }]);
    },
  );

  it('lists the applications when there is no such one', async () => {
    const message = expect.stringMatching(/Front Desk.*Fine Desk/);
    expect(await refusalOf(twoApplications(), 'tag', 'Kiosk')).toMatchObject({ code: 'UNKNOWN_APPLICATION', message });
  });

  it('says when there is no PRD yet', async () => {
    expect((await refusalOf(workspace({ 'CLAUDE.md': claudeMd() }), 'tag', 'Front Desk')).code).toBe('MISSING_PRD');
  });

  it('leaves the structure to sync, as sync --no-tag leaves the IDs', async () => {
    const files = { 'CLAUDE.md': claudeMd({ business: ['Loans', 'Fines'] }), [PRD]: prdWith({ nfr: '- Quick.' }) };
    const [tagged, synced] = [library(files), library(files)];
    await tagged.run('tag');
    expect(tagged.read(PRD)).toBe(prdWith({ nfr: '- [NFRFD0003] Quick.' }));
    expect(codesOf(await synced.run('sync', '--no-tag'))).toEqual([]);
    expect(synced.read(PRD)).toBe(`${files[PRD]}\n${prdModule('Fines')}`);
  });

  it('prints the count and range of each category', async () => {
    const { stdout } = await library({ [PRD]: prdWith({ nfr: '- One.\n- Two.\n- Three.' }) }).cli(['tag']);
    expect(stdout).toMatch(/Category +Prefix +Count +Range\n +User Story +USFD +0/);
    expect(stdout).toMatch(/NFR +NFRFD +3 +NFRFD0003 - NFRFD0009/);
    expect(stdout).toMatch(/Duplicates +- +0 +None/);
  });
});
