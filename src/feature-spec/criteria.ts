import { isPlaceholder } from '../documents/none.ts';
import { isStruck } from '../markdown/inline.ts';
import { chain, commandIn, commandsInFence } from './commands.ts';
import type { Criterion } from './criterion.ts';
import { allParts, cellUnder, isGroup, isHeading, type Part } from './parts.ts';

const GAP = /^(?:not (?:yet )?(?:stated|specified|defined|decided)|to be (?:decided|determined|defined|written))\b/i;
const STEP = /^(?:given|when|then|and|steps?|expect\w*|command|run|input|result)\b/i;

/** "None", "TBD", or our own note that the request left this open. */
export function saysNothing(text: string): boolean {
  return isPlaceholder(text) || GAP.test(text);
}

/** The things to confirm that are listed below a part. */
export function criteriaBelow({ children }: Part): Criterion[] {
  const hasList = children.some((child) => child.kind !== 'paragraph' || child.children.length > 0);
  return children.flatMap((child) => {
    // Prose beside a list introduces it.
    const isIntroduction = hasList && child.kind === 'paragraph' && child.children.length === 0;
    return isIntroduction && !commandIn(child.raw) ? [] : criteriaOf(child);
  });
}

export function criteriaOf(part: Part): Criterion[] {
  const { kind, raw, line, children } = part;
  if (kind === 'code') {
    const commands = commandsInFence(raw).map(({ command, offset }) => ({
      text: command,
      command,
      line: line + offset,
    }));
    const scenarios = raw
      .split('\n')
      .flatMap((text, at) => (/^\s*Scenario\b/.test(text) ? [{ text: text.trim(), line: line + at }] : []));
    return [...commands, ...scenarios];
  }
  const isScenario = children.length > 0 && children.every((child) => child.kind === 'code' || STEP.test(child.text));
  if (isHeading(part) || (isGroup(part) && !(kind === 'item' && isScenario) && !commandIn(raw)))
    return criteriaBelow(part);
  if (saysNothing(raw) || isStruck(raw)) return [];
  const [fences, prose] = [true, false].map((isCode) =>
    allParts(part).filter((each) => (each.kind === 'code') === isCode),
  );
  const text = (prose ?? []).map((each) => each.raw).join(' ');
  const fenced = (fences ?? []).flatMap((fence) => commandsInFence(fence.raw).map(({ command }) => command));
  return [{ text, command: chain(fenced) ?? commandIn(commandColumn(part) ?? text), line }];
}

/** In a table, the command and what is expected of it stand in columns of their own. */
function commandColumn(row: Part): string | undefined {
  const command = cellUnder(row, /command|^(?:run|how)\b/);
  if (!command?.raw) return undefined;
  const expected = cellUnder(row, /expect|result|outcome/)?.raw ?? '';
  return `${command.raw.includes('`') ? `Run ${command.raw}` : `\`${command.raw}\``} ${expected}`;
}
