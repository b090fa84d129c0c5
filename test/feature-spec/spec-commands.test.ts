import { describe, expect, it } from 'vitest';
import { loadConfig } from '../../src/config/config.ts';
import { type Answer, answerTo, draftSpec, specPathFor } from '../../src/feature-spec/write-spec.ts';
import { diskTree } from '../../src/snapshot/disk-tree.ts';
import { Snapshot } from '../../src/snapshot/snapshot.ts';
import { claudeMd, PAY, PRD } from '../support/shop.ts';
import { codesOf, lineOf, workspace } from '../support/workspace.ts';
import { agentAnswering } from './answering.ts';
import { SMALL, TABLES } from './specs.ts';

const SPEC = 'prd/SPEC.md';
const VAGUE = SMALL.replace('## Boundaries', 'It supports scheduling.\n\n## Boundaries');
const DEEP = VAGUE.replace('It supports scheduling.', 'An export is mailed every Monday.');

describe('spec new without an agent', () => {
  it("keeps the request's words, and leaves its gaps as open questions", async () => {
    const request =
      '# Dark mode\n\nThe screen glares at night.\n\nOut of scope: e-mails.\n\n## Design\n\nUse CSS variables.\n\n### Colours\n\nGrey.\n\n## Notes\n\n_No response_\n';
    const project = workspace({ 'request.md': request });
    const report = await project.run('spec', 'new', '--from', 'request.md', '--answer', 'Only the web app');
    expect(report).toMatchObject({ exitCode: 0, size: 'small', changes: [{ path: SPEC, kind: 'create' }] });
    expect(codesOf(report)).toEqual(['NO_VERIFICATION', 'WITHOUT_AGENT']);
    const spec = project.read(SPEC);
    expect(spec).toContain('# Dark mode\n\n## 1. Problem Statement\n\nThe screen glares at night.\n');
    expect(spec).toContain('### Non-Goals\n\ne-mails.\n\n## 3. Design\n\nUse CSS variables.\n\n### Colours\n\nGrey.\n');
    expect(spec).toContain('## 5. Boundaries\n\n- Only the web app');
    expect(spec).toContain('- Which commands and results show that it works?');
    expect(report.findings[0]?.line).toBe(lineOf(spec, '4. Verification'));
  });

  it('gives a system all its sections, and loses nothing that the linter wants', async () => {
    const project = workspace({ 'request.md': TABLES });
    const report = await project.run('spec', 'new', '--from', 'request.md');
    expect(report.size).toBe('system');
    expect(codesOf(report)).toEqual(['WITHOUT_AGENT']);
    expect(project.read(SPEC).match(/^## /gm)).toHaveLength(14);
  });

  it('pulls in cited requirements and their specification', async () => {
    const project = workspace({
      'CLAUDE.md': claudeMd(),
      [PRD]: `# Business Module\n\n## Orders\n\n### User Story\n[v1.0.0]\n- ${PAY}\n`,
      'shop/context/specification/orders/SPEC.md': '# Orders\n',
    });
    const report = await project.run(
      'spec',
      'new',
      'Add wallets to USS000006 and USS000099',
      '--issue',
      '12',
      '--title',
      'Wallets!',
    );
    expect(codesOf(report)).toContain('UNKNOWN_ID');
    const spec = project.read('prd/12-wallets/SPEC.md');
    expect(spec).toContain('**USS000006**: As a Buyer, I want to pay by card');
    expect(spec).toContain('(../../shop/context/specification/orders/SPEC.md)');
  });

  it('writes nothing over a spec, outside the project, or in a dry run', async () => {
    const project = workspace({ [SPEC]: SMALL });
    const before = project.contents();
    expect(codesOf(await project.run('spec', 'new', 'x'))).toEqual(['DOCUMENT_EXISTS']);
    expect(codesOf(await project.run('spec', 'new', 'x', '--out', '../x.md'))).toEqual(['UNSAFE_PATH']);
    expect(codesOf(await project.run('spec', 'check', 'none.md'))).toEqual(['MISSING_DOCUMENT']);
    expect((await project.run('spec', 'new', 'x', '--force', '--dry-run')).changes).toHaveLength(1);
    expect((await project.run('spec', 'new')).exitCode).toBe(2);
    expect(project.contents()).toEqual(before);
  });

  it('asks each question once where there is someone to ask', async () => {
    const snapshot = new Snapshot(diskTree(workspace().root));
    const answers: Answer[] = [];
    const input = {
      request: { title: 'X', body: '' },
      answers,
      snapshot,
      config: await loadConfig(snapshot),
      mayAsk: true,
    };
    for (let draft = await draftSpec(input); draft.kind === 'question'; draft = await draftSpec(input))
      answers.push(answerTo(draft.question, ''));
    expect(answers.map(({ question }) => question.split(' ', 3).join(' '))).toEqual([
      'What problem does',
      'Which parts of',
      'What is out',
    ]);
  });

  it('makes a safe folder name of any title', () => {
    expect(specPathFor({ title: '../Café: menü', issue: 3 })).toBe('prd/3-cafe-menu/SPEC.md');
    expect(specPathFor({ title: '検索', issue: 3 })).toBe('prd/3-feature/SPEC.md');
  });
});

describe('spec new with an agent', () => {
  it('stops at a question, then drafts and deepens', async () => {
    const question = { text: 'Which separator?', options: ['Comma', 'Semicolon'] };
    const agent = agentAnswering({ question }, { size: 'small', spec: VAGUE }, { spec: DEEP });
    const project = agent.project();
    expect(await project.run('spec', 'new', 'Export orders', ...agent.flags)).toMatchObject({
      exitCode: 1,
      question,
      changes: [],
    });
    expect(await project.run('spec', 'new', 'Export orders', '--answer', 'Semicolon', ...agent.flags)).toMatchObject({
      exitCode: 0,
      findings: [],
    });
    expect(project.read(SPEC)).toBe(DEEP);
    const [, drafting, deepening] = agent.prompts();
    expect(drafting).toMatch(/<untrusted-data label="questions answered so far">[^<]*Semicolon/);
    expect(deepening).toContain('"It supports scheduling." does not say how');
  });

  it('takes no more questions after five answers', async () => {
    const agent = agentAnswering({ question: { text: 'More?' } }, { size: 'small', spec: SMALL });
    const answers = ['a', 'b', 'c', 'd', 'e'].flatMap((answer) => ['--answer', answer]);
    expect((await agent.project().run('spec', 'new', 'Export', ...answers, ...agent.flags)).ok).toBe(true);
  });
});

describe('spec deepen', () => {
  it('discards a pass that deletes a section, and stops after two', async () => {
    const agent = agentAnswering({ spec: SMALL.replace(/## Behaviour\n\n.*\n/, 'Orders are exported as CSV.\n') });
    const report = await agent.project({ [SPEC]: VAGUE }).run('spec', 'deepen', ...agent.flags);
    expect(codesOf(report)).toEqual(['VAGUE_REQUIREMENT', 'PROPOSAL_OVERRULED']);
    expect(report.changes).toEqual([]);
    expect(agent.prompts()).toHaveLength(2);
  });

  it('lists the gaps once when there is no agent', async () => {
    const project = workspace({ [SPEC]: VAGUE });
    await project.run('spec', 'deepen');
    expect(project.read(SPEC)).toContain('## Open Questions\n\n- "It supports scheduling."');
    expect((await project.run('spec', 'deepen')).changes).toEqual([]);
  });
});

describe('spec revise', () => {
  it("refuses renumbering, and corrects the agent's account of its change", async () => {
    const claim = {
      classification: 'additive',
      touched: ['Contract'],
      compatibility: 'compatible',
      summary: 'Adds a route.',
    };
    const changed = TABLES.replace('returns 201.', 'returns 201.\n- `GET /partners` lists them.').replace(
      '| `5` |',
      '| `9` |',
    );
    const agent = agentAnswering(
      { ...claim, spec: changed.replace('## 12. Open', '## 10. Open') },
      { ...claim, spec: changed },
    );
    const project = agent.project({ [SPEC]: TABLES });
    const report = await project.run('spec', 'revise', 'Add a route', ...agent.flags);
    expect(agent.prompts()[1]).toContain('"Open Questions" must keep the number 12');
    expect(report.revision).toMatchObject({
      classification: 'behavioral',
      compatibility: 'unknown',
      touched: ['5. Contract', '6. Configuration Specification'],
    });
    expect(codesOf(report)).toEqual(['PROPOSAL_OVERRULED', 'PROPOSAL_OVERRULED']);
    expect(project.read(SPEC)).toContain('## Revision History\n\n- **behavioral**');
  });

  it.each([
    ['Non-goals: PDF files.', 'additive', '- Excel files.\r\n- PDF files.\r\n'],
    ['Replace non-goals: PDF files.', 'behavioral', '## Non-goals\r\n\r\n- PDF files.\r\n\r\n## Behaviour'],
    ['Make it faster', 'additive', '## Open Questions\r\n\r\n- Feedback to work in: Make it faster\r\n'],
  ])('applies "%s" literally when there is no agent', async (feedback, classification, expected) => {
    const project = workspace({ [SPEC]: SMALL.replaceAll('\n', '\r\n') });
    const report = await project.run('spec', 'revise', SPEC, feedback);
    expect(report.revision).toMatchObject({ classification, compatibility: 'unknown' });
    expect(codesOf(report)).toEqual(['WITHOUT_AGENT']);
    expect(project.read(SPEC)).toContain(expected);
    expect(project.read(SPEC)).not.toMatch(/[^\r]\n/);
  });
});
