export const START_LABEL = 'reqwright';
export const PLAN_LABEL = 'reqwright:plan';
export const PHASE_LABEL_PREFIX = 'reqwright:phase:';

export const AGENT_WORKFLOW = 'reqwright-agent.yml';

export function issueBranch(issue: number): string {
  return `reqwright/issue-${issue}`;
}

export function issueOfRef(ref: string): number | undefined {
  return Number(/^refs\/heads\/reqwright\/issue-(\d+)$/.exec(ref)?.[1]) || undefined;
}

/** The agent workflow's `run-name`, which is how a job's runs are found. */
export function runTitle(issue: number | string, job: number | string): string {
  return `Reqwright issue ${issue}, job ${job}`;
}

export function jobOfRunTitle(title: string): { issue: number; jobId: number } | undefined {
  const [, issue, job] = /^Reqwright issue (\d+), job (\d+)$/.exec(title) ?? [];
  return issue ? { issue: Number(issue), jobId: Number(job) } : undefined;
}
