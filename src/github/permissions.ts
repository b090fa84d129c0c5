import { type GitHubClient, unless } from './client.ts';

/** By the collaborator permission API. A comment's `author_association` is not a permission. */
export async function canWrite(client: GitHubClient, username: string): Promise<boolean> {
  const { request, repository } = client;
  const route = 'GET /repos/{owner}/{repo}/collaborators/{username}/permission';
  const answer = await unless(
    [404],
    client.send(() => request(route, { ...repository, username })),
  );
  return answer?.permission === 'admin' || answer?.permission === 'write';
}
