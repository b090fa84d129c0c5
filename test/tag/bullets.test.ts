import { describe, expect, it } from 'vitest';
import { library, PRD, prdModule, prdOf, prdWith, type Subsections, syncTwice } from '../support/library.ts';

/** In `marked`, "§" stands where a new ID belongs. Nothing else may change. */
async function expectTagged(marked: string, prefix = 'NFRFD', highest = 0): Promise<void> {
  const project = library({ [PRD]: marked.replaceAll('§', '') });
  const { findings } = await syncTwice(project);
  let number = highest;
  const next = (): string => {
    number += 3;
    return `[${prefix}${String(number).padStart(9 - prefix.length, '0')}] `;
  };
  expect(project.read(PRD)).toBe(marked.replaceAll('§', next));
  expect(findings).toEqual([]);
}

describe('only top-level bullets are tagged', () => {
  it.each([
    '- §One\n* §Two\n+ §Three',
    '- §One that is\n  wrapped\nlazily\n- §Two',
    '- §One\n  - two spaces\n- §Two\n    - four spaces\n- §Three\n\t- a tab',
    '-   §Wide\n  - detail\n-\t§Tabbed\n  - detail',
    '  - §Indented alike\n  - §Two\n    - detail',
    '- §貸出は二週間\n\u3000- 延長は一回',
    '- §One\n[v1.1.0]\n- §Two',
    '- §One\n  [v1.1.0]\n- §Two',
    '- §One\n[v1.1.0]\n  - a later detail\n- §Two',
    '- §One\n<!-- why? -->\n  - detail',
    '- §One\n```\ncode\n```\n  - detail',
    '1. A step\n  - detail\n2. Another',
    '- [ ] §Open\n- [x] §Done\n- [x]',
    '- §**Bold** start\n- §`code` start\n- §[Link](https://example.com)\n- §(aside)\n- §24 hours',
    '-\u00a0§Pasted\n\u200b- §Pasted too',
    '-\n  §On the next line',
    '- §One\n\n  A second paragraph.\n\n  ```\n  - code\n  ```',
    '#### Speed\n- §One\n#### Safety\n- §Two',
    'A sentence.\n\n| a | b |\n|---|---|\n| - c | d |\n\n***\n- - -',
    '```\n- fenced\n### Test\n```\n~~~~\n```\n- fenced\n~~~~\n- §After',
    '<!--\n- hidden\n\n- hidden\n-->\n> - quoted\n\n- §After',
    '<!-- ### Later\n[v2.0.0] -->\n- §After',
    '<details>\n<summary>More</summary>\n\n- §Inside\n</details>\n\n- §After',
    '- ### A heading in a bullet',
  ])('in %j', (nfr) => expectTagged(prdWith({ nfr })));

  it.each([
    ['table', '| a | b |\n'.repeat(3000)],
    ['list of details', '  - detail\n    - finer\n'.repeat(1500)],
    ['log inside a bullet', `  \`\`\`\n${'  - logged\n'.repeat(3000)}  \`\`\`\n`],
  ])('on both sides of a very long %s', (_, lines) => expectTagged(prdWith({ nfr: `- §Before\n${lines}- §After` })));

  it('on both sides of a fence that is hundreds of lines long', () =>
    expectTagged(prdWith({ nfr: `- §Before\n\`\`\`\n${'- fenced\n\n# fenced\n'.repeat(200)}\`\`\`\n- §After` })));
});

