import { posix } from 'node:path';
import { loadDocument } from '../documents/load-document.ts';
import { readText } from '../environment/checks.ts';
import { readSpec } from '../feature-spec/read-spec.ts';
import { type Finding, finding, isError, type Place, Refusal, topOf } from '../plan/finding.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { analysePlan } from '../tasks/analyse-plan.ts';
import { locateSpec } from '../tasks/locate-spec.ts';
import { readPlan } from '../tasks/read-plan.ts';
import type { PlanFile, SpecFile } from './run.ts';

export interface LoadedPlan {
  plan: PlanFile;
  spec?: SpecFile;
  waves: number[][];
  /** Warnings and notices about the plan. */
  findings: Finding[];
}

/** Reads a plan and the spec that it links to, or that lies beside it. Refuses a plan with an error. */
export async function loadPlan(snapshot: Snapshot, file: string): Promise<LoadedPlan> {
  const { path, text } = await requireText(
    snapshot,
    file,
    topOf(file),
    'There is no such plan. Check its path, or make one with "reqwright plan new".',
  );
  const read = readPlan(path, text);
  const spec = await loadSpec(snapshot, path, read.plan.specLink);
  const analysis = analysePlan(path, read.plan, spec?.parsed);
  const findings = [...read.findings, ...analysis.findings];
  if (findings.some(isError)) throw new Refusal(...findings);
  return { plan: { ...read.plan, path }, spec, waves: analysis.waves, findings };
}

async function loadSpec(snapshot: Snapshot, plan: string, link: string | undefined): Promise<SpecFile | undefined> {
  const file = (await locateSpec(snapshot, plan, link)) ?? (link && posix.join(posix.dirname(plan), link));
  if (!file || file === plan) return undefined;
  const { path, text } = await requireText(
    snapshot,
    file,
    topOf(plan),
    `Its spec, ${file}, is not there. Correct the link.`,
  );
  return { path, text, parsed: readSpec(path, text) };
}

async function requireText(
  snapshot: Snapshot,
  file: string,
  place: Place,
  ifMissing: string,
): Promise<{ path: string; text: string }> {
  const document = await loadDocument(snapshot, file, /./);
  const text = document && (await readText(snapshot, document.path));
  if (!document || text === undefined) throw new Refusal(finding('CANNOT_RUN', place, ifMissing));
  return { path: document.path, text };
}
