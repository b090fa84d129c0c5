import { type CommandContext, conclude, type Result, resultOfRefusal } from '../commands/command.ts';
import type { Invocation } from '../commands/table.ts';
import { CLAUDE_MD } from '../documents/claude-md.ts';
import { unless } from '../github/client.ts';
import { readPull } from '../github/pulls.ts';
import { finding, isError, topOf } from '../plan/finding.ts';
import { ID_LEDGER_PATH, IdLedger } from '../state/id-ledger.ts';
import { STATE_BRANCH, StateBranch } from '../state/state-branch.ts';
import type { Claims, Reservations } from '../tag/reservations.ts';
import type { Session } from './session.ts';

/**
 * Plans against the IDs that other pull requests hold, and records this one's before anything is committed. If another
 * run records first, the plan is made again, so two runs never leave with one number.
 */
export async function planAndReserve(
  session: Session,
  context: CommandContext,
  invocation: Invocation,
  record: boolean,
): Promise<Result> {
  const { number, isFork } = session.pull;
  const yielding = new Set<number>();
  let damaged = false;

  const { value: result, failure } = await new StateBranch(session.services.client, session.objects).update(
    ID_LEDGER_PATH,
    async (text) => {
      const stored = IdLedger.parse(text);
      damaged = !stored;
      const ledger = stored ?? IdLedger.empty;
      const value = await planAgainst(session, ledger, yielding, (reservations) =>
        invocation({ ...context, reservations }).catch(resultOfRefusal),
      );
      const claims = new Map(claimsAfter(value, ledger.claimsOf(number)));
      // Anyone can open one from a fork, and a single high ID would use up its prefix for good.
      if (isFork) for (const id of value.holdings?.outliers ?? []) claims.delete(id);
      const updated = String(ledger.withClaims(number, claims, yielding));
      const mustWrite = record && stored && updated !== String(ledger);
      return {
        value,
        write: mustWrite ? { text: updated, message: `Reserve IDs for pull request ${number}` } : undefined,
      };
    },
  );

  if (!(failure || damaged) || !result.holdings?.planned.size) return result;
  const cause = failure
    ? `${STATE_BRANCH} could not be written (${failure}). Give the workflow "contents: write", and exempt that branch from protection.`
    : `${ID_LEDGER_PATH} on ${STATE_BRANCH} is damaged or from a newer Reqwright. Update Reqwright, or revert that file.`;
  const message = `New IDs were found by scanning and are not reserved, so another pull request may get the same ones. ${cause}`;
  const warning = finding(
    'IDS_NOT_RESERVED',
    topOf(result.details.tags?.find(({ added }) => added.length > 0)?.path ?? CLAUDE_MD),
    message,
  );
  return conclude(context, { ...result, findings: [...result.findings, warning] });
}

/** Asks about a rival pull request only when one turns up, and plans again if it has no say any more. */
async function planAgainst(
  session: Session,
  ledger: IdLedger,
  yielding: Set<number>,
  plan: (reservations: Reservations) => Promise<Result>,
): Promise<Result> {
  for (;;) {
    const result = await plan(ledger.reservationsFor(session.pull.number, yielding));
    const known = yielding.size;
    for (const rival of new Set(result.holdings?.rivals)) if (await hasYielded(session, rival)) yielding.add(rival);
    if (yielding.size === known) return result;
  }
}

/** One that was merged into our base just now may be missing from the tip that we read, so it keeps its claim. */
async function hasYielded({ services, pull }: Session, number: number): Promise<boolean> {
  const rival = await unless([404], readPull(services.client, number));
  return !rival || rival.state === 'closed' || (rival.state === 'merged' && rival.baseBranch !== pull.baseBranch);
}

/** A run that could not tag everything gives nothing back, since the next one may need it. */
function claimsAfter({ holdings, changes, details, findings }: Result, held: Claims): Claims {
  if (!holdings) return held;
  const current = changes.length > 0 ? holdings.planned : holdings.present;
  const isComplete = details.sync && details.tags && !details.pending && !findings.some(isError);
  return isComplete ? current : new Map([...held, ...current]);
}
