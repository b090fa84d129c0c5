import chalk from 'chalk';
import Table from 'cli-table3';

export function toTable(head: string[], rows: string[][]): string {
  const table = new Table({ head: head.map((label) => chalk.bold(label)), style: { head: [], border: [], compact: true } });
  table.push(...rows);
  return table.toString();
}
