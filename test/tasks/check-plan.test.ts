import { describe, expect, it } from 'vitest';
import { readSpec } from '../../src/feature-spec/read-spec.ts';
import { analysePlan } from '../../src/tasks/analyse-plan.ts';
import { readPlan } from '../../src/tasks/read-plan.ts';
import { readDependencies } from '../../src/tasks/references.ts';
import { contextFor } from '../../src/tasks/task-context.ts';
import { planOverview } from '../../src/tasks/write-plan.ts';
import { SMALL, TABLES } from '../feature-spec/specs.ts';
import { lineOf } from '../support/workspace.ts';

const DIAMOND = [
  [1, 'none', 'Low'],
  [2, 'Task #1', 'Low'],
  [3, 'Task #1', 'High'],
  [4, 'Task #2', 'Low'],
  [5, 'Task #3, #4', 'Medium'],
] as const;

type Style = (number: number, dependsOn: string, complexity: string) => string;

const STYLES = {
  bold: (n, dependsOn, complexity) =>
    `### Task ${n}: Part ${n}\n\n**Objective:** Build part ${n}\n**Input:** nothing\n**Affected files:**\n- \`src/p${n}.ts\` — create\n\n**Agent instructions:**\n- Output: JSON\n\n**Verification:**\n- [ ] \`npm test -- p${n}\` passes\n**Depends on:** ${dependsOn}\n**Complexity:** ${complexity}\n**Parallel:** no\n`,
  plain: (n, dependsOn, complexity) =>
    `## Task #${n} - Part ${n}\r\nObjective: Build part ${n}\r\nFiles: src/p${n}.ts (new)\r\nVerification: \`npm test -- p${n}\`\r\nDependencies: ${dependsOn}\r\nComplexity: ${complexity.toLowerCase()}\r\n\r\n---\r\n`,
  bullets: (n, dependsOn, complexity) =>
    `#### #${n} Part ${n}\n\n- **Objective**: Build part ${n}\n- **Affected files**:\n  - create \`src/p${n}.ts\`\n- **Verification**:\n  - [x] \`npm test -- p${n}\`\n- **Depends on**: ${dependsOn} | **Complexity**: ${complexity}\n`,
  table: (n, dependsOn, complexity) =>
    `### ${n}. Part ${n}\n\n| Field | Value |\n|---|---|\n| **Objective** | Build part ${n} |\n| Affected files | \`src/p${n}.ts\` (create) |\n| Verification | \`npm test -- p${n}\` |\n| Depends on | ${dependsOn} |\n| Complexity | ${complexity} |\n`,
  subheadings: (n, dependsOn, complexity) =>
    `## T${n}: Part ${n}\n\n### Objective\n\nBuild part ${n}\n\n### Files\n\n* \`src/p${n}.ts\`: create\n\n### Verification\n\n\`\`\`sh\nnpm test -- p${n}\n\`\`\`\n\n### Depends on\n\n- ${dependsOn}\n\n### Complexity\n\n${complexity}\n`,
} satisfies Record<string, Style>;

const planIn = (style: Style) =>
  `# Plan: Parts\n\n${DIAMOND.map(([n, dependsOn, size]) => style(n, dependsOn, size)).join('\n')}\n## Dependency graph\n\n\`\`\`\n### Task 9: An example\n\`\`\`\n`;
const PLAN = planIn(STYLES.bold);

function check(text: string, spec?: string) {
  const { plan, findings } = readPlan('PLAN.md', text);
  const analysis = analysePlan('PLAN.md', plan, spec === undefined ? undefined : readSpec('SPEC.md', spec));
  return { ...analysis, plan, found: [...findings, ...analysis.findings].map(({ code, line }) => `${code}:${line}`) };
}

describe('a sound plan', () => {
  it.each(Object.entries(STYLES))('is read in the %s style', (_, style) => {
    const text = planIn(style);
    const { plan, ...result } = check(text);
    expect(result).toMatchObject({ found: [], criticalPath: [1, 3, 5], waves: [[1], [2, 3], [4], [5]] });
    expect(plan.tasks[1]).toMatchObject({
      title: 'Part 2',
      objective: 'Build part 2',
      files: [{ path: 'src/p2.ts', action: 'create' }],
      verification: [{ command: 'npm test -- p2', line: lineOf(text, '-- p2') }],
    });
  });

  it('may be one table', () => {
    const text =
      '| # | Task | Depends on | Size | Verify |\n|-|-|-|-|-|\n| 1 | A | — | S | `make a` |\n| 2 | B | 1 | L | `make b` |\n';
    expect(check(text)).toMatchObject({ found: [], waves: [[1], [2]] });
  });

  it.each([
    ['None (can run beside Task 2)', []],
    ['—', []],
    ['Tasks 1-3', [1, 2, 3]],
    ['Task #1 – #3, and 5', [1, 2, 3, 5]],
    ['1 through 2', [1, 2]],
    ['Task 1 (schema v2), Task 3 (needs 2 tables)', [1, 3]],
    ['#1 (models), #2; parallel with #3', [1, 2]],
    ['Task 1 must be merged, see issue #40', [1]],
    ['T1 & T2', [1, 2]],
    ['1, 2', [1, 2]],
    ['all previous tasks', [1]],
    ['The schema', [1]],
    ['a running database', undefined],
  ])('reads "Depends on: %s"', (text, expected) => {
    expect(readDependencies(text, 6, [{ number: 1, title: 'Schema' }])).toEqual(expected);
  });
});

