import * as z from 'zod';
import { ask } from '../agents/ask.ts';
import { totalCost } from '../agents/cost.ts';
import { type Finding, finding, topOf } from '../plan/finding.ts';
import { listOf, quoted } from '../text/phrases.ts';
import { applyFeedback } from './apply-feedback.ts';
import { checkSpec } from './check-spec.ts';
import { type Authoring, closeGaps, specText, type WrittenSpec } from './deepen-spec.ts';
import { type Difference, differenceOf } from './difference.ts';
import { addEntries } from './edit-spec.ts';
import { type FeatureSpec, readSpec } from './read-spec.ts';
import { mentions } from './rules/rule.ts';
import { templates } from './templates.ts';

const claims = z.object({
  classification: z.enum(['additive', 'behavioral', 'structural', 'breaking', 'deepening']),
  touched: z.array(z.string()).describe('The headings of the sections that you changed.'),
  compatibility: z.enum(['compatible', 'needs-migration', 'incompatible', 'unknown']),
  summary: z.string().min(1).max(1000).describe('What changed, and who has to migrate what.'),
});

export type Revision = z.output<typeof claims>;

export interface RevisedSpec extends WrittenSpec {
  revision: Revision;
}

export async function reviseSpec({
  spec,
  specPath,
  feedback,
  ...authoring
}: Authoring & { spec: string; specPath: string; feedback: string }): Promise<RevisedSpec> {
  const before = readSpec(specPath, spec);
  const { agent, cwd = '.', signal } = authoring;
  if (!agent) return reviseLiterally(before, feedback);
  const schema = claims.extend({ spec: specText }).superRefine((answer, context) => {
    const { touched, renumbered } = differenceOf(before, readSpec(specPath, answer.spec));
    for (const message of touched.length === 0 ? ['The spec is unchanged.'] : renumbered)
      context.addIssue({ code: 'custom', path: ['spec'], message });
  });
  const { value, costUsd } = await ask(agent, {
    prompt: templates.render('revise.md', { spec, feedback }),
    cwd,
    signal,
    schema,
  });
  // Older gaps are left to `deepen`, so that a revision stays about its feedback.
  const known = new Set(checkSpec(before).map(({ message }) => message));
  const newGaps = (each: FeatureSpec): Finding[] => checkSpec(each).filter(({ message }) => !known.has(message));
  const deepened = await closeGaps(readSpec(specPath, value.spec), newGaps, authoring, 'keep');
  const after = readSpec(specPath, deepened.text);
  const revision = corrected(value, differenceOf(before, after));
  const notices = [
    ...deepened.findings.filter(({ code }) => code === 'PROPOSAL_OVERRULED'),
    ...discrepancies(value, revision).map((message) => finding('PROPOSAL_OVERRULED', topOf(specPath), message)),
  ];
  return { ...recorded(after, revision, notices), costUsd: totalCost(costUsd, deepened.costUsd) };
}

function reviseLiterally(before: FeatureSpec, feedback: string): RevisedSpec {
  const { text, summary } = applyFeedback(before, feedback);
  const after = readSpec(before.path, text);
  const revision = corrected(
    { classification: 'additive', touched: [], compatibility: 'unknown', summary },
    differenceOf(before, after),
  );
  const message = `${summary} No agent checked the other sections against it. To edit a section, write "Non-goals: text" or "Replace Non-goals: text".`;
  return recorded(after, revision, [finding('WITHOUT_AGENT', topOf(before.path), message)]);
}

/** A claim may be graver than the difference shows, but never milder. */
function corrected(claim: Revision, { touched, removed, rewrites }: Difference): Revision {
  let { classification, compatibility } = claim;
  if (compatibility === 'incompatible') classification = 'breaking';
  else if (removed.length > 0 && ['additive', 'deepening'].includes(classification)) classification = 'structural';
  else if (rewrites && classification === 'additive') classification = 'behavioral';
  if (classification !== claim.classification && compatibility === 'compatible') compatibility = 'unknown';
  if (classification === 'breaking' && compatibility === 'compatible') compatibility = 'incompatible';
  return { classification, touched, compatibility, summary: claim.summary };
}

function discrepancies(claim: Revision, real: Revision): string[] {
  const unreported = real.touched.filter(
    (heading) => !claim.touched.some((named) => mentions(heading, named) || mentions(named, heading)),
  );
  const verdict = ({ classification, compatibility }: Revision): string =>
    `${classification} (compatibility: ${compatibility})`;
  return [
    ...(verdict(claim) === verdict(real)
      ? []
      : [`The agent called the change ${verdict(claim)}. By the difference it is ${verdict(real)}.`]),
    ...(unreported.length === 0
      ? []
      : [`The agent did not report its changes to ${listOf(unreported.map(quoted))}. Review them.`]),
  ];
}

function recorded(spec: FeatureSpec, revision: Revision, notices: readonly Finding[]): RevisedSpec {
  const entries = revision.touched.length > 0 ? [templates.render('revision.md', revision)] : [];
  const text = addEntries(spec, 'history', 'Revision History', entries);
  return { text, revision, findings: [...checkSpec(readSpec(spec.path, text)), ...notices] };
}
