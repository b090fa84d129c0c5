import { createColors } from 'picocolors';
import { activityOf } from '../commands/activity.ts';
import type { Result } from '../commands/command.ts';
import type { Severity } from '../plan/catalog.ts';
import { type Finding, isError } from '../plan/finding.ts';
import type { FileChange } from '../plan/plan.ts';
import { patchOf } from '../report/patch.ts';
import { syncTables, tagTables } from '../report/tables.ts';
import { countFindings } from '../report/verdict.ts';
import { plural } from '../text/phrases.ts';
import type { Table } from '../text/table.ts';
import { renderProjectDiff } from './terminal-diff.ts';
import { type Colours, printable, widthOf } from './terminal-style.ts';

export interface Display {
  colour: boolean;
  /** How the command's changes were treated. */
  mode: 'written' | 'dry-run' | 'read-only';
}

export function renderResult(result: Result, { colour, mode }: Display): string {
  const colours = createColors(colour);
  const { findings, changes, details } = result;
  const tables =
    mode === 'read-only'
      ? [...syncTables(details.sync).slice(0, 1), ...(details.waves ? (result.tables ?? []) : [])]
      : [...describedWork(result), ...tagTables(details.tags), ...(result.tables ?? [])];
  const sections = [
    ...tables.map((table) => renderTable(table, colours)),
    details.diff ? renderProjectDiff(details.diff, colours) : '',
    renderChanges(result, colours),
    mode === 'dry-run' ? renderDiff(changes, colours) : '',
    findings.map((finding) => renderFinding(finding, colours)).join('\n'),
    renderVerdict(result, mode, colours),
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}

/** After an error nothing is written, and tables of what was done would mislead. */
function describedWork({ findings, details }: Result): Table[] {
  return syncTables(details.sync).slice(0, findings.some(isError) ? 2 : undefined);
}

function renderTable({ title, head, rows }: Table, { bold, dim, red, green }: Colours): string {
  const widths = head.map((name, column) =>
    rows.reduce((most, row) => Math.max(most, widthOf(row[column] ?? '')), name.length),
  );
  const paint = (cell: string): string =>
    cell === 'FAIL' ? red(cell) : cell === 'PASS' ? green(cell) : printable(cell);
  const line = (cells: string[]): string =>
    `  ${cells.map((cell, column) => paint(cell) + ' '.repeat((widths[column] ?? 0) - widthOf(cell))).join('  ')}`.trimEnd();
  return [bold(printable(title)), dim(line(head)), ...rows.map(line)].join('\n');
}

function renderChanges(result: Result, { bold, green, cyan, dim }: Colours): string {
  if (result.changes.length === 0) return '';
  const lines = activityOf(result).flatMap(({ path, kind, steps }) => [
    `  ${kind === 'create' ? green(kind) : cyan(kind)} ${printable(path)}`,
    ...steps.map((step) => dim(`         ${printable(step)}`)),
  ]);
  return [bold('Changes'), ...lines].join('\n');
}

function renderDiff(changes: readonly FileChange[], { bold, cyan, green, red }: Colours): string {
  const paint = (line: string): string => {
    if (/^(?:diff --git|new file|--- ["a/]|\+\+\+ ["b])/.test(line)) return bold(line);
    if (line.startsWith('@@')) return cyan(line);
    return line.startsWith('+') ? green(line) : line.startsWith('-') ? red(line) : line;
  };
  // The CR of a CRLF file stays, or git would not apply the diff.
  return patchOf(changes)
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => (line.endsWith('\r') ? `${paint(printable(line.slice(0, -1)))}\r` : paint(printable(line))))
    .join('\n');
}

function renderFinding({ file, line, severity, code, message }: Finding, colours: Colours): string {
  const paint: Record<Severity, (text: string) => string> = {
    error: colours.red,
    warning: colours.yellow,
    notice: colours.cyan,
  };
  return `${colours.bold(`${printable(file)}:${line}`)}  ${paint[severity](severity)}  ${colours.dim(code)}\n  ${printable(message)}`;
}

function renderVerdict({ ok, findings, changes }: Result, mode: Display['mode'], { green, red }: Colours): string {
  const files = plural(changes.length, 'file');
  const outcomes = {
    'read-only': '',
    'dry-run': changes.length > 0 ? ` Dry run: ${files} would change.` : ' Dry run: nothing would change.',
    written:
      changes.length > 0 ? ` Wrote ${files}.` : ` Nothing ${findings.some(isError) ? 'was written' : 'to change'}.`,
  };
  return `${ok ? green('Passed') : red('Failed')} with ${countFindings(findings)}.${outcomes[mode]}`;
}
