import { describe, expect, it } from 'vitest';
import { BUGS, bugModule, bugsOf, claudeMd, library, PRD, prdModule, prdOf, syncTwice } from '../support/library.ts';
import { codesOf } from '../support/workspace.ts';

const FINES = `## Fines
Money owed.\u0020\u0020

### User Story
[v1.3.0]
* [USFD00003] As a clerk, I want to waive a fine.
\t+ With a reason

| Days | Fine |
|---|---|

\`\`\`md
---
## Example
\`\`\`

### Test
[v1.3.0]

---
`;
const LOANS = prdModule('Loans');
const WITH_FINES = claudeMd({ business: ['Loans', 'Fines'] });

function marked(block: string, tier = 'Business'): string {
  return block.replace(/^## (.*)/, `## ~~$1~~ [DEPRECATED]\n_Was: ${tier} Module_`);
}

function withDeprecated(...blocks: string[]): string {
  return [prdOf(), '# Deprecated Modules\n', ...blocks].join('\n');
}

describe('deprecation', () => {
  it('moves the block as it is to a section at the end, in both documents', async () => {
    const bugs = bugModule('Fines', '- [BUG-7] Rounds down');
    const project = library({
      [PRD]: prdOf({ business: [FINES, LOANS] }),
      [BUGS]: bugsOf({ system: [bugs, bugModule('Accounts')] }),
    });
    const { sync, findings } = await syncTwice(project);
    const withoutIntroduction = (file: string) =>
      project.read(file).replace(/(?<=# Deprecated Modules\n).*\n\n---\n/, '');
    expect(withoutIntroduction(PRD)).toBe(withDeprecated(marked(FINES)));
    expect(withoutIntroduction(BUGS)).toBe(`${bugsOf()}\n# Deprecated Modules\n\n${marked(bugs, 'System')}`);
    expect(sync?.applications[0]?.prd?.modulesDeprecated).toEqual(['Fines']);
    expect(findings).toEqual([]);
  });

  it('appends to the section that exists, and neither tags nor completes what is in it', async () => {
    const old = marked('## Fax\n### Constraint\n- One page.\n\n---\n');
    const project = library({ [PRD]: withDeprecated(old).replace('## Loans', `${FINES}\n## Loans`) });
    await syncTwice(project);
    expect(project.read(PRD)).toBe(withDeprecated(old, marked(FINES)));
  });

  it('separates modules that had no closing rule', async () => {
    const project = library({ [PRD]: prdOf({ business: ['## Fax\n- A\n', '## Telex\n- B\n', LOANS] }) });
    await syncTwice(project);
    expect(project.read(PRD)).toContain(`${marked('## Fax\n- A\n')}\n---\n\n${marked('## Telex\n- B\n')}`);
  });

  it('leaves a footer out of the block', async () => {
    const project = library({ [PRD]: `${prdOf({ business: [LOANS, FINES] })}\nLast edited in May.\n` });
    await syncTwice(project);
    expect(project.read(PRD).endsWith(marked(FINES))).toBe(true);
    expect(project.read(PRD)).toContain('Last edited in May.');
  });

  it.each([
    ['a third tier', `${prdOf()}\n# Common\n\n${FINES}`],
    ["a CLI's commands", prdOf({ business: [LOANS, prdModule('Command: renew')] })],
  ])('spares %s', async (_, text) => {
    expect(await library({ [PRD]: text }).run('sync')).toMatchObject({ findings: [], changes: [] });
  });

  it.each([
    ['is missing', '# Custom Applications\n## Front Desk\n'],
    ['has only empty tiers', claudeMd().replace(/^### .*/gm, '')],
    ['is written as bullets', claudeMd().replace(/^### /gm, '- ')],
    ['has a module at the wrong level', claudeMd().replace('### Loans', '## Loans')],
    ['has a misspelt tier', claudeMd().replace('Business', 'Busines')],
    ['has one module as a bullet', claudeMd({ system: [] }).replace('- None', '- **Accounts**: cards\n\n### ~~Fax~~')],
  ])('does not happen when the module list %s', async (_, text) => {
    const report = await library({ 'CLAUDE.md': text }).run('sync');
    expect(report).toMatchObject({ exitCode: 0, changes: [] });
    expect(new Set(codesOf(report))).toEqual(new Set(['DEPRECATION_SKIPPED']));
  });

  it.each([
    [['Lending'], ['POSSIBLE_RENAME']],
    [['Lending', 'Holds'], []],
    [[], []],
  ])('of Loans for %j notices %j', async (business, codes) => {
    const report = await syncTwice(library({ 'CLAUDE.md': claudeMd({ business }) }));
    expect(codesOf(report)).toEqual(codes);
    for (const { message } of report.findings) expect(message).toMatch(/"Loans" renamed to "Lending"\?/);
  });
});

describe('restoration', () => {
  it('moves the block back to the end of its tier, and keeps the empty section', async () => {
    const project = library({ 'CLAUDE.md': WITH_FINES, [PRD]: withDeprecated(marked(FINES)) });
    const { sync } = await syncTwice(project);
    expect(project.read(PRD)).toBe(`${prdOf({ business: [LOANS, FINES] })}\n# Deprecated Modules\n`);
    expect(sync?.applications[0]?.prd).toMatchObject({ modulesRestored: ['Fines'], modulesAdded: [] });
  });

  it.each([
    ['the hint', marked(FINES, 'System'), { system: [prdModule('Accounts'), FINES] }],
    ['CLAUDE.md without a hint', FINES.replace('Fines', '~~Fines~~'), { business: [LOANS, FINES] }],
  ])('takes the tier from %s', async (_, block, tiers) => {
    const project = library({ 'CLAUDE.md': WITH_FINES, [PRD]: withDeprecated(block) });
    await syncTwice(project);
    expect(project.read(PRD)).toBe(`${prdOf(tiers)}\n# Deprecated Modules\n`);
  });

  it("keeps a person's line that only looks like the hint", async () => {
    const block = FINES.replace('Fines', '~~Fines~~ [DEPRECATED]\n_Was: run by the council_');
    const project = library({ 'CLAUDE.md': WITH_FINES, [PRD]: withDeprecated(block) });
    await syncTwice(project);
    expect(project.read(PRD)).toContain('## Fines\n_Was: run by the council_\n');
  });

  it.each([
    '## **fines**',
    '##   Fines ##  ',
    '##Fines',
    '\u200b## Fines',
    '## Fines <!-- owner: Noor -->',
    '## ~~Penalties~~ Fines',
    '## Fines [v1.3.0]',
  ])('gives back the heading %j', async (heading) => {
    const text = prdOf({ business: [LOANS, FINES.replace('## Fines', heading)] });
    const project = library({ [PRD]: text });
    expect((await syncTwice(project)).sync?.applications[0]?.prd?.modulesDeprecated).toHaveLength(1);
    project.write({ 'CLAUDE.md': WITH_FINES });
    await syncTwice(project);
    expect(project.read(PRD).split('\n# Deprecated Modules')[0]).toBe(text);
  });
});
