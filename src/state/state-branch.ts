import readmeTemplate from '../../templates/state/README.md.hbs';
import { pushCommit } from '../github/branches.ts';
import { type GitHubClient, unless } from '../github/client.ts';
import type { GitObjects } from '../github/objects.ts';
import { compare } from '../github/pulls.ts';
import { template } from '../templating/template.ts';

export const STATE_BRANCH = 'reqwright/state';

const MOST_ATTEMPTS = 30;
const LONGEST_PAUSE_MS = 8000;

const readme = template(readmeTemplate);

export interface StateUpdate<Value> {
  value: Value;
  /** Absent when the file stays as it is. */
  write?: { text: string; message: string };
}

/** Files on an orphan branch, used as a database. A fast-forward is its only write, so no update is ever lost. */
export class StateBranch {
  constructor(
    private readonly client: GitHubClient,
    private readonly objects: GitObjects,
  ) {}

  /**
   * Reads a file, lets `decide` work on it and writes the outcome; from the start again if another run wrote first.
   * `failure` says why the last decision could not be stored.
   */
  async update<Value>(
    path: string,
    decide: (text: string | undefined) => Promise<StateUpdate<Value>>,
  ): Promise<{ value: Value; failure?: string }> {
    for (let attempt = 1; ; attempt++) {
      // Unlike its ref, a branch compared with itself gives the tree along with the commit.
      const tip = (await unless([404], compare(this.client, STATE_BRANCH, STATE_BRANCH)))?.head;
      const stored = tip && (await this.objects.readFile(path, tip.sha));
      const { value, write } = await decide(stored && Buffer.from(stored).toString());
      if (!write) return { value };
      const files = [{ path, content: Buffer.from(write.text) }];
      const push = await pushCommit(
        this.client,
        { branch: STATE_BRANCH, from: tip?.sha },
        tip
          ? { message: write.message, parents: [tip.sha], baseTree: tip.tree, files }
          : {
              message: write.message,
              parents: [],
              files: [...files, { path: 'README.md', content: Buffer.from(readme({})) }],
            },
      );
      if (push.outcome === 'pushed') return { value };
      if (push.outcome === 'denied') return { value, failure: push.reason };
      if (attempt === MOST_ATTEMPTS) throw new Error(`Other runs kept changing ${STATE_BRANCH}. Run this one again.`);
      // Random pauses spread out the runs that collided.
      await this.client.clock.sleep(Math.random() * Math.min(250 * 2 ** attempt, LONGEST_PAUSE_MS));
    }
  }
}
