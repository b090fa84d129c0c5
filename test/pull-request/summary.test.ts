import { describe, expect, it } from 'vitest';
import { hostedProject, summariesOn } from '../support/github.ts';
import { adding, BROWSE, claudeMd, PAY, PRD, prd, shop, story } from '../support/shop.ts';

describe('the summary comment', () => {
  it('leads with the verdict and folds the detail', async () => {
    const { repo, handle } = await hostedProject({ ...shop(), 'shop/CHANGELOG.md': '# Changelog\n\n## v1.1.0\n' });
    const files = {
      'CLAUDE.md': claudeMd({ modules: ['Products', 'Orders', 'Gifts'], dependsOn: ['Databse'] }),
      [PRD]: prd({
        Products: [`~~${BROWSE}~~`],
        Orders: [PAY.replace('by card', 'by card or phone'), '[v1.1.0]', story('return an order')],
      }),
    };
    const pull = repo.openPullRequest({ branch: 'returns', files });

    await handle(pull.event());

    const stable = summariesOn(pull)[0]
      .replace(/http:\/\/[\d.:]+/g, 'https://github.com')
      .replace(/\b[\da-f]{40}\b|\b[\da-f]{7}\b/g, 'SHA');
    await expect(stable).toMatchFileSnapshot('snapshots/summary.md');
  });

  it("shows users' text as text", async () => {
    const { repo, handle } = await hostedProject();
    const name = 'Gifts "x"]-->y|@team';
    const files = {
      'CLAUDE.md': claudeMd({ modules: ['Products', 'Orders', 'Fixes #1 for @team'], dependsOn: ['Database', name] }),
      ...adding(story('ping @everyone | </details> <img src=x> [a](https://example.com) {{ok}} $& #12')),
    };
    const pull = repo.openPullRequest({ branch: 'odd', files });

    await handle(pull.event());

    const [summary] = summariesOn(pull);
    expect(summary).not.toMatch(/@\w| #12|https:\/\/example|(?<!\\)<img/);
    expect(summary).toContain('\\| \\</details\\> \\<img src=x\\>');
    expect(summary).toContain('{{ok}} \\$&');
    expect(summary).toContain('["Gifts #34;x#34;#93;--#62;y#124;#64;team"]');
    expect(repo.git('log', '-1', '--format=%B', pull.head())).not.toMatch(/#1|@team/);
  });

  it('is not rewritten when nothing changed', async () => {
    const { github, repo, handle, writes } = await hostedProject();
    const pull = repo.openPullRequest({ branch: 'returns', files: adding(story('return an order', 'USS000009')) });
    await handle(pull.event());
    github.clearRequests();

    await handle(pull.event());

    expect(writes().map(({ route }) => route)).toEqual(['/repos/{owner}/{repo}/statuses/{sha}']);
  });
});
