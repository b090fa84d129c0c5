import { AGENT_WORKFLOW, runTitle } from '../config/workflow-names.ts';
import { unless } from '../github/client.ts';
import { cancelRun, findRuns } from '../github/workflow-runs.ts';
import { defuse } from '../markdown/escape.ts';
import type { Event } from './events.ts';
import type { Flow } from './flow.ts';
import { reviewMarker } from './postings.ts';
import { renderReview } from './review-comment.ts';
import { startJob } from './start-job.ts';
import { type Effect, isCurrentJob, type State } from './state.ts';
import { statusView } from './status.ts';
import { templates } from './templates.ts';

/** Makes one effect happen, however often it is asked to. One that `state` has overtaken is dropped. */
export async function perform(flow: Flow, state: State, effect: Effect): Promise<Event | undefined> {
  const { thread, services, place } = flow;
  const post = async (marker: string, text: string): Promise<undefined> => {
    await thread.put(marker, text, { create: true, overwrite: false });
  };
  const status = statusView(place, state);
  switch (effect.kind) {
    case 'start':
      return isCurrentJob(state, effect.job.id) ? startJob(flow, state) : undefined;
    case 'stop': {
      // Its result would be ignored anyway, so this only saves its cost.
      const hasAgent = (await flow.configuration()).agent;
      const runs =
        hasAgent &&
        (await unless([403], findRuns(services.client, AGENT_WORKFLOW, runTitle(place.number, effect.job.id))));
      for (const run of runs || []) if (!run.isFinished) await unless([403], cancelRun(services.client, run));
      return undefined;
    }
    case 'review': {
      const text = state[effect.gate]?.id === effect.revision.id && (await renderReview(flow, state, effect));
      return text ? post(reviewMarker(effect.gate, effect.revision), text) : undefined;
    }
    case 'ask':
      return post(`question ${effect.jobId}`, templates.render('question.md', effect.question));
    case 'report':
      return post(
        `report ${effect.jobId}`,
        templates.render('halted.md', { ...effect, report: defuse(effect.report ?? ''), status }),
      );
    case 'reply': {
      const url = `${place.repositoryUrl}/issues/${place.number}#issuecomment-${effect.commentId}`;
      const { approvers } = await flow.configuration();
      return post(`reply ${effect.commentId}`, templates.render('reply.md', { ...effect, url, approvers, status }));
    }
  }
}
