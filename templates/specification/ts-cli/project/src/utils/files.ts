import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { glob } from 'glob';
import { CliError } from '../errors.js';

/** Files, by paths that are relative to `folder`. */
export class Files {
  constructor(private readonly folder: string) {}

  async find(patterns: string | string[]): Promise<string[]> {
    const paths = await glob(patterns, { cwd: this.folder, nodir: true, posix: true, ignore: '**/node_modules/**' });
    return paths.sort();
  }

  async read(path: string): Promise<string> {
    return readFile(resolve(this.folder, path), 'utf8').catch((error: NodeJS.ErrnoException) => {
      throw error.code === 'ENOENT' ? CliError.notFound(`${path} does not exist.`) : error;
    });
  }

  /** Replaces the file in one step, so that an interruption leaves no half of it. */
  async write(path: string, text: string): Promise<void> {
    const target = resolve(this.folder, path);
    const draft = `${target}.${process.pid}.tmp`;
    await mkdir(dirname(target), { recursive: true });
    await writeFile(draft, text);
    await rename(draft, target);
  }
}
