import type { Nodes } from 'mdast';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { attachSubIssue, type IssueLink, listOwnIssues, openIssue } from '../github/issues.ts';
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
  { services: { client }, place, thread }: Flow,
  state: State,
  documents: Documents,
): Promise<number[]> {
  const { plan, analysis } = understandPlan(state, documents);
  const list = (): Promise<IssueLink[]> => listOwnIssues(client, thread, state.startedAt);
  const existing = await list();
  const opened = new Map<number, number>();
  for (const task of analysis.waves.flat().flatMap((number) => plan.tasks.filter((each) => each.number === number))) {
    const marker = `<!-- reqwright:task ${place.number} ${state.plan?.id} ${task.number} -->`;
    const find = (issues: IssueLink[]): IssueLink | undefined => issues.find(({ body }) => body.startsWith(marker));
    const waitsFor = task.dependsOn.flatMap((number) => opened.get(number) ?? []);
    const body = templates.render('sub-issue.md', {
      marker,
      parent: place.number,
      waitsFor,
      card: defuseProse(truncate(task.source.trim(), LONGEST_CARD)),
    });
    const title = truncate(defuse(`Task ${task.number}: ${task.title}`), 250);
    const issue = find(existing) ?? (await openIssue(client, title, body, async () => find(await list())));
    await attachSubIssue(client, place.number, issue);
    opened.set(task.number, issue.number);
  }
  return [...opened.values()];
}

/** Code mentions nobody, and an invisible character would break a command that is copied from it. */
function defuseProse(markdown: string): string {
  let [text, done] = ['', 0];
  for (const { position } of codeIn(unified().use(remarkParse).parse(markdown))) {
    const [start, end] = [position?.start.offset ?? done, position?.end.offset ?? done];
    text += defuse(markdown.slice(done, start)) + markdown.slice(start, end);
    done = end;
  }
  return text + defuse(markdown.slice(done));
}

function codeIn(node: Nodes): Nodes[] {
  if (node.type === 'code' || node.type === 'inlineCode') return [node];
  return 'children' in node ? node.children.flatMap(codeIn) : [];
}
