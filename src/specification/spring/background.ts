import { constantCase, kebabCase } from 'change-case';
import { slugOf } from '../../blueprint/names.ts';
import type { Intent } from '../../blueprint/requirement.ts';
import { affirming } from '../evidence.ts';
import { BATCHED, PARTITIONED, SCHEDULED, type Selection } from './components.ts';
import { cronOf } from './cron.ts';
import { type Ledger, wholeText } from './ledger.ts';
import { camel, pascal } from './names.ts';
import type { ModulePlan, Quote } from './plan.ts';

export interface Job {
  stem: string;
  /** Unique in the application. */
  name: string;
  /** The properties that hold its settings, for a job that is timed and one that is a batch. */
  cron?: string;
  chunkSize?: string;
  isPartitioned: boolean;
  rules: Quote[];
}

/** What a module does away from its pages. */
export interface Background {
  jobs: Job[];
  consumes: Quote[];
  publishes: Quote[];
  /** The leaves under `app.<module>`. */
  settings: { name: string; key: string; envName: string; value: string; type: string }[];
}

const QUEUE = /\b(?:rabbit ?mq|amqp|(?:message|event) (?:queue|broker|bus)s?)\b/i;
const INBOUND = /\b(?:consum|receiv|listen|subscrib|arriv|incoming|inbound)\w*|\bfrom\b.{0,40}\bqueue/i;
const OUTBOUND = /\b(?:publish|sen[dt]|push|emit|forward|outgoing|outbound)\w*/i;
const CHUNK = /\b(\d{1,6}) (?:rows|records|items)\b/;
const USUAL = { chunk: '100', cron: '0 0 0 * * ?' };

export function planBackground(home: ModulePlan, selection: Selection, ledger: Ledger): Background {
  const { slug, requirements } = home.module;
  const [jobs, settings]: [Job[], Background['settings']] = [[], []];
  const setting = (name: string, value: string, type = 'String'): string => {
    settings.push({ name, key: kebabCase(name), envName: constantCase(`app ${slug} ${name}`), value, type });
    return name;
  };
  const live = requirements.filter(({ category }) => category !== 'test' && category !== 'reference');
  const rulesSayBatch = live.some((intent) => intent.category !== 'story' && says(intent, BATCHED));
  for (const intent of live) {
    const text = wholeText(intent);
    const isPartitioned = selection.partitioning && says(intent, PARTITIONED);
    const isBatch =
      isPartitioned || (selection.batch && says(intent, BATCHED) && !(intent.category === 'story' && rulesSayBatch));
    const cron = cronOf(text);
    // A batch job that names no time is started by a method, not by the clock.
    const isTimed = selection.scheduling && says(intent, SCHEDULED) && (!isBatch || cron !== undefined);
    if (!isTimed && !isBatch) continue;
    const stem = home.types.claim(pascal(slugOf(intent.id ?? `task ${jobs.length + 1}`, 'task')));
    const name = camel(`${slug}-${stem}`);
    jobs.push({
      stem,
      name,
      isPartitioned,
      cron: isTimed ? setting(camel(`${stem}-cron`), cron ?? USUAL.cron) : undefined,
      chunkSize: isBatch
        ? setting(camel(`${stem}-chunk-size`), CHUNK.exec(text)?.[1] ?? USUAL.chunk, 'int')
        : undefined,
      rules: ledger.quotes([intent.key]),
    });
    if (isBatch) ledger.leave(home, `${stem}Batch`, 'batch', [intent.key], { isTimed, name });
    else ledger.leave(home, `${stem}Job.executeInternal`, 'job', [intent.key]);
    if (isTimed) ledger.assume(home, 'schedule', { where: `${stem}Job`, cron });
  }
  const messages = selection.messaging ? live.filter((intent) => says(intent, QUEUE)) : [];
  const [inbound = [], outbound = []] = [INBOUND, OUTBOUND].map((way) =>
    messages.filter((intent) => says(intent, way)).map(({ key }) => key),
  );
  if (inbound.length > 0) {
    setting('queue', `${slug}.inbound`);
    ledger.leave(home, `${home.stem}Consumer.receive`, 'consumer', inbound);
  }
  if (outbound.length > 0) {
    setting('routingKey', `${slug}.outbound`);
    ledger.leave(home, `${home.stem}Publisher.publish`, 'publisher', outbound);
  }
  return { jobs, settings, consumes: ledger.quotes(inbound), publishes: ledger.quotes(outbound) };
}

function says(intent: Intent, pattern: RegExp): boolean {
  return affirming([{ text: wholeText(intent), source: intent.key }], pattern) !== undefined;
}
