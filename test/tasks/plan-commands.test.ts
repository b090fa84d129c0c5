import { describe, expect, it } from 'vitest';
import { readPlan } from '../../src/tasks/read-plan.ts';
import { draftPlan } from '../../src/tasks/write-plan.ts';
import { agentAnswering } from '../feature-spec/answering.ts';
import { SMALL } from '../feature-spec/specs.ts';
import { codesOf, workspace } from '../support/workspace.ts';

const [SPEC, PLAN] = ['prd/SPEC.md', 'prd/PLAN.md'];

const proposal = (number: number, dependsOn: number[], more = {}) => ({
  number,
  title: `Part ${number}`,
  objective: 'Build it',
  files: [{ path: `src/p${number}.ts`, action: 'create' }],
  instructions: ['Be brief'],
  verification: [{ text: 'It works', command: 'npm test' }],
  dependsOn,
  complexity: 'Low',
  ...more,
});

describe('plan new without an agent', () => {
  it("makes cards of the spec's task list, which check reads back", async () => {
    const project = workspace({ [SPEC]: SMALL });
    expect(codesOf(await project.run('plan', 'new'))).toEqual(['WITHOUT_AGENT']);
    expect(await project.run('plan', 'check')).toMatchObject({
      findings: [],
      criticalPath: [1, 2, 4],
      waves: [[1], [2, 3], [4]],
    });
    expect(readPlan(PLAN, project.read(PLAN)).plan.tasks[0]).toMatchObject({
      complexity: 'Low',
      files: [{ path: 'src/csv/write.ts' }],
      verification: [{ text: 'A comma in a customer name is quoted' }, { command: 'npm test' }],
    });
    expect((await project.cli(['plan', 'check'])).stdout).toContain('critical path: 1 → 2 → 4');
    expect(codesOf(await project.run('plan', 'new'))).toEqual(['DOCUMENT_EXISTS']);
  });

  it.each([
    ['a checklist', 'Do this.\n\n- [ ] One\n- [ ] Two\n', [[1], [2]]],
    [
      'a table',
      '## 10. Task Breakdown\n\n| # | Task | Depends on |\n|-|-|-|\n| 1 | One | none |\n| 2 | Two | - |\n',
      [[1, 2]],
    ],
    ['headings', '## Tasks\n\n### Task 1: One\n\nDo it.\n\n### Task 2: Two\n\nDepends on: 1\n', [[1], [2]]],
    ['named bullets', '## Tasks\n\n- **Task 1:** One\n- **Task 2:** Two (depends on none)\n', [[1, 2]]],
    ['prose', 'Make the logo bigger.', [[1]]],
  ])('plans from %s', async (_, spec, waves) => {
    const draft = await draftPlan({ spec, specPath: SPEC, title: 'One' });
    expect(draft.waves).toEqual(waves);
    expect(draft.plan.tasks[0]?.title).toBe('One');
  });

  it('keeps a finished card when the list has moved on', async () => {
    const { text: previous, plan } = await draftPlan({ spec: '## Tasks\n\n1. Old\n2. Later\n', specPath: SPEC });
    const draft = await draftPlan({
      spec: '## Tasks\n\n1. New\n2. Old\n3. Later\n',
      specPath: SPEC,
      previous,
      finished: [1],
    });
    expect(draft.plan.tasks.map(({ number, title }) => `${number} ${title}`)).toEqual(['1 Old', '3 Later', '4 New']);
    expect(draft.plan.tasks[0]?.source).toBe(plan.tasks[0]?.source);
  });

  it('writes no plan with a cycle', async () => {
    const report = await workspace({ [SPEC]: SMALL.replace('(Low)', '(depends on 4)') }).run('plan', 'new');
    expect(report).toMatchObject({ exitCode: 1, changes: [] });
    expect(codesOf(report)).toContain('TASK_CYCLE');
  });
});

describe('plan new with an agent', () => {
  it('sends back a cycle, then warnings, and reads back exactly what was proposed', async () => {
    const verification = [
      { text: 'Quoted', command: 'check-csv' },
      { text: 'Ticks', command: 'test "`cat a`" = b' },
    ];
    const agent = agentAnswering(
      { tasks: [proposal(1, [2]), proposal(2, [1])] },
      { tasks: [proposal(1, []), proposal(2, [1], { verification: [] })] },
      {
        tasks: [
          proposal(1, []),
          proposal(2, [1], {
            verification,
            instructions: ['a\n**Depends on:** 9', 'Complexity: High', '### Task 7: x'],
          }),
        ],
      },
    );
    const project = agent.project({ [SPEC]: 'Export orders.' });
    expect(await project.run('plan', 'new', ...agent.flags)).toMatchObject({ findings: [], waves: [[1], [2]] });
    expect(agent.prompts()[1]).toContain('Task 1 → Task 2 → Task 1');
    expect(agent.prompts()[2]).toContain('Task 2 has no verification');
    const [, second] = readPlan(PLAN, project.read(PLAN)).plan.tasks;
    expect(second).toMatchObject({ complexity: 'Low', verification: verification.map(({ command }) => ({ command })) });
  });

  it('cannot rewrite a finished task', async () => {
    const agent = agentAnswering(
      { tasks: [proposal(1, []), proposal(2, [1])] },
      { tasks: [proposal(1, [], { objective: 'Changed' }), proposal(3, [1])] },
    );
    const project = agent.project({ [SPEC]: 'Export orders.' });
    await project.run('plan', 'new', ...agent.flags);
    await project.run('plan', 'new', '--finished', '1', '--feedback', 'Replace task 2', ...agent.flags);
    const { tasks } = readPlan(PLAN, project.read(PLAN)).plan;
    expect(tasks.map(({ number, objective }) => `${number} ${objective}`)).toEqual(['1 Build it', '3 Build it']);
  });
});