describe('a fault', () => {
  const modules = ['auth', 'billing', 'mail', 'search'].map((name) => `- \`src/${name}/index.ts\``).join('\n');

  it.each([
    ['**Depends on:** none', '**Depends on:** Task 4', 'TASK_CYCLE', 'on:** Task 4'],
    ['Task #3, #4', 'Task #3, #4, #5', 'TASK_CYCLE', '#5'],
    ['Task #3, #4', 'Task #3, #4, #9', 'UNKNOWN_TASK', '#9'],
    ['### Task 5: Part 5', '### Task 4: Again', 'DUPLICATE_TASK', 'Again'],
    ['### Task 5: Part 5', '### Task 4b: Again', 'UNREADABLE_PLAN', 'Again'],
    ['`src/p4.ts` — create', '`./src/p3.ts` — modify', 'OVERLAPPING_FILES', './src/p3'],
    ['`src/p4.ts`', '`../p4.ts`', 'UNSAFE_PATH', '../p4'],
    ['- `src/p2.ts` — create', modules, 'TASK_TOO_BROAD', 'Task 2:+4'],
    ['Build part 2', 'Set up the database and implement billing', 'TASK_TOO_BROAD', 'Task 2:'],
    ['Build part 2', 'Build part 2 (about 900 lines)', 'TASK_TOO_BROAD', 'Task 2:'],
    ['**Verification:**\n- [ ] `npm test -- p2` passes\n', '', 'TASK_WITHOUT_VERIFICATION', 'Task 2:'],
    ['part 2\n**Input:** nothing', 'part 2\n**Input:** the types from Task 3', 'TASK_ORDER', 'the types'],
    ['**Parallel:** no', '**Parallel:** with Task #5', 'TASK_ORDER', 'with Task #5'],
    ['High', 'Enormous', 'INCOMPLETE_CARD', 'Enormous'],
  ])('%s → %s', (piece, replacement, code, place) => {
    const text = PLAN.replace(piece, replacement);
    const [onLine = '', below = 0] = place.split('+');
    expect(check(text).found).toEqual([`${code}:${lineOf(text, onLine) + Number(below)}`]);
  });

  it('is not a file shared in order, nor the layers of one feature', () => {
    const layers = ['models/user.ts', 'routes/users.ts', 'services/userService.ts', 'views/user.tsx', 'p1.ts'];
    expect(
      check(PLAN.replace('- `src/p5.ts` — create', layers.map((path) => `- \`src/${path}\``).join('\n'))).found,
    ).toEqual([]);
  });

  it('is a criterion that no card takes up, on its line in the spec', () => {
    const text = PLAN.replace('-- p2` passes', '-- p2` passes\n- [ ] Names with commas get quotes');
    expect(check(text, SMALL).findings).toMatchObject([
      { code: 'UNCOVERED_CRITERION', file: 'SPEC.md', line: lineOf(SMALL, 'orders.csv') },
    ]);
  });
});

it('gives a task the sections that it cites, and no others', () => {
  const [task] = check(PLAN.replace('Output: JSON', 'Reference: See Spec §4.2 and §6')).plan.tasks;
  const context = task && contextFor(task, readSpec('SPEC.md', TABLES));
  expect(context?.sections.map(({ title }) => title)).toEqual(['Partner', 'Configuration Specification']);
  expect(context).toMatchObject({
    files: ['src/p1.ts'],
    boundaries: ['Non-goal: Does not support ordering across partners.'],
  });
});

it("keeps users' text inert in the overview", () => {
  const overview = planOverview(check(PLAN.replace('Part 1', 'A | "b"] @team #7')).plan);
  expect(overview).toContain('| 1 | A \\| "b"\\] @\u2060team #\u20607 | Low | none |');
  expect(overview).toContain('t1["Task 1: A #124; #34;b#34;#93; #64;team #35;7 (Low)"]');
  expect(overview).toContain('t1 --> t2\n  t1 ==> t3');
});
