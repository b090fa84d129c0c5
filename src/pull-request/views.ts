import { markdownTable } from 'markdown-table';
import type { ProjectDiff } from '../history/project-diff.ts';
import type { RequirementChange } from '../history/requirement-diff.ts';
import { defuse, escapeMarkdown } from '../markdown/escape.ts';
import type { Severity } from '../plan/catalog.ts';
import type { Finding } from '../plan/finding.ts';
import type { FileChange } from '../plan/plan.ts';
import { CLI_COMMAND } from '../release.ts';
import { contrast, countDiff, groupDiff, mermaidOf } from '../report/diff-view.ts';
import { isPatchable, patchOf } from '../report/patch.ts';
import { truncate } from '../text/phrases.ts';
import type { Table } from '../text/table.ts';
import type { Execution } from './carry-out.ts';
import type { OwnCommit } from './commit-message.ts';

/** How much of each list, and of a patch, a rendering may show. */
export interface Allowance {
  rows: number;
  patchLength: number;
}

const ICONS: Record<Severity, string> = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const BLANK_RUN_OR_FENCE = /^(`{3,})\w*\n[\s\S]*?^\1$|\n{3,}/gm;
const MARKER_ROOM = 100;
const LONGEST_TEXT = 500;
const MOST_SUB_BULLETS = 12;

/** Renders with less and less detail until the text fits. With no rows at all, it is a few lines long. */
export function fitWithin(length: number, render: (allowance: Allowance) => string): string {
  const room = length - MARKER_ROOM;
  for (let share = 1; ; share /= 2) {
    const allowance = { rows: Math.floor((length / 60) * share), patchLength: Math.floor(length * share) };
    const text = `${render(allowance)
      .replace(BLANK_RUN_OR_FENCE, (match, fence) => (fence ? match : '\n\n'))
      .trim()}\n`;
    if (text.length <= room || allowance.rows === 0) return truncate(text, room);
  }
}

export function findingsView(findings: readonly Finding[], treeUrl: string, { rows }: Allowance): object {
  return {
    rows: findings.slice(0, rows).map(({ severity, code, file, line, message }) => ({
      icon: ICONS[severity],
      code,
      where: `${truncate(file, 120)}:${line}`,
      url: `${treeUrl}/${file.split('/').map(encodeSegment).join('/')}?plain=1#L${line}`,
      message: truncate(message, LONGEST_TEXT * 2),
    })),
    omitted: Math.max(findings.length - rows, 0),
  };
}

/** Our commit, and what became of the changes of `execution` that are not in it. */
export function deliveryView(
  commit: OwnCommit | undefined,
  execution: Execution | undefined,
  repositoryUrl: string,
  allowance: Allowance,
): object {
  const delivery = execution?.delivery;
  const isStranded = delivery?.kind === 'withheld' || delivery?.kind === 'blocked';
  return {
    ...delivery,
    commit: commit && {
      short: commit.sha.slice(0, 7),
      url: `${repositoryUrl}/commit/${commit.sha}`,
      steps: commit.steps.slice(0, allowance.rows),
    },
    proposal: delivery?.kind === 'proposed' && delivery.pull,
    patch: isStranded && execution && patchView(execution.result.changes, execution.words, allowance),
  };
}

export function diffView(diff: ProjectDiff | undefined, { rows }: Allowance): object | undefined {
  const count = diff && countDiff(diff);
  if (!diff || !count) return undefined;
  // First IDs for old requirements are the least news, so they are the first to be left out.
  const ranked = diff.requirements.toSorted((a, b) => Number(a.kind === 'tagged') - Number(b.kind === 'tagged'));
  const shown = new Set(ranked.slice(0, rows));
  const modules = diff.modules.slice(0, rows);
  return {
    count,
    applications: groupDiff({ requirements: diff.requirements.filter((change) => shown.has(change)), modules }).map(
      (application) => ({
        ...application,
        name: truncate(application.name, 120),
        modules: application.modules.map(({ name, changes }) => ({
          name: truncate(name, 120),
          changes: changes.map(changeView),
        })),
      }),
    ),
    omitted: diff.requirements.length - shown.size + diff.modules.length - modules.length,
    graph: diff.dependencies.length > 0 && rows > 0 ? mermaidOf(diff.dependencies) : undefined,
    isShort: diff.requirements.length <= 10,
  };
}

function patchView(changes: readonly FileChange[], words: string, { patchLength }: Allowance): object {
  const patch = changes.every(isPatchable) ? patchOf(changes) : undefined;
  return {
    files: changes.length,
    text: patch !== undefined && patch.length <= patchLength ? patch : undefined,
    // A browser drops carriage returns when text is copied.
    hasCarriageReturns: patch?.includes('\r'),
    command: `${CLI_COMMAND} ${truncate(words, 200).replaceAll('`', '')}`,
  };
}

export function tablesView(tables: readonly Table[], { rows }: Allowance): { title: string; table: string }[] {
  const cell = (text: string): string => defuse(escapeMarkdown(truncate(text, LONGEST_TEXT * 2)));
  return tables.slice(0, Math.floor(rows / 10)).map(({ title, head, rows: body }) => ({
    title: truncate(title, 120),
    table: markdownTable([head, ...body.slice(0, rows).map((row) => row.map(cell))], { alignDelimiters: false }),
  }));
}

function changeView(change: RequirementChange): object {
  const { kind, id, version, from, text } = change;
  const isNews = kind === 'added' || kind === 'amended';
  const { before, after } =
    kind === 'reworded' ? contrast(change) : { before: [], after: text.split('\n').slice(0, isNews ? undefined : 1) };
  const isStruck = kind === 'struck' || kind === 'removed';
  return {
    kind: kind[0]?.toUpperCase() + kind.slice(1),
    id,
    version,
    from: from && truncate(from, 200),
    before: linesView(before),
    after: linesView(isStruck ? after.map((line) => line.replaceAll('~~', '')) : after),
    isStruck,
  };
}

function linesView(lines: readonly string[]): string[] {
  const shown = lines
    .slice(0, MOST_SUB_BULLETS + 1)
    .map((line, index) => (index > 0 ? '• ' : '') + truncate(line, LONGEST_TEXT));
  return lines.length > shown.length ? [...shown, '…'] : shown;
}

function encodeSegment(segment: string): string {
  return encodeURIComponent(segment).replaceAll('(', '%28').replaceAll(')', '%29');
}
