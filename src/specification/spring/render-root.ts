import { kebabCase } from 'change-case';
import { parse } from 'yaml';
import type { Blueprint } from '../../blueprint/blueprint.ts';
import type { LoadedTheme } from '../../design/load-theme.ts';
import { COLOR_NAMES } from '../../design/theme.ts';
import type { Decision } from '../determination.ts';
import { affirming, type Dossier } from '../evidence.ts';
import { signInWishesOf } from './accounts.ts';
import type { SpringPlan } from './build-plan.ts';
import type { Selection } from './components.ts';
import type { Facts } from './facts.ts';
import { authoritiesOf, note } from './ledger.ts';
import type { ModuleEntry } from './outline.ts';
import { fencesOf, type Types, typesIn } from './source-files.ts';
import type { TeamMockup } from './team-mockup.ts';
import { finishDocument, templates } from './templates.ts';

export interface RootContext {
  blueprint: Blueprint;
  plan: SpringPlan;
  facts: Facts;
  selection: Selection;
  decisions: Decision[];
  design: LoadedTheme;
  dossier: Dossier;
  mockup?: TeamMockup;
  modules: ModuleEntry[];
}

const PLACEHOLDER = /^\$\{([A-Z\d_]+):(.*)\}$/;
const PRINCIPLES: Record<string, RegExp> = {
  modular: /\b(?:monolith\w*|modul(?:ar|ith)|spring boot)\b/i,
  stateless: /\bstateless\b/i,
  events: /\bevents?\b/i,
  messages: /\b(?:message[ -](?:driven|queues?)|rabbit ?mq)\b/i,
  storage: /\b(?:database|mongo\w*|postgr\w+|mysql)\b/i,
  containers: /\b(?:container\w*|docker|kubernetes)\b/i,
  scaling: /\b(?:scale[ -]out|horizontal\w*)\b/i,
  views: /\b(?:jte|htmx|vite|server[ -]side|rendered on the server)\b/i,
};

/** A template's path below `root/` is its section, then its place in the project. */
const ROOT_FILES = templates.list('root').map((template) => {
  const [section = '', ...rest] = template.split('/');
  return { section, path: rest.join('/'), template: `root/${template}` };
});

export function sharedTypes({ basePackage }: Facts): Types {
  return typesIn(
    ROOT_FILES.filter(({ path }) => path.startsWith('java/shared/')),
    basePackage,
  );
}

export function renderRoot(context: RootContext): string {
  const { blueprint, plan, facts, selection, design, dossier, modules } = context;
  const { light, dark } = design.theme;
  const links = modules.flatMap(({ navigation }) => navigation);
  const resets = blueprint.modules.flatMap(({ operations }) =>
    operations.filter(({ kind }) => kind === 'resetPassword'),
  );
  const settled = {
    ...context,
    ...selection,
    version: blueprint.version.replace(/^v/, ''),
    roles: blueprint.roles.map((role) => {
      const [authority = ''] = authoritiesOf([role]);
      const sidebar = links.filter(({ access }) => access.isPublic || access.roles.includes(authority));
      return { ...role, authority, sidebar };
    }),
    services: dossier.dependencies.filter(({ kind }) => kind && kind !== 'custom'),
    authorities: authoritiesOf(blueprint.roles),
    hasVisitors: blueprint.roles.some(({ isPublic }) => isPublic),
    hasReset: resets.length > 0,
    resetRules: plan.ledger.quotes(resets.flatMap(({ sources }) => sources)),
    signInWishes: plan.ledger.quotes(blueprint.modules.flatMap(signInWishesOf).flatMap(({ sources }) => sources)),
    loginLabel: plan.accounts?.login.field.label ?? 'Email',
    colors: COLOR_NAMES.map((name) => ({ name: kebabCase(name), light: light[name], dark: dark[name] })),
  };
  const variables = variablesIn(parse(templates.render('root/configuration/resources/application.yml', settled)), []);
  const data = { ...settled, variables };
  const files = ROOT_FILES.map(({ section, path, template }) => ({
    section,
    path: path.replace('/Application.java', `/${facts.mainClass}.java`),
    text: templates.render(template, data),
  }));
  const text = templates.render('SPECIFICATION.md', {
    ...data,
    files: fencesOf(files, facts.basePackage, new Map()),
    unspecified: blueprint.modules.filter(({ slug }) => !modules.some((entry) => entry.slug === slug)),
    principles: dossier.architecture.map((line) => ({
      text: line.text,
      effects: Object.entries(PRINCIPLES)
        .filter(([, pattern]) => affirming([line], pattern))
        .map(([name]) => note(name)),
    })),
  });
  return finishDocument(text);
}

/** Read from the configuration itself, so that the list cannot miss one. */
function variablesIn(value: unknown, path: string[]): { name: string; value: string; property: string }[] {
  if (value && typeof value === 'object')
    return Object.entries(value).flatMap(([key, each]) => variablesIn(each, [...path, key]));
  const [, name, initial = ''] = PLACEHOLDER.exec(String(value)) ?? [];
  return name ? [{ name, value: initial, property: path.join('.') }] : [];
}
