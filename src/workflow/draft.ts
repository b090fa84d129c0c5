import { dollars } from '../agents/cost.ts';
import type { LoadedConfig } from '../config/config.ts';
import { type Authoring, draftSpec, reviseSpec } from '../feature-spec/write-spec.ts';
import { type Finding, Refusal } from '../plan/finding.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { draftPlan } from '../tasks/write-plan.ts';
import { listOf } from '../text/phrases.ts';
import type { Documents } from './issue-branch.ts';
import type { Product } from './job-result.ts';
import type { State } from './state.ts';

export interface DraftRequest extends Authoring {
  state: State;
  issue: number;
  documents: Documents;
  snapshot: Snapshot;
  config: LoadedConfig;
}

/** A spec or plan job, with an agent or without. All its words come from the state, which holds only writers'. */
export async function draftDocument({
  state,
  issue,
  documents,
  snapshot,
  config,
  ...authoring
}: DraftRequest): Promise<Product> {
  const { job, request, answers, paths } = state;
  const { feedback } = job;
  const spec = { spec: documents.spec?.text ?? '', specPath: paths.spec, ...authoring };
  try {
    if (job.kind === 'plan') {
      const previous = state.plan && documents.plan?.text;
      return documentFrom(
        await draftPlan({
          ...spec,
          title: request.title,
          planPath: paths.plan,
          previous,
          feedback,
          finished: state.progress?.finished,
        }),
      );
    }
    if (feedback && documents.spec) {
      const revised = await reviseSpec({ ...spec, feedback });
      const { classification, compatibility, touched, summary } = revised.revision;
      return documentFrom(revised, [
        summary,
        `Kind of change: ${classification}. Compatibility: ${compatibility}. Sections: ${listOf(touched) || 'none'}.`,
      ]);
    }
    const draft = await draftSpec({
      ...authoring,
      request: { ...request, issue },
      answers,
      snapshot,
      config,
      specPath: paths.spec,
      mayAsk: true,
    });
    return draft.kind === 'question' ? { kind: 'question', question: draft.question } : documentFrom(draft);
  } catch (error) {
    return productOfRefusal(error);
  }
}

export function productOfRefusal(error: unknown): Product {
  if (!(error instanceof Refusal)) throw error;
  return { kind: 'failed', problems: error.findings.map(({ message }) => message) };
}

/** Findings about the text itself are left out: the review comment finds those again. */
function documentFrom(
  { text, findings, costUsd }: { text: string; findings: Finding[]; costUsd?: number },
  notes: string[] = [],
): Product {
  const aboutTheRun = findings.filter(
    ({ code }) => code === 'WITHOUT_AGENT' || code === 'PROPOSAL_OVERRULED' || code === 'UNKNOWN_ID',
  );
  const cost = costUsd === undefined ? [] : [`The agent cost ${dollars(costUsd)}.`];
  return { kind: 'document', text, notes: [...notes, ...aboutTheRun.map(({ message }) => message), ...cost] };
}
