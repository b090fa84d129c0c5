import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseConfig } from '../../src/config/parse-config.ts';
import { deriveTheme, readTokens } from '../../src/design/derive-theme.ts';
import { checkSpec } from '../../src/feature-spec/check-spec.ts';
import { readSpec } from '../../src/feature-spec/read-spec.ts';
import { type Finding, Refusal } from '../../src/plan/finding.ts';
import { commandsIn } from '../../src/pull-request/comment-commands.ts';
import { analysePlan } from '../../src/tasks/analyse-plan.ts';
import { readPlan } from '../../src/tasks/read-plan.ts';
import { issueCommandIn } from '../../src/workflow/postings.ts';
import { BULLETS, HEADINGS, PROSE, SMALL, TABLES } from '../feature-spec/specs.ts';
import { seeded } from '../properties/settings.ts';
import { Workspace } from '../support/workspace.ts';
import { mutationsOf } from './mutations.ts';

const example = (path: string) => readFileSync(new URL(`../../examples/${path}`, import.meta.url), 'utf8');

const CHANGELOG = `# Changelog

## v1.0.0

| Date | Application | Skill | Module | Notes |
|---|---|---|---|---|
| 2030-01-02 | dispatch | util-ustagger | All | Tagged |
`;
const CONFIG = `failOn: warning
ignore: [DUP_DEP, ORPHANED_SVC]
applications:
  Front Desk:
    folder: apps/desk
    initials: FD
    mockup: { stack: shadcn }
`;
const PLAN = `# Plan: Export\n\nSpec: [spec](SPEC.md)\n${['none', 'Task #1', 'Tasks 1-2']
  .map(
    (dependsOn, index) => `
### Task ${index + 1}: Export orders

**Input:** The rows from Task 1
**Affected files:**
- \`src/orders/*.ts\` — create

**Verification:**
- [ ] \`npm test -- export\` passes

**Depends on:** ${dependsOn}
**Complexity:** Low
**Parallel:** with Task 2
`,
  )
  .join('')}`;
const COMMENT = `Thanks.
/specgen admin v1.0.4 module:"Hero Section" --set database=postgres --dry-run
/tag admin v2.0.0
> /sync
/revise Keep the header row.
/approve
`;

function expectUsable(findings: readonly Finding[]) {
  for (const { line, message } of findings) {
    expect(Number.isInteger(line) && line >= 1, `line ${line}`).toBe(true);
    expect(message).not.toMatch(/\bundefined\b|\bNaN\b|\[object |native code/);
  }
}

describe('a damaged file gives a result or a refusal', () => {
  const projectOf = (name: string, application: string, module: string) => {
    const context = `${application}/context`;
    const documents = ['CLAUDE.md', `${context}/PRD.md`, `${context}/BUG.md`, `${context}/model/${module}/model.md`];
    const files = Object.fromEntries(documents.map((path) => [path, example(`${name}/${path}`)]));
    return { ...files, [`${context}/CHANGELOG.md`]: CHANGELOG };
  };
  const depot = projectOf('depot', 'dispatch', 'shipments');
  const shelf = projectOf('shelf', 'shelf', 'add');

  it.each([
    ['CLAUDE.md', 'sync', 25, depot],
    ['PRD.md', 'sync', 25, depot],
    ['BUG.md', 'sync', 15, depot],
    ['CHANGELOG.md', 'specgen shelf v9.0.0', 8, shelf],
    ['PRD.md', 'mockgen dispatch', 3, depot],
    ['model.md', 'specgen dispatch', 5, depot],
    ['PRD.md', 'specgen shelf', 8, shelf],
    ['model.md', 'specgen shelf', 8, shelf],
  ])('%s under %s', async (name, command, runs, files) => {
    const [path = '', sample = ''] = Object.entries(files).find(([each]) => each.endsWith(name)) ?? [];
    const property = fc.asyncProperty(mutationsOf(sample), async (text) => {
      const project = new Workspace({ ...files, [path]: text });
      const { exitCode, findings } = await project
        .run(...command.split(' '), '--dry-run')
        .finally(() => project.remove());
      expectUsable(findings);
      expect(exitCode).toBe(findings.some(({ severity }) => severity === 'error') ? 1 : 0);
    });
    await fc.assert(property, { ...seeded(runs), endOnFailure: true });
  });
});

describe('a reader takes any mutation of', () => {
  const fuzz = (samples: string[], check: (text: string) => void) =>
    fc.assert(fc.property(mutationsOf(...samples), check), { ...seeded(100), endOnFailure: true });

  it('design tokens', () => {
    const css = ':root {\n  --primary: oklch(0.6 0.1 200);\n  --radius: 0.5rem;\n}\n.dark { --background: #111; }\n';
    fuzz([example('depot/dispatch/context/reference/DESIGN_SYSTEM.md'), css], (text) => {
      expect(JSON.stringify(deriveTheme(readTokens(text)))).not.toMatch(/NaN|Infinity|null|undefined/);
    });
  });

  it('a feature spec', () =>
    fuzz([SMALL, TABLES, BULLETS, HEADINGS, PROSE], (text) => expectUsable(checkSpec(readSpec('SPEC.md', text)))));

  it('a plan', () => {
    const spec = readSpec('SPEC.md', SMALL);
    fuzz([PLAN], (text) => {
      const { plan, findings } = readPlan('PLAN.md', text);
      expectUsable([...findings, ...analysePlan('PLAN.md', plan, spec).findings]);
    });
  });

  it('the configuration', () =>
    fuzz([CONFIG], (text) => {
      try {
        expect(parseConfig(text).failOn).toMatch(/^(?:error|warning|notice)$/);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        expectUsable(error.findings);
      }
    }));

  it('a comment on a pull request', () =>
    fuzz([COMMENT], (text) => {
      for (const { written } of commandsIn(text)) expect(text.toLowerCase()).toContain(written.split(' ')[0]);
    }));

  it('a comment on an issue', () =>
    fuzz([COMMENT], (body) => {
      const command = issueCommandIn({ body, author: { login: 'author', isBot: false } });
      if (command) expect(body.toLowerCase()).toContain(`/${command.name}`);
    }));
});
