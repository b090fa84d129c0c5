import type { Result } from '../commands/command.ts';
import type { Delivery } from '../dispatch/delivery.ts';
import { failureOutputs } from '../dispatch/report.ts';
import { templates } from '../dispatch/templates.ts';
import { toJson } from '../report/json.ts';
import type { CommonOptions, Host } from './execute.ts';
import { renderResult } from './terminal.ts';
import { printable, wantsColour } from './terminal-style.ts';

export interface RunOutcome {
  result: Result;
  /** The command's own keys for `--json`. */
  keys?: object;
  ran?: { delivery: Delivery; isWritten: boolean; folder: string };
}

const OUTPUT_LINES = 20;

export function printOutcome(host: Host, { result, keys = {}, ran }: RunOutcome, options: CommonOptions): void {
  if (options.json) {
    host.print(`${JSON.stringify(toJson(result.ok, result.findings, result.changes, keys), null, 2)}\n`);
    return;
  }
  const colour = wantsColour(host.env, host.isTerminal);
  const summary = renderResult(result, { colour, mode: options.dryRun ? 'dry-run' : 'written' });
  host.print(ran ? `\n${summary}${nextSteps(ran)}` : summary);
}

function nextSteps({ delivery, isWritten, folder }: NonNullable<RunOutcome['ran']>): string {
  const text = templates.render('next-steps.txt', {
    ...delivery,
    isWritten,
    folder,
    commitLines: delivery.commitMessage.trimEnd().split('\n'),
    outputs: failureOutputs(delivery).map(({ title, output }) => ({
      title,
      lines: output.split(/\r?\n/).slice(-OUTPUT_LINES),
    })),
  });
  return text
    .split('\n')
    .map((line) => printable(line.trimEnd()))
    .join('\n');
}
