import { dollars } from '../agents/cost.ts';
import { environmentTable } from '../environment/inspect-environment.ts';
import { isError } from '../plan/finding.ts';
import type { Table } from '../text/table.ts';
import type { Delivery } from './delivery.ts';
import { templates } from './templates.ts';

export function deliveryTables({ tasks, costUsd, results }: Delivery): Table[] {
  const tables = [
    {
      title: costUsd === undefined ? 'Tasks' : `Tasks (${dollars(costUsd)} in all)`,
      head: ['Task', 'Title', 'Status', 'Retries', 'Cost'],
      rows: tasks.map((task) => [
        String(task.number),
        task.title,
        task.status.replace('-', ' '),
        String(task.retries),
        dollars(task.costUsd),
      ]),
    },
    {
      title: 'Checks on the combined result',
      head: ['From', 'Result', 'Command'],
      rows: results.map(({ source, command, status }) => [
        source,
        status.replace('-', ' '),
        command.replace(/\s*\n\s*/g, '; '),
      ]),
    },
  ];
  return tables.filter(({ rows }) => rows.length > 0);
}

/** The output of each command that failed, under a title. */
export function failureOutputs({ tasks, results }: Delivery): { title: string; output: string }[] {
  return [
    ...tasks.map(({ number, output }) => ({ title: `task ${number}`, output })),
    ...results.map(({ command, output }) => ({ title: command, output })),
  ].flatMap(({ title, output }) => (output ? [{ title, output }] : []));
}

/** As Markdown that is safe to post on GitHub. It is not cut to any length. */
export function renderReport(delivery: Delivery): string {
  return templates.render('report.md', {
    ...delivery,
    tables: deliveryTables(delivery),
    environment: environmentTable(delivery.environment),
    errors: delivery.findings.filter(isError),
    review: delivery.findings.filter((each) => !isError(each) && each.code !== 'TASK_PAUSED'),
    outputs: failureOutputs(delivery),
  });
}
