import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Host } from '../../src/cli/execute.ts';
import { runCli } from '../../src/cli/program.ts';
import type { Details } from '../../src/commands/command.ts';
import type { Finding } from '../../src/plan/finding.ts';

/** Contents by path. A path that ends in `/` is an empty folder. */
export type Files = Record<string, string | Uint8Array | { linkTo: string }>;

export interface Report extends Details {
  exitCode: number;
  ok: boolean;
  findings: Finding[];
  changes: { path: string; kind: string }[];
}

export const TODAY = '2031-03-04';

/** A project in a temporary folder, with the CLI run on it in-process. */
export class Workspace {
  readonly root = mkdtempSync(join(tmpdir(), 'reqwright-'));

  constructor(files: Files) {
    this.write(files);
  }

  path(file: string): string {
    return join(this.root, file);
  }

  write(files: Files): void {
    for (const [file, content] of Object.entries(files)) {
      const isFolder = file.endsWith('/');
      mkdirSync(isFolder ? this.path(file) : dirname(this.path(file)), { recursive: true });
      if (typeof content === 'object' && 'linkTo' in content) symlinkSync(content.linkTo, this.path(file));
      else if (!isFolder) writeFileSync(this.path(file), content);
    }
  }

  read(file: string): string {
    return this.bytes(file).toString();
  }

  bytes(file: string): Buffer {
    return readFileSync(this.path(file));
  }

  /** Every file, one character a byte, and every folder: for showing that nothing changed. */
  contents(): Record<string, string> {
    const entries = readdirSync(this.root, { recursive: true, withFileTypes: true }).map((entry) => {
      const path = join(entry.parentPath, entry.name);
      return [relative(this.root, path), entry.isFile() ? readFileSync(path, 'latin1') : ''];
    });
    return Object.fromEntries(entries);
  }

  rootEntries(): string[] {
    return readdirSync(this.root).sort();
  }

  /** Runs a command as a person would. */
  async cli(words: string[], host: Partial<Host> = {}): Promise<{ exitCode: number; stdout: string; stderr: string }> {
    const output = { stdout: '', stderr: '' };
    const exitCode = await runCli(words, {
      cwd: this.root,
      env: { SOURCE_DATE_EPOCH: String(Date.parse(TODAY) / 1000) },
      isTerminal: false,
      print: (text) => {
        output.stdout += text;
      },
      printError: (text) => {
        output.stderr += text;
      },
      ...host,
    });
    return { exitCode, ...output };
  }

  /** Runs a command with `--json`. */
  async run(...words: string[]): Promise<Report> {
    const { exitCode, stdout } = await this.cli([...words, '--json']);
    return { exitCode, ...JSON.parse(stdout) };
  }

  remove(): void {
    rmSync(this.root, { recursive: true, force: true });
  }
}

/** A workspace that goes when the test ends. */
export function workspace(files: Files = {}): Workspace {
  const created = new Workspace(files);
  onTestFinished(() => created.remove());
  return created;
}

export function codesOf({ findings }: Pick<Report, 'findings'>): string[] {
  return findings.map(({ code }) => code);
}

/** The number of the first line that holds `part`. */
export function lineOf(text: string, part: string): number {
  const index = text.split(/\r\n|\n|\r/).findIndex((line) => line.includes(part));
  if (index < 0) throw new Error(`No line holds "${part}".`);
  return index + 1;
}
