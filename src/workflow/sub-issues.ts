import { attachSubIssue, type IssueLink, listBotIssues, openIssue } from '../github/issues.ts';
import { defuse } from '../markdown/escape.ts';
import { truncate } from '../text/phrases.ts';
import { understandPlan } from './documents.ts';
import type { Flow } from './flow.ts';
import type { Documents } from './issue-branch.ts';
import type { State } from './state.ts';
import { templates } from './templates.ts';

const LONGEST_CARD = 50_000;

/** One sub-issue for each card, in an order in which a card can name the issues that it waits for. */
export async function openSubIssues(
  { services: { client }, place }: Flow,
  state: State,
  documents: Documents,
): Promise<number[]> {
  const { plan, analysis } = understandPlan(state, documents);
  const existing = await listBotIssues(client, state.startedAt);
  const opened = new Map<number, number>();
  for (const task of analysis.waves.flat().flatMap((number) => plan.tasks.filter((each) => each.number === number))) {
    const marker = `<!-- reqwright:task ${place.number} ${state.plan?.id} ${task.number} -->`;
    const find = (issues: IssueLink[]): IssueLink | undefined => issues.find(({ body }) => body.startsWith(marker));
    const waitsFor = task.dependsOn.flatMap((number) => opened.get(number) ?? []);
    const body = templates.render('sub-issue.md', {
      marker,
      parent: place.number,
      waitsFor,
      card: defuse(truncate(task.source.trim(), LONGEST_CARD)),
    });
    const title = truncate(defuse(`Task ${task.number}: ${task.title}`), 250);
    const issue =
      find(existing) ??
      (await openIssue(client, title, body, async () => find(await listBotIssues(client, state.startedAt))));
    await attachSubIssue(client, place.number, issue);
    opened.set(task.number, issue.number);
  }
  return [...opened.values()];
}
