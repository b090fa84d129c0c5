import * as z from 'zod';
import { CONFIG_PATH } from '../config/schema.ts';
import { finding, Refusal, topOf } from '../plan/finding.ts';
import { truncate } from '../text/phrases.ts';
import { parseJson } from './adapter.ts';
import type { Agent } from './agent.ts';
import { totalCost } from './cost.ts';
import { prompts } from './prompts.ts';

export interface Question<Value> {
  prompt: string;
  cwd: string;
  schema: z.ZodType<Value>;
  signal?: AbortSignal;
}

const MOST_ASKS = 3;
const FENCED_JSON = /^```(?:json)?[ \t]*\r?\n([\s\S]*?)^```/gm;

/** Asks an agent that may only read. An answer that does not fit the schema is sent back, twice at most. */
export async function ask<Value>(
  agent: Agent,
  { prompt, cwd, schema, signal }: Question<Value>,
): Promise<{ value: Value; costUsd?: number }> {
  const { $schema: _, ...jsonSchema } = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
  let rejected: { answer: string; faults: string } | undefined;
  let costUsd: number | undefined;
  for (let asks = 0; asks < MOST_ASKS; asks++) {
    const run = await agent.run({
      prompt: prompts.render('ask.md', { prompt: prompt.trimEnd(), schema: JSON.stringify(jsonSchema), rejected }),
      cwd,
      access: 'read-only',
      // The CLIs take a schema only for an object.
      schema: jsonSchema.type === 'object' ? jsonSchema : undefined,
      signal,
    });
    costUsd = totalCost(costUsd, run.costUsd);
    if (run.outcome !== 'finished')
      throw agentRefusal(run.outcome === 'unavailable' ? 'AGENT_UNAVAILABLE' : 'AGENT_FAILED', run.text);
    const answer = run.structured ?? jsonIn(run.text);
    const parsed = schema.safeParse(answer);
    if (parsed.success) return { value: parsed.data, costUsd };
    rejected = {
      answer: truncate(JSON.stringify(answer) ?? run.text, 100_000),
      faults: answer === undefined ? 'It holds no JSON.' : truncate(z.prettifyError(parsed.error), 4000),
    };
  }
  const faults = truncate(rejected?.faults.replace(/\s+/g, ' ') ?? '', 300);
  throw agentRefusal(
    'AGENT_FAILED',
    `The agent gave no usable answer in ${MOST_ASKS} tries (${faults}). Try again, or with another model.`,
  );
}

export function agentRefusal(code: 'AGENT_UNAVAILABLE' | 'AGENT_FAILED', message: string): Refusal {
  return new Refusal(finding(code, topOf(CONFIG_PATH), message));
}

/** Models wrap their JSON in a fence or in a sentence, whatever they are told. */
function jsonIn(text: string): unknown {
  const fenced = [...text.matchAll(FENCED_JSON)].map(([, json = '']) => json).reverse();
  const braced = text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1);
  return [text, ...fenced, braced].map(parseJson).find((value) => value !== undefined);
}
