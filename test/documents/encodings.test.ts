import { describe, expect, it } from 'vitest';
import { ENCODINGS } from '../support/encodings.ts';
import { claudeMd, library, PRD, prdModule, prdOf, prdWith, refusalOf, syncTwice } from '../support/library.ts';
import { lineOf } from '../support/workspace.ts';

const CLAUDE_MD = claudeMd({ business: ['Prêts', 'Gebühren'] });
const BEFORE = prdOf({ business: [prdModule('Prêts', { nfr: '- Un prêt coûte 2 € – « pas plus ».' })] });
const AFTER = `${BEFORE.replace('- Un', '- [NFRFD0003] Un')}\n${prdModule('Gebühren')}`;

describe('a file is written back as it was saved', () => {
  it.each(Object.entries(ENCODINGS))('in %s', async (_, save) => {
    const project = library({ 'CLAUDE.md': save(CLAUDE_MD), [PRD]: save(BEFORE) });
    await syncTwice(project);
    expect(project.bytes(PRD)).toEqual(save(AFTER));
    expect(project.bytes('CLAUDE.md')).toEqual(save(CLAUDE_MD));
  });

  it.each([
    ['CRLF', (text: string) => text.replaceAll('\n', '\r\n')],
    ['CR', (text: string) => text.replaceAll('\n', '\r')],
    ['mixed line ends', (text: string) => text.replace(/(plus ».|# Context)\n/g, '$1\r\n')],
    ['no final newline', (text: string) => text.trimEnd()],
    ['an opening separator', (text: string) => `---\nOwner: Noor\n\n${text.replace(/^# Context[^#]*/, '')}`],
    ['front matter', (text: string) => `---\ntitle: Desk\n# draft\ntags:\n- desk\n---\n${text}`],
  ])('with %s', async (_, save) => {
    const project = library({ 'CLAUDE.md': save(CLAUDE_MD), [PRD]: save(BEFORE) });
    await syncTwice(project);
    expect(project.read(PRD)).toBe(save(AFTER));
  });
});

it('matches a name whose accents are stored apart from their letters', async () => {
  const project = library({ 'CLAUDE.md': CLAUDE_MD.normalize('NFD'), [PRD]: AFTER });
  await syncTwice(project);
  expect(project.read(PRD)).toBe(AFTER);
});

describe('a file that cannot be written back losslessly is refused', () => {
  const text = prdWith({ nfr: '- HERE' });
  const withBytes = (...bytes: number[]): Buffer =>
    Buffer.from(text.replace('HERE', String.fromCharCode(...bytes)), 'latin1');

  it.each([
    ['Shift JIS', withBytes(0x91, 0xdd, 0x8f, 0x6f, 0x8a, 0xfa, 0x8a, 0xd4)],
    ['Windows-1251', withBytes(0xea, 0xed, 0xe8, 0xe3, 0xe0, 0xec)],
    ['UTF-8 mixed with Windows-1252', withBytes(0xc3, 0xa9, 0x20, 0xe9)],
    ['UTF-8 with a BOM and a stray byte', Buffer.concat([Buffer.from('\ufeff'), withBytes(0xe9)])],
  ])('in %s', async (_, bytes) => {
    expect(await refusalOf(library({ [PRD]: bytes }), 'sync')).toMatchObject({
      code: 'UNREADABLE_FILE',
      file: PRD,
      line: lineOf(text, 'HERE'),
      message: expect.stringContaining('UTF-8'),
    });
  });

  it('when it is binary', async () => {
    expect((await refusalOf(library({ [PRD]: withBytes(0, 1, 2) }), 'sync')).code).toBe('UNREADABLE_FILE');
  });

  it('when its encoding cannot hold a new name', async () => {
    const project = library({
      'CLAUDE.md': claudeMd({ business: ['Prêts', '予約'] }),
      [PRD]: ENCODINGS['Windows-1252'](BEFORE),
    });
    expect(await refusalOf(project, 'sync')).toMatchObject({ code: 'UNENCODABLE_TEXT', file: PRD });
  });
});