describe('beside an existing requirement', () => {
  const beside = (bullets: string): string => prdWith({ nfr: `- [NFRFD0003] Quick.\n${bullets}` });

  it.each([
    '- Update to [NFRFD0003]\n  - Quicker.',
    '- **Update to [NFRFD0003]:** quicker',
    '- Updates to NFRFD0003\n  - Quicker.',
    '- Removed [NFRFD0003] as too dear',
    '- [CANCELLED] [NFRFD0003] Quick.',
    '- [SUPERSEDED] [NFRFD0003] Quick.',
    '- [TODO] Ask how quick',
    '- ~~Slow.~~',
    '- ~~Slow.~~ [CANCELLED v1.3.0]',
    '- ~~Slow and\n  wrapped.~~',
    '- <del>Slow.</del>',
    '- ~~Die Suche darf langsam sein.~~ entfällt',
    '-',
    '- None\n- N/A\n- TBD\n- No constraints for now',
    '- Keine\n- Nenhum.\n- Ninguno\n- Aucune\n- Geen\n- Belum ada\n- 特になし\n- 暂无。',
  ])('%j gets no ID and is no duplicate', (bullets) => expectTagged(beside(bullets)));

  it.each([
    '- §As quick as [NFRFD0003].',
    '- §Updates to [NFRFD0003] must be logged.',
    '- §Update the catalogue nightly.',
    '- §Removed books stay searchable.',
    '- §~~Weekly~~ Daily backups.',
    '- §Backups\n  - ~~weekly~~',
    '- §None of the data leaves the building.',
    '- §No test data in production.',
    '- §[BUG-12] [NFRFD0003] holds on Mondays too.',
    '- §CONTOSO365 Sign-in is supported.',
    '- §USD10000: the most that we hold.',
    '- §[REFUND2024](https://example.com) applies.',
  ])('%j is tagged like any other', (bullets) => expectTagged(beside(bullets), 'NFRFD', 3));

  it.each([
    '- ~~[NFRFD0030] Slow.~~',
    '- ~~[NFRFD0030] Slow.~~ [CANCELLED v1.3.0]',
    '- [NFRFD0030] ~~Slow.~~',
    '- Removed [NFRFD0030]',
    '- Removed [NFRFD0027] and [NFRFD0030]',
    '- **[NFRFD0030]** Bold.',
    '- `[NFRFD0030]` Code.',
    '- \\[NFRFD0030\\] Escaped by an editor.',
    '- NFRFD0030: Bare.',
    '- [x] [NFRFD0030] Done.',
    '- [NEW] [NFRFD0030] Labelled.',
    '- 🔥 (P1) [NFRFD0030] Labelled.',
    '- <a id="slow"></a>[NFRFD0030] Anchored.',
    '\n1. [NFRFD0030] Numbered.\n',
  ])('%j keeps its ID taken', (bullets) => expectTagged(beside(`${bullets}\n- §New.`), 'NFRFD', 30));

  it.each<[keyof Subsections, string]>([
    ['test', 'TSTFD'],
    ['reference', 'REFFD'],
  ])('a %s that opens by citing it is tagged', (key, prefix) =>
    expectTagged(prdWith({ nfr: '- [NFRFD0003] Quick.', [key]: '- §[NFRFD0003] Time a search.' }), prefix),
  );

  it('an example takes no number', () =>
    expectTagged(beside('```\n- [NFRFD0900] Example\n- [NFRFD0003] Example\n```\n- §New.'), 'NFRFD', 3));
});

describe('headings', () => {
  it.each([
    ['### User Stories', 'USFD'],
    ['### FUNCTIONAL REQUIREMENTS', 'USFD'],
    ['### Non-Functional Requirements', 'NFRFD'],
    ['## Non Functional Requirement', 'NFRFD'],
    ['### **Constraints:**', 'CONSFD'],
    ['## Constraint', 'CONSFD'],
    ['## References', 'REFFD'],
    ['### 5. Tests', 'TSTFD'],
  ])('%s holds %s', (heading, prefix) =>
    expectTagged(prdOf({ business: [`## Loans\n### Test\n${heading}\n- §As a clerk, I want tea.\n`] }), prefix),
  );

  it.each([
    ['Bug', prdWith({ test: '### Bug\n- Slow\n#### Reference\n- A log' })],
    ['an unknown subsection', prdWith({ nfr: '### Notes\n- Ask Noor' })],
    ['Standards', `# Standards\n## Constraint\n- Tabs\n\n${prdOf()}`],
    ["the document's own References", `${prdOf()}\n# References\n- A book\n`],
  ])('%s holds no requirements', (_, text) => expectTagged(text));

  it.each([
    ['a third tier', `${prdOf()}\n# Common\n${prdModule('Printing', { nfr: '- §Quiet.' })}`],
    ['a third tier without modules', `${prdOf()}\n# Common\n### Non Functional Requirement\n- §Quiet.\n`],
    ['a versioned top-level section', `${prdOf()}\n# Non Functional Requirements\n[v1.0.0]\n- §Quiet.\n`],
    ['a subsection above its first version line', prdOf().replace('Requirement\n', '$&- §Early.\n')],
  ])('%s is tagged', (_, text) => expectTagged(text));
});
