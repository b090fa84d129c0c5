import { type GitHubClient, unless } from './client.ts';
import { type Account, accountOf, type Thread } from './comments.ts';

export interface Issue {
  isOpen: boolean;
  labels: string[];
  url: string;
}

export interface IssueLink {
  id: number;
  number: number;
  body: string;
}

/** Nothing for one that was deleted or transferred. */
export async function readIssue(client: GitHubClient, number: number): Promise<Issue | undefined> {
  const { request, repository } = client;
  const issue = await unless(
    [404, 410],
    client.send(() =>
      request('GET /repos/{owner}/{repo}/issues/{issue_number}', { ...repository, issue_number: number }),
    ),
  );
  const labels = issue?.labels.map((label) => (typeof label === 'string' ? label : (label.name ?? ''))) ?? [];
  return issue && { isOpen: issue.state === 'open', labels, url: issue.html_url };
}

/** Everyone who has ever added the label. */
export async function labelledBy(client: GitHubClient, number: number, label: string): Promise<Account[]> {
  const { request, repository } = client;
  const events = await client.paginate((page) =>
    request('GET /repos/{owner}/{repo}/issues/{issue_number}/events', { ...repository, issue_number: number, ...page }),
  );
  return events
    .filter((each) => each.event === 'labeled' && 'label' in each && each.label.name.toLowerCase() === label)
    .map(({ actor }) => accountOf(actor));
}

export async function addLabel(client: GitHubClient, number: number, label: string): Promise<void> {
  const { request, repository } = client;
  await client.send(() =>
    request('POST /repos/{owner}/{repo}/issues/{issue_number}/labels', {
      ...repository,
      issue_number: number,
      labels: [label],
    }),
  );
}

export async function removeLabel(client: GitHubClient, number: number, name: string): Promise<void> {
  const { request, repository } = client;
  await unless(
    [404],
    client.send(() =>
      request('DELETE /repos/{owner}/{repo}/issues/{issue_number}/labels/{name}', {
        ...repository,
        issue_number: number,
        name,
      }),
    ),
  );
}

/** The issues that we have opened, among those changed since a time. */
export async function listOwnIssues(client: GitHubClient, thread: Thread, since: string): Promise<IssueLink[]> {
  const { request, repository } = client;
  const issues = await client.paginate((page) =>
    request('GET /repos/{owner}/{repo}/issues', { ...repository, state: 'all', since, ...page }),
  );
  const own: IssueLink[] = [];
  for (const { id, number, user, body } of issues) {
    if (body?.startsWith('<!-- reqwright:') && (await thread.isUs(accountOf(user))))
      own.push({ id: Number(id), number, body });
  }
  return own;
}

export async function openIssue(
  client: GitHubClient,
  title: string,
  body: string,
  findEffect: () => Promise<IssueLink | undefined>,
): Promise<IssueLink> {
  const { request, repository } = client;
  return client.send(async () => {
    const { data } = await request('POST /repos/{owner}/{repo}/issues', { ...repository, title, body });
    return { data: { id: Number(data.id), number: data.number, body } };
  }, findEffect);
}

/** GitHub refuses a child that is already attached or is the 101st, and an older server has no sub-issues at all. */
export async function attachSubIssue(client: GitHubClient, parent: number, { id }: IssueLink): Promise<void> {
  const { request, repository } = client;
  await unless(
    [404, 422],
    client.send(() =>
      request('POST /repos/{owner}/{repo}/issues/{issue_number}/sub_issues', {
        ...repository,
        issue_number: parent,
        sub_issue_id: id,
      }),
    ),
  );
}
