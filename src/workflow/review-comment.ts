import { checkSpec } from '../feature-spec/check-spec.ts';
import { readSpec } from '../feature-spec/read-spec.ts';
import { MAX_COMMENT_LENGTH } from '../github/comments.ts';
import { fitWithin } from '../pull-request/views.ts';
import { countFindings } from '../report/verdict.ts';
import { planOverview } from '../tasks/write-plan.ts';
import { understandPlan } from './documents.ts';
import type { Flow } from './flow.ts';
import { documentsAt, tipOf } from './issue-branch.ts';
import type { Effect, State } from './state.ts';
import { templates } from './templates.ts';

/** Shows exactly the revision that an approval will be bound to. Nothing if the branch has already moved past it. */
export async function renderReview(
  flow: Flow,
  state: State,
  effect: Extract<Effect, { kind: 'review' }>,
): Promise<string | undefined> {
  const { gate, revision } = effect;
  const tip = await tipOf(flow);
  const documents = await documentsAt(flow, state, tip);
  const document = documents[gate];
  if (document?.hash !== revision.hash) return undefined;
  const path = state.paths[gate];
  const plan = gate === 'plan' ? understandPlan(state, documents) : undefined;
  const findings = plan?.findings ?? checkSpec(readSpec(path, document.text));
  const tasks = plan?.plan.tasks ?? [];
  return fitWithin(MAX_COMMENT_LENGTH - 100, ({ rows, patchLength }) =>
    templates.render('review.md', {
      ...effect,
      path,
      url: `${flow.place.repositoryUrl}/blob/${tip}/${path}`,
      overview: tasks.length > 0 && tasks.length <= rows ? planOverview({ tasks }) : '',
      findings: findings.slice(0, rows),
      findingCounts: countFindings(findings),
      text: document.text.length <= patchLength && document.text,
    }),
  );
}
