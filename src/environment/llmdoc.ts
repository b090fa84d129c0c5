import * as z from 'zod';
import type { Agent } from '../agents/agent.ts';
import { ask } from '../agents/ask.ts';
import { prompts } from '../agents/prompts.ts';
import { type Finding, finding, Refusal, topOf } from '../plan/finding.ts';
import type { FileChange } from '../plan/plan.ts';

const PAGE_PATH = /^llmdoc\/(?:[a-z\d][a-z\d-]*\/){0,3}[a-z\d][a-z\d-]*\.md$/;

const answerSchema = z.object({
  pages: z
    .array(z.object({ path: z.string().regex(PAGE_PATH), content: z.string().min(1).max(50_000) }))
    .max(20)
    .refine((pages) => pages.some(({ path }) => path === 'llmdoc/index.md'), 'llmdoc/index.md is missing')
    .refine((pages) => new Set(pages.map(({ path }) => path)).size === pages.length, 'a path is used twice'),
});

export interface Llmdoc {
  changes: FileChange[];
  findings: Finding[];
  costUsd?: number;
}

/** Has the agent describe the project, read-only. Work can go on without that, so a poor answer is only a warning. */
export async function generateLlmdoc(agent: Agent, cwd: string, signal?: AbortSignal): Promise<Llmdoc> {
  try {
    const { value, costUsd } = await ask(agent, {
      prompt: prompts.render('llmdoc.md'),
      cwd,
      schema: answerSchema,
      signal,
    });
    const changes = value.pages.map(
      ({ path, content }): FileChange => ({ path, kind: 'create', after: Buffer.from(`${content.trimEnd()}\n`) }),
    );
    return { changes, findings: [], costUsd };
  } catch (error) {
    if (!(error instanceof Refusal) || error.findings[0]?.code !== 'AGENT_FAILED') throw error;
    const message = `${error.message} To go without llmdoc/, set "llmdoc: false".`;
    return { changes: [], findings: [finding('LLMDOC_NOT_WRITTEN', topOf('llmdoc/index.md'), message)] };
  }
}
