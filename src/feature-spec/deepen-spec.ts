import * as z from 'zod';
import type { Agent } from '../agents/agent.ts';
import { ask } from '../agents/ask.ts';
import { totalCost } from '../agents/cost.ts';
import { type Finding, finding, Refusal, topOf } from '../plan/finding.ts';
import { plural, quoted } from '../text/phrases.ts';
import { checkSpec } from './check-spec.ts';
import { differenceOf } from './difference.ts';
import { addOpenQuestions } from './edit-spec.ts';
import { type FeatureSpec, readSpec } from './read-spec.ts';
import { closed } from './sort-request.ts';
import { listFindings, templates } from './templates.ts';

/** Without an agent, each step does what can be done without judgement, and says so. */
export interface Authoring {
  agent?: Agent;
  /** The checkout that the agent may read. */
  cwd?: string;
  signal?: AbortSignal;
}

export interface WrittenSpec {
  text: string;
  findings: Finding[];
  costUsd?: number;
}

const MOST_ROUNDS = 2;

export const specText = z
  .string()
  .max(500_000)
  .regex(/^#{1,3} \S/m, 'expected the whole spec as Markdown, with headings')
  .refine((text) => closed(text) === text, 'a code fence or comment is never closed')
  .transform((text) => `${text.trim()}\n`);

export async function deepenSpec({
  spec,
  specPath,
  ...authoring
}: Authoring & { spec: string; specPath: string }): Promise<WrittenSpec> {
  const read = readSpec(specPath, spec);
  if (authoring.agent) return closeGaps(read, checkSpec, authoring, 'refuse');
  const gaps = checkSpec(read);
  const text = addOpenQuestions(
    read,
    gaps.map(({ message }) => message.replace(/[*`<[]/g, '\\$&')),
  );
  const notice = finding(
    'WITHOUT_AGENT',
    topOf(specPath),
    `There is no agent to close ${plural(gaps.length, 'gap')}, so each is listed under "Open Questions". Edit the spec, or configure an agent.`,
  );
  return { text, findings: [...checkSpec(readSpec(specPath, text)), ...(gaps.length > 0 ? [notice] : [])] };
}

/**
 * Sends the linter's findings to the agent, a bounded number of times. A round counts only if the linter finds less
 * afterwards, and nothing was deleted to get there.
 */
export async function closeGaps(
  first: FeatureSpec,
  check: (spec: FeatureSpec) => Finding[],
  { agent, cwd = '.', signal }: Authoring,
  onFailure: 'refuse' | 'keep',
): Promise<WrittenSpec> {
  let spec = first;
  let costUsd: number | undefined;
  let faults: string[] = [];
  const notices: Finding[] = [];
  for (let round = 0; agent && round < MOST_ROUNDS && check(spec).length > 0; round++) {
    const prompt = templates.render('deepen.md', {
      spec: spec.source.toString(),
      findings: listFindings(check(spec)),
      faults: faults.join('\n'),
    });
    try {
      const answer = await ask(agent, { prompt, cwd, signal, schema: z.object({ spec: specText }) });
      costUsd = totalCost(costUsd, answer.costUsd);
      const next = readSpec(spec.path, answer.value.spec);
      faults =
        check(next).length < check(spec).length ? lossesIn(spec, next) : ['It closed no more gaps than it opened.'];
      if (faults.length === 0) spec = next;
    } catch (error) {
      // A draft that was paid for is worth more than its polish.
      if (!(error instanceof Refusal) || (onFailure === 'refuse' && spec === first)) throw error;
      faults = [error.message];
      break;
    }
  }
  if (faults.length > 0)
    notices.push(
      finding('PROPOSAL_OVERRULED', topOf(spec.path), `The last deepening pass was not used. ${faults.join(' ')}`),
    );
  return { text: spec.source.toString(), findings: [...check(spec), ...notices], costUsd };
}

function lossesIn(before: FeatureSpec, after: FeatureSpec): string[] {
  const { removed, renumbered } = differenceOf(before, after);
  const text = after.source.toString();
  const names = new Set(before.source.toString().match(/(?<=`)[\w.-]+(?=`)/g));
  return [
    ...renumbered,
    ...[...removed, ...[...names].filter((name) => !text.includes(name))].map((lost) => `It dropped ${quoted(lost)}.`),
    ...(after.criteria.length < before.criteria.length ? ['It dropped verification criteria.'] : []),
  ];
}
