import type { ProjectDiff } from '../history/project-diff.ts';
import type { RequirementChange } from '../history/requirement-diff.ts';
import { contrast, countDiff, groupDiff, mermaidOf } from '../report/diff-view.ts';
import { type Colours, printable } from './terminal-style.ts';

export function renderProjectDiff(diff: ProjectDiff, colours: Colours): string {
  const { bold, dim } = colours;
  const lines = [`${bold('Since the base:')} ${countDiff(diff) || 'no requirement changed'}`];
  for (const { name, moduleLines, modules } of groupDiff(diff)) {
    lines.push('', bold(printable(name)), ...moduleLines.map((line) => `  ${printable(line)}`));
    for (const module of modules) {
      lines.push(
        `  ${bold(printable(module.name))}`,
        module.changes.flatMap((change) => renderChange(change, colours)).join('\n'),
      );
    }
  }
  if (diff.dependencies.length > 0) lines.push('', bold('Dependencies, in Mermaid'), dim(mermaidOf(diff.dependencies)));
  return lines.join('\n');
}

function renderChange(change: RequirementChange, { cyan, dim, green, red }: Colours): string[] {
  const { kind, id = '(no ID)', version = '', from, text } = change;
  const title =
    `    ${cyan(kind)} ${id} ${dim(printable([version, from && `from ${from}`].filter(Boolean).join(' ')))}`.trimEnd();
  const block = (sign: string, [first = '', ...details]: string[]): string =>
    [`      ${sign} ${printable(first)}`, ...details.map((line) => `      ${sign}   - ${printable(line)}`)].join('\n');
  if (kind !== 'reworded')
    return [title, block(' ', text.split('\n').slice(0, kind === 'added' || kind === 'amended' ? undefined : 1))];
  const { before, after } = contrast(change);
  return [title, red(block('-', before)), green(block('+', after))];
}
