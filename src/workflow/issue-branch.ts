import { createBranch, pushCommit, readBranch } from '../github/branches.ts';
import type { FileWrite } from '../github/commit.ts';
import { compare } from '../github/pulls.ts';
import { ownCommitsIn } from '../pull-request/commit-message.ts';
import { blobHash } from '../snapshot/blob-hash.ts';
import { decode } from '../text/encoding.ts';
import { type Flow, FlowProblem } from './flow.ts';
import type { Gate, State } from './state.ts';
import { templates } from './templates.ts';

export interface StoredDocument {
  text: string;
  hash: string;
}

export type Documents = Partial<Record<Gate, StoredDocument>>;

/** The spec that the plan label makes of an issue. */
export function acceptedSpec(request: State['request']): string {
  return templates.render('accepted-spec.md', {
    title: request.title,
    body: request.body.replaceAll('\r\n', '\n').trim(),
  });
}

export function documentOf(bytes: Uint8Array | undefined): StoredDocument | undefined {
  return bytes && { text: decode(bytes)?.text ?? '', hash: blobHash(bytes) };
}

export async function documentsAt({ objects }: Flow, { paths }: State, commit: string | undefined): Promise<Documents> {
  if (!commit) return {};
  return {
    spec: documentOf(await objects.readFile(paths.spec, commit)),
    plan: documentOf(await objects.readFile(paths.plan, commit)),
  };
}

export function tipOf({ services, branch }: Flow): Promise<string | undefined> {
  return readBranch(services.client, branch);
}

/** The branch starts from the default branch. */
export async function ensureBranch(flow: Flow): Promise<string> {
  const { client } = flow.services;
  const tip = await tipOf(flow);
  const start = tip ? undefined : await readBranch(client, flow.place.defaultBranch);
  const created = tip ?? (start && (await createBranch(client, flow.branch, start)));
  if (!created)
    throw new FlowProblem(
      `The branch ${flow.branch} could not be created. Give Reqwright "contents: write", and exempt it from protection.`,
    );
  return created;
}

/** The message of the commit that we made for `trigger`, if `tip` has it. */
export async function findCommitMessage(
  { services, place }: Flow,
  tip: string | undefined,
  trigger: string,
): Promise<string | undefined> {
  const commits = tip ? (await compare(services.client, place.defaultBranch, tip)).commits : [];
  return commits.find((commit) => ownCommitsIn([commit])[0]?.trigger === trigger)?.message;
}

/** Commits on `base`, once: `trigger` lets a repeated run find the commit of an earlier one. */
export async function commitOnce(
  flow: Flow,
  base: string,
  trigger: string,
  subject: string,
  files: readonly FileWrite[],
): Promise<void> {
  const { services, objects, branch } = flow;
  let tip = await tipOf(flow);
  if (tip === base) {
    const commit = {
      message: templates.render('commit-message.txt', { subject, trigger }),
      parents: [base],
      baseTree: (await objects.readCommit(base)).tree,
      files,
    };
    const push = await pushCommit(services.client, { branch, from: base }, commit);
    if (push.outcome === 'pushed') return;
    if (push.outcome === 'denied')
      throw new FlowProblem(
        `GitHub refused the commit to ${branch} (${push.reason}). Give Reqwright "contents: write", and exempt that branch from protection.`,
      );
    tip = push.tip;
  }
  if (await findCommitMessage(flow, tip, trigger)) return;
  throw new FlowProblem(`Someone pushed to ${branch} while the job ran, so its result was not committed.`);
}
