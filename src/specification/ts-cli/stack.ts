import { buildCli } from '../../blueprint/cli/build-cli.ts';
import { fingerprint } from '../../generation/generator.ts';
import { finding, Refusal, topOf } from '../../plan/finding.ts';
import { type Decision, determinationTable, determine } from '../determination.ts';
import { dossierOf } from '../evidence.ts';
import type { SpecificationStack } from '../stack.ts';
import { commandSpecification } from './command-specification.ts';
import { componentRules, type Selection } from './components.ts';
import { type Outline, outlineSchema, withEntry } from './outline.ts';
import { rootSpecification } from './root-specification.ts';

export const tsCliStack: SpecificationStack = async ({ project, application, version, overrides }) => {
  const cli = await buildCli(project, application, version);
  const { modules, ...identity } = cli;
  const dossier = dossierOf(project, application, modules);
  const determined = determine(componentRules(dossier, cli), overrides).decisions;
  const { requirements: _, ...surroundings } = dossier;
  return {
    unit: 'command',
    units: modules.map(({ name, slug }) => ({ name, slug })),
    inputs: {
      '*': fingerprint([identity, surroundings, overrides.configured]),
      ...Object.fromEntries(modules.map((module) => [module.slug, fingerprint(module)])),
    },
    findings: [],
    render: ({ only, previous }) => {
      const last = only && previous ? readOutline(previous.outline, application.prd.document.path) : undefined;
      const others = last?.entries.some(({ slug }) => slug !== only) ? last.components : [];
      const decisions = determined.map((decision) => keptIfUsed(decision, others));
      const on = Object.fromEntries(decisions.map(({ component, value }) => [component, value === 'yes'])) as Selection;
      const setting = { cli, on, decisions };
      const written = modules
        .filter(({ slug }) => !only || slug === only)
        .map((module) => commandSpecification(module, setting));
      const order = modules.map(({ slug }) => slug);
      const entries = written.reduce((kept, { entry }) => withEntry(kept, entry, order), last?.entries ?? []);
      const components = decisions.filter(({ value }) => value === 'yes').map(({ component }) => component);
      const rows = written.map(({ entry }) => [
        entry.name,
        entry.commands.map(({ command }) => command).join(', ') || '-',
        String(entry.open),
      ]);
      return {
        files: [
          { path: 'SPECIFICATION.md', text: rootSpecification(entries, setting, dossier) },
          ...written.map(({ entry, text }) => ({ path: `${entry.slug}/SPEC.md`, text, module: entry.slug })),
        ],
        outline: { components, entries } satisfies Outline,
        summary: { ...identity, decisions, commands: written.flatMap(({ entry }) => entry.commands) },
        findings: [],
        tables: [
          determinationTable(application.name, decisions),
          { title: `Commands of ${cli.binary}`, head: ['Module', 'Commands', 'Left to implement'], rows },
        ],
      };
    },
  };
};

function readOutline(stored: unknown, prdPath: string): Outline {
  const { data } = outlineSchema.safeParse(stored);
  if (data) return data;
  const message =
    "The specification's manifest does not say what the other commands hold. Generate it once without a command filter.";
  throw new Refusal(finding('UNREADABLE_OUTLINE', topOf(prdPath), message));
}

/** The other commands' code may import what the last run selected. */
function keptIfUsed(decision: Decision, used: readonly string[]): Decision {
  if (decision.value === 'yes' || !used.includes(decision.component)) return decision;
  return {
    ...decision,
    value: 'yes',
    source: undefined,
    reason: 'Kept for the other commands, until a run without a command filter.',
  };
}
