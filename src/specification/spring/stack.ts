import type { Blueprint, Module } from '../../blueprint/blueprint.ts';
import { buildBlueprint } from '../../blueprint/build-blueprint.ts';
import { loadTheme } from '../../design/load-theme.ts';
import { fingerprint } from '../../generation/generator.ts';
import { type Finding, finding, Refusal, topOf } from '../../plan/finding.ts';
import { type Decision, determinationTable, determine } from '../determination.ts';
import { dossierOf } from '../evidence.ts';
import type { SpecificationStack } from '../stack.ts';
import { buildPlan } from './build-plan.ts';
import { selectionOf, springComponents } from './components.ts';
import { factsOf } from './facts.ts';
import { numberMigrations } from './migrations.ts';
import { type Outline, readOutline } from './outline.ts';
import { renderModule } from './render-module.ts';
import { renderRoot, sharedTypes } from './render-root.ts';
import { readTeamMockup, withTeamMockup } from './team-mockup.ts';

export const springStack: SpecificationStack = async ({ project, application, version, overrides }) => {
  const derived = await buildBlueprint(project, application, version);
  const mockup = await readTeamMockup(project, application, derived.blueprint);
  const blueprint = mockup ? withTeamMockup(derived.blueprint, mockup) : derived.blueprint;
  const design = await loadTheme(project, application);
  const dossier = dossierOf(project, application, blueprint.modules);
  const facts = factsOf(project, application, blueprint, dossier);
  const determined = determine(springComponents(dossier), overrides).decisions;
  const slugs = blueprint.modules.map(({ slug }) => slug);
  const roles = blueprint.roles.map(({ slug }) => slug);
  return {
    unit: 'module',
    units: blueprint.modules,
    inputs: {
      '*': fingerprint([facts, roles, design.theme, { ...dossier, requirements: [] }, overrides.configured, mockup]),
      ...Object.fromEntries(
        blueprint.modules.map((module) => [module.slug, fingerprint([module, askedOf(module, blueprint)])]),
      ),
    },
    findings: [...derived.findings, ...design.findings],
    render: ({ only, previous }) => {
      const last = readOutline(previous?.outline);
      const others = only ? (last?.modules.filter(({ slug }) => slug !== only) ?? []) : [];
      const decisions = last && others.length > 0 ? last.decisions : determined;
      const findings = compareDecisions(decisions, determined, application.prd.document.path);
      const selection = selectionOf(Object.fromEntries(decisions.map(({ component, value }) => [component, value])));
      const shared = sharedTypes(facts);
      const plan = buildPlan(blueprint, selection, shared);
      const migrations = numberMigrations(slugs, last?.migrations);
      const context = { plan, facts, selection, shared, migrations, processFlow: dossier.processFlow };
      const rendered = plan.modules
        .filter(({ module }) => !only || module.slug === only)
        .map((home) => renderModule(home, context));
      const entries = rendered.map(({ entry }) => entry);
      const place = ({ slug }: { slug: string }): number => (slugs.includes(slug) ? slugs.indexOf(slug) : slugs.length);
      const modules = [...others, ...entries].sort((a, b) => place(a) - place(b));
      const root = renderRoot({ blueprint, plan, facts, selection, decisions, design, dossier, mockup, modules });
      return {
        files: [
          { path: 'SPECIFICATION.md', text: root },
          ...rendered.map(({ text, entry: { slug } }) => ({ path: `${slug}/SPEC.md`, text, module: slug })),
        ],
        outline: { decisions, migrations, modules } satisfies Outline,
        summary: {
          decisions,
          modules: entries.map(({ name, entities, openItems }) => ({ name, entities, openItems })),
        },
        findings,
        tables: [
          determinationTable(application.name, decisions),
          {
            title: `Modules of ${application.name}`,
            head: ['Module', 'Entities', 'Left to implement'],
            rows: entries.map(({ name, entities, openItems }) => [name, String(entities.length), String(openItems)]),
          },
        ],
      };
    },
  };
};

/** What other modules ask of a module's entities, which its specification serves. */
function askedOf(owner: Module, { modules }: Blueprint): unknown[] {
  const slugs = new Set<string | undefined>(owner.entities.map(({ slug }) => slug));
  return modules
    .filter((module) => module !== owner)
    .flatMap(({ operations, screens, reports }) => [...operations, ...screens, ...reports])
    .filter((each) => 'entity' in each && slugs.has(each.entity));
}

/** One module cannot have another database than the rest. */
function compareDecisions(kept: readonly Decision[], determined: readonly Decision[], prd: string): Finding[] {
  return determined.flatMap(({ component, value, source }) => {
    const before = kept.find((decision) => decision.component === component);
    if (before?.value === value || (before?.source === '--set' && source !== '--set')) return [];
    const message = `The other modules were specified with ${component}=${before?.value}, so this one cannot have ${value}. Leave out the module to change them all.`;
    if (source === '--set') throw new Refusal(finding('INVALID_OVERRIDE', topOf(prd), message));
    return [finding('COMPONENT_KEPT', topOf(prd), message)];
  });
}
