import { isError } from '../plan/finding.ts';
import { syncTables, tagTables } from '../report/tables.ts';
import { countFindings } from '../report/verdict.ts';
import type { Review } from './review.ts';
import { templates } from './templates.ts';
import { deliveryView, diffView, findingsView, fitWithin, tablesView } from './views.ts';

export function renderUnconcerned(): string {
  return templates.render('unconcerned.md');
}

export function renderSummary(review: Review, length: number): string {
  const { ok, head, repositoryUrl, findings, details, commit, undelivered } = review;
  const treeUrl = `${repositoryUrl}/blob/${head}`;
  const errors = findings.filter(isError);
  // A blocked commit is explained beside the patch.
  const others = findings.filter((each) => !isError(each) && !(undelivered && each.code === 'COMMIT_BLOCKED'));
  // Where changes are pending, the other tables would tell of things that have not happened.
  const tables = details.pending?.length
    ? syncTables(details.sync).slice(0, 2)
    : [...syncTables(details.sync), ...tagTables(details.tags)];
  return fitWithin(length, (allowance) =>
    templates.render('summary.md', {
      ok,
      counts: findings.length > 0 && countFindings(findings),
      compared: details.diff !== undefined,
      diff: diffView(details.diff, allowance),
      errors: errors.length > 0 && findingsView(errors, treeUrl, allowance),
      others: others.length > 0 && { counts: countFindings(others), view: findingsView(others, treeUrl, allowance) },
      stale: findings.filter(({ code }) => code === 'STALE_OUTPUT').slice(0, Math.min(allowance.rows, 10)),
      delivery: deliveryView(commit, undelivered, repositoryUrl, allowance),
      tables: tablesView(tables, allowance),
      head: { short: head.slice(0, 7), url: `${repositoryUrl}/commit/${head}` },
    }),
  );
}
