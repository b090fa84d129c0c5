import { createHash, randomUUID } from 'node:crypto';
import { mkdir, open, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseJson } from '../agents/adapter.ts';
import { finding, Refusal, topOf } from '../plan/finding.ts';
import type { Repository } from '../process/git.ts';
import type { Progress, ProgressStore } from './progress.ts';

/** A plan's progress, log and report, under the git directory, where `git status` does not see them. */
export class LocalStore implements ProgressStore {
  readonly folder: string;
  private readonly locks: string;

  constructor(
    { gitDir, prefix }: Repository,
    private readonly plan: string,
  ) {
    const name = createHash('sha256')
      .update(prefix + plan)
      .digest('hex')
      .slice(0, 12);
    this.folder = join(gitDir, 'reqwright', name);
    this.locks = join(gitDir, 'reqwright', 'locks');
  }

  async load(): Promise<unknown> {
    return parseJson(await readFile(join(this.folder, 'progress.json'), 'utf8').catch(() => ''));
  }

  async save(progress: Progress): Promise<void> {
    const staged = join(this.folder, 'progress.new');
    const handle = await open(staged, 'w');
    try {
      await handle.writeFile(JSON.stringify(progress));
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(staged, join(this.folder, 'progress.json'));
  }

  async clear(): Promise<void> {
    await rm(join(this.folder, 'progress.json'), { force: true });
  }

  /** One run at a time in a working tree. Each announces itself before it looks, so two can never both go on. */
  async locked<Value>(work: () => Promise<Value>): Promise<Value> {
    const own = `${process.pid}-${randomUUID()}`;
    await Promise.all([this.folder, this.locks].map((folder) => mkdir(folder, { recursive: true })));
    await writeFile(join(this.locks, own), '');
    try {
      for (const name of (await readdir(this.locks)).filter((other) => other !== own)) {
        const [pid, lock] = [Number.parseInt(name, 10), join(this.locks, name)];
        if (isAlive(pid)) {
          const message = `Another run is under way here, as process ${pid}. Wait for it, or if that is no run, delete ${lock}.`;
          throw new Refusal(finding('CANNOT_RUN', topOf(this.plan), message));
        }
        await rm(lock, { force: true });
      }
      return await work();
    } finally {
      await rm(join(this.locks, own), { force: true });
    }
  }
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
