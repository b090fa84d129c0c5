import { expect } from 'vitest';
import type { Blueprint } from '../../src/blueprint/blueprint.ts';
import { buildBlueprint } from '../../src/blueprint/build-blueprint.ts';
import type { Entity, Field } from '../../src/blueprint/entity.ts';
import { COMMON_SCREENS } from '../../src/blueprint/screen.ts';
import { loadConfig } from '../../src/config/config.ts';
import { findApplication } from '../../src/project/find-application.ts';
import { loadProject } from '../../src/project/load-project.ts';
import { hasPrd } from '../../src/project/project.ts';
import { diskTree } from '../../src/snapshot/disk-tree.ts';
import { Snapshot } from '../../src/snapshot/snapshot.ts';
import { type Files, workspace } from '../support/workspace.ts';

export async function blueprintAt(root: string, name: string, version?: string) {
  const snapshot = new Snapshot(diskTree(root));
  const project = await loadProject(snapshot, await loadConfig(snapshot));
  const application = findApplication(project, name);
  if (!hasPrd(application)) throw new Error(`${name} has no PRD.`);
  return buildBlueprint(project, application, version);
}

/** The blueprint of a PRD, which must keep every promise of the contract. */
export async function blueprintOf(
  prd: string,
  { files = {} as Files, version = undefined as string | undefined } = {},
) {
  const { root } = workspace({ 'app/context/PRD.md': prd, ...files });
  const { blueprint, findings } = await blueprintAt(root, 'app', version);
  expectSound(blueprint);
  const all = <Key extends 'entities' | 'screens' | 'operations' | 'reports' | 'unmatched'>(key: Key) =>
    blueprint.modules.flatMap((module) => module[key] as Blueprint['modules'][number][Key][number][]);
  const entity = (slug: string) => all('entities').find((each) => each.slug === slug);
  return {
    blueprint,
    findings,
    all,
    entity,
    field: (slug: string, name: string) => entity(slug)?.fields.find((each) => each.name === name),
    screen: (slug: string) => all('screens').find((each) => each.slug === slug),
    operation: (name: string) => all('operations').find((each) => each.name === name),
  };
}

/** A PRD of one module. Lines that open with "As" are stories, and the others constraints. */
export function moduleOf(name: string, ...lines: string[]) {
  const bullets = (areStories: boolean) =>
    lines
      .filter((line) => /^(?:\[US\w+\] )?As /.test(line) === areStories)
      .map((line) => `- ${line}\n`)
      .join('');
  return `# Business Module\n\n## ${name}\n\n### User Story\n[v1.0.0]\n${bullets(true)}\n### Constraint\n[v1.0.0]\n${bullets(false)}\n`;
}

/** `name:type`, with an enum's values or a reference's target. */
export function sketch({ name, type, many, options, target, fields }: Field): string {
  const inner = options?.map(({ value }) => value).join('|') ?? target ?? fields?.map(sketch).join(',');
  return `${name}:${type}${inner ? `(${inner})` : ''}${many ? '[]' : ''}`;
}

export function sketches(entities: readonly Entity[]) {
  return Object.fromEntries(entities.map(({ slug, fields }) => [slug, fields.map(sketch).sort()]));
}

const SLUG = /^[a-z][a-z\d]*(?:-[a-z\d]+)*$/;
const NAME = /^[a-z][a-zA-Z\d]*$/;
const ON_COMMON_SCREENS = ['signOut', 'changePassword', 'viewProfile', 'editProfile'];

export function expectSound({ roles, modules }: Blueprint) {
  const faults: string[] = [];
  const check = (holds: unknown, fault: string) => holds || faults.push(fault);
  const distinct = (names: readonly string[], form: RegExp) =>
    check(new Set(names).size === names.length && names.every((name) => form.test(name)), `bad names: ${names}`);
  const entities = modules.flatMap((module) => module.entities);
  for (const kind of [roles, modules, entities, modules.flatMap(({ reports }) => reports)])
    distinct(
      kind.map(({ slug }) => slug),
      SLUG,
    );
  distinct([...COMMON_SCREENS, ...modules.flatMap(({ screens }) => screens.map(({ slug }) => slug))], SLUG);
  check(roles.length > 0, 'no role');
  for (const { slug, fields, titleField } of entities) {
    distinct(
      fields.map(({ name }) => name),
      NAME,
    );
    check(fields.length === 0 || fields.some(({ name }) => name === titleField), `${slug} has no title`);
    for (const { name, target } of fields)
      check(!target || entities.some((each) => each.slug === target), `${slug}.${name} leads nowhere`);
  }
  for (const { slug, requirements, operations, screens, reports } of modules) {
    distinct(
      operations.map(({ name }) => name),
      NAME,
    );
    check(screens.length === 0 || screens[0]?.slug === slug, `${slug} is not its first screen`);
    for (const { key } of requirements.filter(({ category }) => category === 'story')) {
      const own = operations.filter(({ sources }) => sources.includes(key));
      const isShown = [...screens, ...reports].some(({ sources }) => sources.includes(key));
      check(
        own.length > 0 && (isShown || own.every(({ kind }) => ON_COMMON_SCREENS.includes(kind))),
        `${key} has no place`,
      );
    }
    for (const screen of screens) {
      const parent = screens.find((each) => each.slug === screen.parent);
      const allowed = screen.parent ? (parent?.roles ?? []) : roles.map((role) => role.slug);
      check(
        screen.roles.length > 0 && screen.roles.every((role) => allowed.includes(role)),
        `${screen.slug} cannot be reached`,
      );
      check(
        screen.operations.every((name) => operations.some((each) => each.name === name)),
        `${screen.slug} offers too much`,
      );
      if (!('entity' in screen)) continue;
      const named =
        'columns' in screen
          ? [...screen.columns, ...screen.filters, ...screen.sort.map(({ field }) => field)]
          : 'fields' in screen
            ? screen.fields
            : [];
      const fields = entities.find((each) => each.slug === screen.entity)?.fields;
      check(
        fields && named.every((name) => fields.some((each) => each.name === name)),
        `${screen.slug} shows an unknown field`,
      );
    }
  }
  expect(faults).toEqual([]);
}
