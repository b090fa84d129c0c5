import type { Document } from '../documents/document.ts';
import { TIERS, tierOf } from '../documents/headings.ts';
import { type ModuleFileKind, readParts } from '../documents/module-layout.ts';
import type { ModuleList } from '../documents/module-list.ts';
import type { Heading } from '../markdown/blocks.ts';
import { type Finding, finding } from '../plan/finding.ts';
import { quoted } from '../text/phrases.ts';
import { newLines } from '../text/source-text.ts';
import { compareModules, type ModuleDifferences } from './compare-modules.ts';
import { type Move, moveModules } from './deprecation.ts';
import { addExtendedSections, addTestSubsections } from './missing-sections.ts';
import { appendModules } from './placement.ts';
import { scaffolds } from './scaffolds.ts';

export interface FileSummary {
  path: string;
  status: 'created' | 'updated' | 'unchanged';
  sectionsAdded: string[];
  modulesAdded: string[];
  modulesDeprecated: string[];
  modulesRestored: string[];
  testSubsectionsAdded: string[];
}

export interface SyncedFile {
  document: Document;
  summary: FileSummary;
  findings: Finding[];
}

/** Brings a PRD.md or BUG.md in line with the modules of CLAUDE.md. An empty file is scaffolded by the same steps. */
export function syncModuleFile(
  original: Document,
  kind: ModuleFileKind,
  application: string,
  list: ModuleList,
): SyncedFile {
  const parts = readParts(original, kind);
  const absentTiers = TIERS.filter((tier) => !parts.some((part) => part.kind === tier));
  const misplacedTier = original.sections.find(({ heading }) =>
    absentTiers.some((tier) => tier === tierOf(heading)),
  )?.heading;
  if (misplacedTier) {
    const message = `The modules here were not synced, because ${quoted(misplacedTier.text)} is not a "#" heading. Make tiers "#" and modules "##".`;
    const findings = [finding('UNRECOGNISED_FORMAT', original.placeOf(misplacedTier.line), message)];
    return { document: original, summary: unchanged(original), findings };
  }

  const differences = compareModules(parts, list);
  const namesMoved = (direction: Move['direction']): string[] =>
    differences.moves.filter((move) => move.direction === direction).map(({ module }) => module.name);
  const summary: FileSummary = {
    ...unchanged(original),
    modulesAdded: differences.missing.map(({ name }) => name),
    modulesDeprecated: namesMoved('deprecate'),
    modulesRestored: namesMoved('restore'),
  };

  let document = original.isEmpty
    ? original.fill(scaffolds.opening[kind]({ application }))
    : moveModules(original, kind, differences.moves);
  for (const tier of TIERS) {
    const missing = differences.missing.filter((module) => module.tier === tier);
    const blocks = missing.map(({ name }) => newLines(scaffolds.module[kind]({ name })));
    if (blocks.length > 0 || original.isEmpty) document = appendModules(document, kind, tier, blocks);
  }
  if (kind === 'PRD.md') {
    const sections = addExtendedSections(document);
    const tests = addTestSubsections(sections.document);
    document = tests.document;
    summary.sectionsAdded = sections.added;
    summary.testSubsectionsAdded = tests.added.map(({ name }) => name);
  }
  if (document !== original) summary.status = original.isEmpty ? 'created' : 'updated';
  const misplaced = differences.misplaced.map((heading) => explainMisplacement(original, heading));
  // BUG.md would only repeat what is said about the PRD.
  const notices = kind === 'PRD.md' ? noticesOf(original, differences) : [];
  return { document, summary, findings: [...misplaced, ...notices] };
}

function explainMisplacement(document: Document, { text, line }: Heading): Finding {
  const message = `The module ${quoted(text)} was not synced. Make it a "##" heading below "# System Module" or "# Business Module".`;
  return finding('UNRECOGNISED_FORMAT', document.placeOf(line), message);
}

function unchanged({ path }: Document): FileSummary {
  return {
    path,
    status: 'unchanged',
    sectionsAdded: [],
    modulesAdded: [],
    modulesDeprecated: [],
    modulesRestored: [],
    testSubsectionsAdded: [],
  };
}

function noticesOf(document: Document, { missing, moves, doubtful }: ModuleDifferences): Finding[] {
  const notices = doubtful.map(({ module, doubt }) =>
    finding(
      'DEPRECATION_SKIPPED',
      document.placeOf(module.heading.line),
      `${quoted(module.name)} is not a listed module, but was not deprecated: ${doubt}`,
    ),
  );
  const [removed, ...otherRemovals] = moves.filter(({ direction }) => direction === 'deprecate');
  const [added, ...otherAdditions] = missing;
  if (removed && added && otherRemovals.length + otherAdditions.length === 0) {
    const { name, heading } = removed.module;
    const message = `Was ${quoted(name)} renamed to ${quoted(added.name)}? One is deprecated and the other starts empty. To keep the requirements together, move them to ${quoted(added.name)} with their IDs.`;
    notices.push(finding('POSSIBLE_RENAME', document.placeOf(heading.line), message));
  }
  return notices;
}
