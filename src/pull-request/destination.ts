import { CONFIG_PATH } from '../config/schema.ts';
import { type Push, pushCommit, readBranch } from '../github/branches.ts';
import { isHttpError, reasonOf } from '../github/client.ts';
import type { NewCommit } from '../github/commit.ts';
import { closePull, compare, ensurePull, findOpenPull, type PullLink } from '../github/pulls.ts';
import { quoted } from '../text/phrases.ts';
import { type OwnCommit, ownCommitsIn } from './commit-message.ts';
import type { Session } from './session.ts';
import { templates } from './templates.ts';

/** What became of a plan's changes. */
export type Delivery =
  | { kind: 'none' }
  | { kind: 'committed'; commit: OwnCommit }
  /** On the side branch. `commit` is absent when an earlier run made it. */
  | { kind: 'proposed'; commit?: OwnCommit; pull: PullLink }
  | { kind: 'withheld'; why: 'fork' | 'setting' | 'dry-run' | 'loop' }
  | { kind: 'blocked'; problem: string };

/** Where commits go, by the `commitTo` setting. */
export interface Destination {
  /** The commit to plan on. */
  start: string;
  /** Nothing when the branch has moved, and the plan must be made again. */
  deliver(commit: Omit<NewCommit, 'parents'>, describe: (sha: string) => OwnCommit): Promise<Delivery | undefined>;
  /** For a plan with no changes, or one that `commit` already carried out. */
  settle(commit?: OwnCommit): Promise<Delivery>;
}

const SIDE_BRANCH = /^reqwright\/pr-\d+$/;

export function isSideBranch(branch: string): boolean {
  return SIDE_BRANCH.test(branch);
}

export async function destinationOf(session: Session): Promise<Destination> {
  const { commitTo } = await session.configuration();
  const { pull } = session;
  if (pull.isFork) return nowhere(session, 'fork');
  if (commitTo === 'nowhere') return nowhere(session, 'setting');
  if (commitTo === 'side-branch') return sideBranch(session);
  if (pull.branch !== pull.defaultBranch) return ownBranch(session);
  const problem = `This pull request comes from the default branch, which Reqwright never writes to. Set "commitTo: side-branch" in ${CONFIG_PATH}.`;
  return { ...nowhere(session, 'setting'), deliver: async () => ({ kind: 'blocked', problem }) };
}

function nowhere({ pull }: Session, why: 'fork' | 'setting'): Destination {
  return { start: pull.head, deliver: async () => ({ kind: 'withheld', why }), settle: async () => ({ kind: 'none' }) };
}

function ownBranch(session: Session): Destination {
  const { branch, head } = session.pull;
  return {
    start: head,
    settle: async (commit) => (commit ? { kind: 'committed', commit } : { kind: 'none' }),
    deliver: async (commit, describe) => {
      const push = await pushCommit(
        session.services.client,
        { branch, from: head, mayRewind: true },
        { ...commit, parents: [head] },
      );
      if (push.outcome === 'denied') return explainDenial(push, branch, 'side-branch');
      if (push.outcome === 'moved' && !push.tip)
        return { kind: 'blocked', problem: `The branch ${quoted(branch)} is gone. Restore it.` };
      session.moveTo(push.outcome === 'pushed' ? push.sha : (push.tip ?? head));
      return push.outcome === 'pushed' ? { kind: 'committed', commit: describe(push.sha) } : undefined;
    },
  };
}

async function sideBranch(session: Session): Promise<Destination> {
  const { client } = session.services;
  const { number, head, branch: base } = session.pull;
  const branch = `reqwright/pr-${number}`;
  const tip = await readBranch(client, branch);
  const ahead = tip ? await compare(client, head, tip) : undefined;
  const isCurrent = ahead?.mergeBase === head && ahead.paths.length > 0;

  const propose = async (commit?: OwnCommit): Promise<Delivery> => {
    try {
      const pull = await ensurePull(client, {
        head: branch,
        base,
        title: `Sync requirements for pull request ${number}`,
        body: templates.render('side-pull.md', { number }),
      });
      return { kind: 'proposed', commit, pull };
    } catch (error) {
      if (!isHttpError(error, 403)) throw error;
      const problem = `The changes are on ${quoted(branch)}, but no pull request could be opened for them (${reasonOf(error)}). Give the workflow "pull-requests: write", and turn on "Allow GitHub Actions to create and approve pull requests" under Settings, Actions, General.`;
      return { kind: 'blocked', problem };
    }
  };

  return {
    start: isCurrent && tip ? tip : head,
    settle: async (commit) => {
      if (isCurrent) return propose(commit);
      const outdated = tip && (await findOpenPull(client, branch, base));
      if (outdated) await closePull(client, outdated.number);
      return { kind: 'none' };
    },
    deliver: async (commit, describe) => {
      const last = ahead?.commits.at(-1);
      if (!isCurrent && last && ownCommitsIn([last]).length === 0) {
        const problem = `Someone has pushed to ${quoted(branch)}, and a new commit would undo their work. Merge or delete that branch, then comment /sync.`;
        return { kind: 'blocked', problem };
      }
      // An outdated side branch becomes a parent, so that it moves forward without a force.
      const parents = tip && isCurrent ? [tip] : [...new Set([head, tip ?? head])];
      const push = await pushCommit(client, { branch, from: tip }, { ...commit, parents });
      if (push.outcome === 'denied') return explainDenial(push, branch, 'nowhere');
      return push.outcome === 'pushed' ? propose(describe(push.sha)) : undefined;
    },
  };
}

function explainDenial(
  { cause, reason }: Extract<Push, { outcome: 'denied' }>,
  branch: string,
  alternative: string,
): Delivery {
  const problem =
    cause === 'permission'
      ? `The token may not commit to ${quoted(branch)} (${reason}). Give the workflow "contents: write" under "permissions", or set "commitTo: nowhere" in ${CONFIG_PATH}.`
      : `The branch ${quoted(branch)} is protected (${reason}). Set "commitTo: ${alternative}" in ${CONFIG_PATH}, or let Reqwright bypass the rule.`;
  return { kind: 'blocked', problem };
}
