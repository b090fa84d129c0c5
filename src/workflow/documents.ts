import { readSpec } from '../feature-spec/read-spec.ts';
import { type Finding, isError } from '../plan/finding.ts';
import { analysePlan } from '../tasks/analyse-plan.ts';
import { readPlan } from '../tasks/read-plan.ts';
import type { TaskPlan } from '../tasks/task.ts';
import type { Documents } from './issue-branch.ts';
import type { State } from './state.ts';

export interface UnderstoodPlan {
  plan: TaskPlan;
  analysis: ReturnType<typeof analysePlan>;
  findings: Finding[];
}

export function understandPlan({ paths }: State, documents: Documents): UnderstoodPlan {
  const { plan, findings } = readPlan(paths.plan, documents.plan?.text ?? '');
  const analysis = analysePlan(paths.plan, plan, documents.spec && readSpec(paths.spec, documents.spec.text));
  return { plan, analysis, findings: [...findings, ...analysis.findings] };
}

export function isSoundPlan(state: State, documents: Documents): boolean {
  return !understandPlan(state, documents).findings.some(isError);
}
