import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { blueprintOf, moduleOf } from './support.ts';

const FOLDER = new URL('prds/', import.meta.url);
const LINES = readdirSync(FOLDER).flatMap(
  (name) => readFileSync(new URL(name, FOLDER), 'utf8').match(/(?<=^- (?!\[)).*/gm) ?? [],
);

/** The opening of one requirement with the ending of another. */
const spliced = fc
  .tuple(
    fc.constantFrom(...LINES),
    fc.constantFrom(...LINES),
    fc.nat(14),
    fc.nat(14),
    fc.constantFrom('As a visitor,', 'As a clerk,', undefined),
  )
  .map(([first, second, keep, skip, role]) =>
    [...first.split(' ').slice(0, keep + 4), ...second.split(' ').slice(skip)]
      .join(' ')
      .replace(/^As .*?(?:,|(?= I ))/, role ?? '$&'),
  );

it('keeps its contract for any mixture of requirements', async () => {
  const module = fc.array(fc.oneof(spliced, fc.constantFrom(...LINES)), { minLength: 15, maxLength: 30 });
  const names = ['Tickets', 'Loans', 'Reports', 'Vehicles'];
  const property = fc.asyncProperty(fc.array(module, { minLength: 4, maxLength: 4 }), async (modules) => {
    const { blueprint } = await blueprintOf(
      modules.map((lines, index) => moduleOf(names[index] ?? '', ...lines)).join(''),
    );
    expect(blueprint.modules).toHaveLength(4);
  });
  await fc.assert(property, { seed: 7, numRuns: 20, endOnFailure: true });
});

it('keeps a very long requirement whole', async () => {
  const text = `The name must be ${'a, b and '.repeat(5000)}unique`;
  const { blueprint } = await blueprintOf(moduleOf('Tasks', 'As a planner, I want to manage tasks', text));
  expect(blueprint.modules[0]?.requirements[1]?.text).toBe(text);
});
