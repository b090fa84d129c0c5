// Projects as people write them. The generator knows what it wrote, so the properties need not trust the reader.
import fc from 'fast-check';

/** Stands for an ID that a bullet has. Each becomes a different one. */
export const HAS_ID = '⟦id⟧';
/** Ends the first line of each bullet that is due an ID. */
export const DUE = '(due)';

export interface GeneratedModule {
  /** As Markdown. */
  name: string;
  tier: 'System' | 'Business';
  listed: boolean;
  /** From its heading on. Absent when the document lacks the module. */
  prd?: string[];
  bugs?: string[];
}

const NAMES = [
  ...['Loans', 'Late Fees', 'Prêts & Retours', 'Gebühren', 'C#', 'C++', 'Q&A (public)', 'Reference', 'Tests', 'User'],
  ...['A\\* Search', '`shelf_map`', '**Holds**', '\\[Beta\\] Rooms', '\\<Kiosk\\>', 'In | Out', '$5 Cards', '50% Off'],
  ...['予約', '借阅', 'Выдача', 'إعارة', '📚 Stacks'],
];

const BULLETS = [
  [`As a clerk, I want to scan a card. ${DUE}`],
  [`Als Leserin möchte ich verlängern ${DUE}`, '  und zwar online.'],
  [`**Quick** search ${DUE}`, '  - by title', '    * or author'],
  [`[ ] Ein Preis von 5 € ${DUE}`, '\t- with a tab'],
  [`Stored as ${DUE}`, '  ```yaml', '  # comment', '  - key', '  ---', '  ```'],
  [`${HAS_ID} As a reader, I want a map.`],
  [`**${HAS_ID}** Bold`, 'and lazily wrapped'],
  [`~~${HAS_ID} Withdrawn.~~ [CANCELLED v1.1.0]`],
  ['~~Never numbered.~~'],
  ['[TODO] Ask Noor'],
  ['Update to [NFRFD0001]', '  - Quicker.'],
];

const ASIDES = [
  [''],
  ['', ''],
  ['[v1.1.0]'],
  ['', '**[v2.0.0]**', ''],
  ['[v1.2]'],
  ['```md', '# System Module', '## Example', '### Test', '- [NFRFD0003] An example', '---', '```'],
  ['~~~', '<<<<<<< ours', '```', '~~~'],
  ['<!--', '## Hidden', '', '- hidden', '[v9.0.0] -->'],
  ['<!-- a note -->'],
  ['> ## Quoted', '> - quoted', ''],
  ['', '| a | b |', '|---|---|', '| - c | d |'],
  ['', 'A sentence with trailing spaces.  '],
  ['', 'Some words that end in no full stop'],
  ['', '<details>', '<summary>More</summary>', '</details>'],
  ['', '![Plan](plan.png)'],
];

const TITLES = [
  ['### User Story', '### User Stories', '### Functional Requirements'],
  ['### Non Functional Requirement', '### Non-Functional Requirements', '## Non Functional Requirement'],
  ['### Constraint', '### **Constraints**', '## Constraint'],
  ['### Reference', '###References'],
  ['### Test', '### TESTS ###'],
];

const oneOf = <Value>(values: readonly Value[]): fc.Arbitrary<Value> => fc.constantFrom(...values);
const joined = (...pieces: fc.Arbitrary<string[]>[]): fc.Arbitrary<string[]> =>
  fc.tuple(...pieces).map((all) => all.flat());
const some = (piece: fc.Arbitrary<string[]>, maxLength: number): fc.Arbitrary<string[]> =>
  fc.array(piece, { maxLength }).map((all) => all.flat());
const maybe = (piece: fc.Arbitrary<string[]>): fc.Arbitrary<string[]> => fc.oneof(fc.constant<string[]>([]), piece);

const gap = oneOf([[''], [], ['', '']]);
const closing = oneOf([['', '---'], ['---'], ['', '***'], []]);
const bullet = fc
  .tuple(oneOf(['- ', '* ', '+ ']), oneOf(BULLETS))
  .map(([marker, [first, ...others]]) => [marker + first, ...others]);

function subsection(titles: string[]): fc.Arbitrary<string[]> {
  const heading = oneOf(titles).map((title) => [title]);
  return joined(gap, heading, maybe(fc.constant(['[v1.0.0]'])), some(fc.oneof(bullet, oneOf(ASIDES)), 4));
}

const prdBody = joined(
  some(oneOf(ASIDES), 1),
  ...TITLES.map((titles, index) => (index === 0 ? subsection(titles) : maybe(subsection(titles)))),
  maybe(fc.constant(['### Bug', '- [BUG-1] Slow'])),
);
const bugBody = some(oneOf([['- [BUG-2] Crashes', '  1. Open it'], ...ASIDES]), 3);

function block(name: string, body: fc.Arbitrary<string[]>): fc.Arbitrary<string[] | undefined> {
  const heading = oneOf([`## ${name}`, `##  ${name} `, `## ${name} ##`, `## ${name} <!-- Noor -->`]).map((line) => [
    line,
  ]);
  return fc.option(joined(heading, body, closing), { nil: undefined, freq: 4 });
}

export const modules: fc.Arbitrary<GeneratedModule[]> = fc
  .shuffledSubarray(NAMES, { minLength: 1, maxLength: 4 })
  .chain((names) =>
    fc.tuple(
      ...names.map((name) =>
        fc.record({
          name: fc.constant(name),
          tier: oneOf(['System', 'Business'] as const),
          listed: oneOf([true, true, false]),
          prd: block(name, prdBody),
          bugs: block(name, bugBody),
        }),
      ),
    ),
  );

const SECTIONS = ['# Standards', '# Design System', '# Architecture Principles', '# High Level Process Flow'];

/** What stands around the modules. */
export const frames = fc.record({
  opening: joined(
    oneOf([['# Context', '- The desk.'], ['# Desk PRD'], ['---', 'title: Desk', '---'], []]),
    ...SECTIONS.map((heading) => maybe(joined(fc.constant([heading]), some(oneOf(ASIDES), 1), closing, gap))),
  ),
  tierWord: oneOf(['Module', 'Modules']),
  gap,
  ending: oneOf([[], ['', '# Common', '## Printing', '### Constraint', `- A4 only ${DUE}`], ['', '# Notes', 'Bye']]),
});

export type Frame = typeof frames extends fc.Arbitrary<infer Value> ? Value : never;

const COMPONENTS = ['Store', 'Desk to Bus Queue', 'Sign On (SSO)', 'Bücher\\_API'];

function entry(name: string): fc.Arbitrary<string[]> {
  const written = fc
    .tuple(
      oneOf(['Front Desk', ...COMPONENTS, 'Fax', 'No Such App', '"Odd" *name*']),
      oneOf(['', ' for loans', ' (main)']),
    )
    .map(([target, clause]) => [`  - ${target}${clause}`]);
  const todo = maybe(fc.constant(['- [TODO] MISSING_DEP: ask Noor about the fax']));
  const dependencies = maybe(joined(fc.constant(['- Depends on:']), some(written, 3)));
  return joined(gap, todo, fc.constant([`## ${name}`]), dependencies, some(oneOf(ASIDES), 1), closing);
}

/** CLAUDE.md above its modules. */
export const components: fc.Arbitrary<string[]> = joined(
  oneOf([['# Supporting 3rd Party Applications'], ['# External Services'], ['# Environment', '## External Services']]),
  ...COMPONENTS.map((name) => maybe(entry(name))),
  fc.constant(['# Custom Applications']),
  entry('Front Desk'),
);
