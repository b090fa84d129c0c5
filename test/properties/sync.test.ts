import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BUGS, PRD } from '../support/library.ts';
import type { Workspace } from '../support/workspace.ts';
import { DUE } from './documents.ts';
import { claudeMdOf, type GeneratedProject, onDisk, projects } from './projects.ts';
import { seeded } from './settings.ts';

const ID = /\[(?:US|NFR|CONS|REF|TST)FD\d+\]/;
const NEW_TAG = new RegExp(`${ID.source} `);
const MODULE_HEADING = /^## (?!Example|Hidden|Printing|Non Functional|Constraint)/;

type Check = (folder: Workspace, read: (file: string) => string, project: GeneratedProject) => Promise<void>;

function forEveryProject(check: Check): Promise<void> {
  const property = fc.asyncProperty(projects, (project) =>
    onDisk(project, (folder, read) => check(folder, read, project)),
  );
  return fc.assert(property, seeded(40));
}

async function sync(folder: Workspace): Promise<void> {
  const { findings } = await folder.run('sync');
  expect(findings.filter(({ severity, code }) => severity === 'error' || code === 'UNRECOGNISED_FORMAT')).toEqual([]);
}

function linesOf(text: string): string[] {
  return text.split(/\r\n|\n|\r/);
}

function listing(project: GeneratedProject, listed: boolean): GeneratedProject {
  return { ...project, modules: project.modules.map((module) => ({ ...module, listed })) };
}

/** The text from each module's heading to the next one, or to the next part. */
function blocksIn(text: string): string[] {
  const blocks: string[] = [];
  let inModule = false;
  for (const line of text.split(/(?<=\n|\r(?!\n))/)) {
    if (/^# (?:Business|Common|Notes)/.test(line)) inModule = false;
    if (MODULE_HEADING.test(line)) inModule = blocks.push('') > 0;
    if (inModule) blocks[blocks.length - 1] += line;
  }
  return blocks.map((block) => block.replace(/[\r\n]+$/, ''));
}

it('sync is idempotent', () =>
  forEveryProject(async (folder) => {
    await sync(folder);
    expect((await folder.run('sync')).changes).toEqual([]);
  }));

it('no authored line is lost', () =>
  forEveryProject(async (folder, read) => {
    const files = ['CLAUDE.md', PRD, BUGS].map((file) => ({ file, before: linesOf(read(file)) }));
    await sync(folder);
    for (const { file, before } of files) {
      const remaining = linesOf(read(file))
        .map((line) => (line.endsWith(DUE) ? line.replace(NEW_TAG, '') : line))
        .map((line) => line.replace(/^(## +)~~(.*)~~ \[DEPRECATED\]/, '$1$2'));
      for (const line of before.filter(Boolean)) {
        expect(remaining, file).toContain(line);
        remaining.splice(remaining.indexOf(line), 1);
      }
    }
  }));

it('deprecating and restoring keeps each block byte for byte', () =>
  forEveryProject(async (folder, read, project) => {
    const syncListing = async (listed: boolean): Promise<void> => {
      folder.write({ 'CLAUDE.md': claudeMdOf(listing(project, listed)) });
      await sync(folder);
    };
    await syncListing(true);
    const files = [PRD, BUGS].map((file) => ({ file, blocks: blocksIn(read(file)) }));
    await syncListing(false);
    for (const { file } of files)
      expect(read(file).match(/^_Was: \w+ Module_$/gm)).toHaveLength(project.modules.length);
    await syncListing(true);
    for (const { file, blocks } of files) {
      expect(read(file)).not.toMatch(/DEPRECATED|_Was:/);
      expect(blocks).toHaveLength(project.modules.length);
      for (const block of blocks) expect(read(file)).toContain(block);
    }
  }));

it('an existing ID never changes, and exactly the bullets that are due one get a new, unique ID', () =>
  forEveryProject(async (folder, read, project) => {
    const withId = (): string[] => linesOf(read(PRD)).filter((line) => ID.test(line));
    const before = withId();
    await sync(folder);
    folder.write({ 'CLAUDE.md': claudeMdOf(listing(project, true)) });
    await sync(folder);

    expect(
      withId()
        .filter((line) => !line.endsWith(DUE))
        .sort(),
    ).toEqual(before.toSorted());
    const due = linesOf(read(PRD)).filter((line) => line.endsWith(DUE));
    for (const line of due) expect(line).toMatch(/^[-*+] (?:\[ \] )?\[\w{9}\] [^[]+$/);
    const taken = before.filter((line) => !/An example|Update to/.test(line));
    const ids = [...taken, ...due].map((line) => ID.exec(line)?.[0]);
    expect(new Set(ids).size).toBe(ids.length);
  }));
