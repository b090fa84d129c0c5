import traceabilityTemplate from '../../templates/specification/shared/traceability.md.hbs';
import type { Detail, Intent, Removal } from '../blueprint/requirement.ts';
import { template } from '../templating/template.ts';

const render = template(traceabilityTemplate);

const GROUPS: [Intent['category'], string][] = [
  ['story', 'User stories'],
  ['nfr', 'Non-functional requirements'],
  ['constraint', 'Constraints'],
  ['reference', 'References'],
  ['test', 'Tests'],
];

/**
 * The `###` subsections of a SPEC.md's traceability: every live requirement with its version and updates, then those
 * removed. `servedBy` gives Markdown for each method, rule or screen that serves one.
 */
export function renderTraceability(
  module: { requirements: readonly Intent[]; removed: readonly Removal[] },
  servedBy: (intent: Intent) => string[],
): string {
  const groups = GROUPS.map(([category, title], index) => ({
    title,
    isAlwaysShown: index < 3,
    rows: module.requirements
      .filter((intent) => intent.category === category)
      .map((intent) => ({
        ...intent,
        details: flatten(intent.details),
        updates: intent.updates.map(({ version, text, details }) => ({
          version,
          lines: [text, ...flatten(details)].filter(Boolean),
        })),
        servedBy: servedBy(intent).map((markdown) => markdown.replace(/(?<!\\)\|/g, '\\|')),
      })),
  }));
  return render({
    groups: groups.filter(({ rows, isAlwaysShown }) => isAlwaysShown || rows.length > 0),
    removed: module.removed,
  });
}

function flatten(details: readonly Detail[]): string[] {
  return details.map(({ text, details: below }) => (below.length > 0 ? `${text} ${flatten(below).join('; ')}` : text));
}
