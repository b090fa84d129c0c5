import { Octokit } from '@octokit/core';
import { onTestFinished } from 'vitest';
import { type Files, startGitHub } from '../index.ts';

/** A stand-in with one repository, closed when the test ends. `api` takes routes relative to the repository. */
export async function setUp(files: Files = { 'README.md': 'Shop\n' }, options: { treeLimit?: number } = {}) {
  const github = await startGitHub(options);
  onTestFinished(() => github.close());
  const repo = github.createRepository({ files });
  const clientFor = (token: string) => client(github.apiUrl, token, repo.fullName);
  return { github, repo, clientFor, api: clientFor(repo.token()) };
}

export function client(baseUrl: string, auth: string, fullName: string) {
  const octokit = new Octokit({ baseUrl, auth });
  return (route: string, parameters: Record<string, unknown> = {}) =>
    octokit.request(route.replace(' ', ` /repos/${fullName}`).replace(/\/$/, ''), parameters);
}

export function manyFiles(count: number): Record<string, string> {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [`d${index % 7}/${index}.md`, `${index}\n`]));
}

export function inline(files: Record<string, string>) {
  return Object.entries(files).map(([path, content]) => ({ path, mode: '100644', type: 'blob', content }));
}
