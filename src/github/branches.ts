import { type GitHubClient, isHttpError, reasonOf, unless } from './client.ts';
import { createCommit, type NewCommit } from './commit.ts';

export type Push =
  | { outcome: 'pushed'; sha: string }
  /** The branch is no longer where the commit was made for. `tip` is absent if it is gone. */
  | { outcome: 'moved'; tip?: string }
  | { outcome: 'denied'; cause: 'permission' | 'protection'; reason: string };

export interface PushTarget {
  branch: string;
  /** Where the branch is believed to be; absent to create it. */
  from?: string;
  /** For a branch that people may rewind: a fast-forward from an ancestor would bring back what they dropped. */
  mayRewind?: boolean;
}

export async function readBranch(client: GitHubClient, branch: string): Promise<string | undefined> {
  const { request, repository } = client;
  const ref = await unless(
    [404],
    client.send(() => request('GET /repos/{owner}/{repo}/git/ref/{ref}', { ...repository, ref: `heads/${branch}` })),
  );
  return ref?.object.sha;
}

/** Returns where the branch is, whoever created it. Nothing if it may not be created. */
export async function createBranch(client: GitHubClient, branch: string, sha: string): Promise<string | undefined> {
  const { request, repository } = client;
  const created = await unless(
    [403, 404, 422],
    client.send(() =>
      request('POST /repos/{owner}/{repo}/git/refs', { ...repository, ref: `refs/heads/${branch}`, sha }),
    ),
  );
  return created ? sha : readBranch(client, branch);
}

/** Adds one commit to a branch by fast-forward. It never forces. */
export async function pushCommit(
  client: GitHubClient,
  { branch, from, mayRewind }: PushTarget,
  commit: NewCommit,
): Promise<Push> {
  const { request, repository } = client;
  let sha: string;
  try {
    sha = await createCommit(client, commit);
  } catch (error) {
    if (isHttpError(error, 403, 404)) return { outcome: 'denied', cause: 'permission', reason: reasonOf(error) };
    throw error;
  }
  const before = mayRewind ? await readBranch(client, branch) : from;
  if (before !== from) return { outcome: 'moved', tip: before };
  try {
    await client.send<unknown>(() =>
      from
        ? request('PATCH /repos/{owner}/{repo}/git/refs/{ref}', {
            ...repository,
            ref: `heads/${branch}`,
            sha,
            force: false,
          })
        : request('POST /repos/{owner}/{repo}/git/refs', { ...repository, ref: `refs/heads/${branch}`, sha }),
    );
    return { outcome: 'pushed', sha };
  } catch (error) {
    if (!isHttpError(error, 403, 404, 409, 422)) throw error;
    // A lost race and a protected branch get the same status, so the branch itself has to tell them apart.
    const tip = await readBranch(client, branch);
    if (tip === sha) return { outcome: 'pushed', sha };
    // A read just after another's write can still show the old tip.
    if (tip !== from || /fast.forward|already exists|cannot lock/i.test(error.message))
      return { outcome: 'moved', tip };
    const cause = /not accessible/i.test(error.message) ? 'permission' : 'protection';
    return { outcome: 'denied', cause, reason: reasonOf(error) };
  }
}
