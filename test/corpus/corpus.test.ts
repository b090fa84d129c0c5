import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { diffLines } from 'diff';
import { describe, expect, it } from 'vitest';
import { runBundle } from '../support/bundle.ts';
import { codesOf, type Report, type Workspace, workspace } from '../support/workspace.ts';

const CORPUS = fileURLToPath(new URL('../../../shared/corpus', import.meta.url));
const hasCorpus = existsSync(CORPUS);

function layOut(name: string): Workspace {
  const project = workspace();
  execFileSync(join(CORPUS, 'lay-out'), [name, project.root]);
  return project;
}

function run({ root }: Workspace, command: string): Report {
  const { status, stdout } = runBundle(root, command, '--json');
  return { exitCode: status, ...JSON.parse(stdout) };
}

function series(prefix: string, first: number, last: number): string[] {
  const numbers = Array.from({ length: (last - first) / 3 + 1 }, (_, index) => first + index * 3);
  return numbers.map((number) => prefix + String(number).padStart(9 - prefix.length, '0'));
}

describe.runIf(hasCorpus)('simplecms', () => {
  const NEW_IDS = ['USA000111', ...series('NFRA', 135, 147), ...series('REFA', 3, 9), 'USL000027'];
  const NEW_TAG = new RegExp(`(?<=^- )\\[(?:${NEW_IDS.join('|')})\\] `, 'gm');

  it('uses the folders that exist and adds exactly the missing IDs', () => {
    const project = layOut('simplecms');
    const paths = Object.keys(project.contents()).sort();
    const report = run(project, 'sync');
    expect(report.exitCode).toBe(0);
    expect(report.sync?.applications.map(({ folder }) => folder)).toEqual(['admin', 'landing']);
    expect(Object.keys(project.contents()).sort()).toEqual(paths);
    expect(report.tags?.flatMap(({ added }) => added.map(({ id }) => id)).sort()).toEqual(NEW_IDS.toSorted());
    expect(project.read('admin/context/PRD.md').match(/^- Update to \[/gm)).toHaveLength(14);
    expect(codesOf(report).filter((code) => code !== 'STORY_WITHOUT_ROLE')).toEqual([]);
  });

  it('changes no other existing line, and nothing the second time', () => {
    const project = layOut('simplecms');
    const before = project.contents();
    run(project, 'sync');
    const after = project.contents();
    for (const [path, text] of Object.entries(before)) {
      const differences = diffLines(text, after[path]?.replace(NEW_TAG, '') ?? '', { ignoreNewlineAtEof: true });
      expect(
        differences.filter(({ removed }) => removed),
        path,
      ).toEqual([]);
    }
    expect(run(project, 'sync').changes).toEqual([]);
    expect(project.contents()).toEqual(after);
  });
});

describe.runIf(hasCorpus)('projects in other formats', () => {
  it.each(hasCorpus ? readdirSync(join(CORPUS, 'foreign')) : [])('leaves %s as it is', (name) => {
    const project = layOut(`foreign/${name}`);
    const before = project.contents();
    for (const command of ['sync', 'tag', 'check']) {
      expect(run(project, command)).toMatchObject({ exitCode: 0, changes: [], findings: [{ severity: 'notice' }] });
    }
    expect(project.contents()).toEqual(before);
  });
});
