import { AGENT_WORKFLOW, issueBranch, PHASE_LABEL_PREFIX } from '../config/workflow-names.ts';
import { addLabel, readIssue, removeLabel } from '../github/issues.ts';
import { commandsFor } from './commands.ts';
import type { Flow, IssuePlace } from './flow.ts';
import { GATES, gateOf, type State } from './state.ts';
import { templates } from './templates.ts';

const PHASES = ['environment', 'spec', 'plan', 'dispatch', 'verification', 'delivery'] as const;

/** Verification runs in the same job as dispatch, so from here the two look like one. */
function phaseOf(state: State): (typeof PHASES)[number] | 'cancelled' {
  const { status, job, environment } = state;
  if (status === 'cancelled') return status;
  if (status === 'delivered') return 'delivery';
  if (status === 'reviewing') return gateOf(state);
  if (job.kind === 'build') return 'dispatch';
  return job.kind === 'spec' && !environment && status !== 'asking' ? 'environment' : job.kind;
}

export function statusView({ repositoryUrl, number }: IssuePlace, state: State): object {
  const phase = phaseOf(state);
  const position = phase === 'cancelled' ? -1 : PHASES.indexOf(phase);
  const branchUrl = `${repositoryUrl}/blob/${issueBranch(number)}`;
  return {
    ...state,
    phase,
    position: position + 1,
    phases: PHASES.map((name, index) => ({
      name,
      isDone: index < position || phase === 'delivery',
      isCurrent: index === position,
    })),
    gate: gateOf(state),
    commands: commandsFor(state),
    documents: GATES.flatMap((gate) =>
      state[gate] ? [{ gate, ...state[gate], url: `${branchUrl}/${state.paths[gate]}` }] : [],
    ),
    runsUrl: `${repositoryUrl}/actions/workflows/${AGENT_WORKFLOW}`,
  };
}

/** The status comment and the phase label only show the state. Nothing is ever read back from them. */
export async function showStatus(flow: Flow, state: State): Promise<void> {
  const { thread, services, place } = flow;
  const { approvers, agent } = await flow.configuration();
  const text = templates.render('status.md', {
    status: statusView(place, state),
    approvers,
    hasAgent: agent !== undefined,
  });
  await thread.put('status', text, { create: true, overwrite: true });
  const wanted = PHASE_LABEL_PREFIX + phaseOf(state);
  const { labels = [] } = (await readIssue(services.client, place.number)) ?? {};
  if (!labels.includes(wanted)) await addLabel(services.client, place.number, wanted);
  for (const label of labels) {
    if (label.startsWith(PHASE_LABEL_PREFIX) && label !== wanted)
      await removeLabel(services.client, place.number, label);
  }
}
