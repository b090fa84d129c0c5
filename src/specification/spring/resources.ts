import type { Blueprint, Module } from '../../blueprint/blueprint.ts';
import type { Entity, Field } from '../../blueprint/entity.ts';
import { Namer } from '../../blueprint/names.ts';
import type { Screen } from '../../blueprint/screen.ts';
import { camel, JAVA_KEYWORDS, OBJECT_METHODS, packageName, pascal, sqlName } from './names.ts';
import type { ModulePlan, Resource } from './plan.ts';
import { plainField, storedProperties } from './properties.ts';
import { LIBRARY_TYPES, type Types } from './source-files.ts';

const SHARED_ROUTES = 'login logout profile account notifications password-reset files error oauth2 actuator'.split(
  ' ',
);
const SHARED_SETTINGS = 'theme storage security messaging partitioning'.split(' ');
const RECORD_ROUTES = ['new', 'fragments', 'actions', 'screens', 'do'];
const FRAMEWORK_TABLE = /^(?:event_publication|flyway_|qrtz_|batch_(?:job|step|seq))/;
/** With our endings these would name types or beans that exist, such as `ResponseEntity` and `jobRepository`. */
const CLASHING_STEMS = 'Base Response Job Jpa Mongo Searching App Configuration Report Object'.split(' ');
const ALWAYS_IN_SCOPE = `Boolean Byte Character Class Comparable Deprecated Double Enum Error Exception Float Integer
  Iterable Long Math Module Number Object Override Package Process Record Runnable Short String System Thread Void`.split(
  /\s+/,
);
const TYPE_ENDINGS = `Entity Dto Service ServiceImpl Repository Mapper Records View Filter CreateForm UpdateForm Changed
  PageController FragmentController NotFoundException Accounts Recorder Navigation Properties Publisher Consumer`.split(
  /\s+/,
);
const OWN_MEMBERS = 'require single own store showCreate showUpdate conditionsOf'.split(' ');

/** Gives every module its package and route, and every entity its names and properties. */
export function layOutModules(blueprint: Blueprint, shared: Types): ModulePlan[] {
  const packages = new Namer(['shared'], '');
  const routes = new Namer(SHARED_ROUTES);
  const stems = new Namer(CLASHING_STEMS, '');
  const reserved = [...ALWAYS_IN_SCOPE, ...LIBRARY_TYPES.keys(), ...shared.keys()];
  const screens = blueprint.modules.flatMap((module) => module.screens);
  return blueprint.modules.map((module) => {
    const [name, moduleStem] = [packageName(module.slug), pascal(module.slug)];
    const home: ModulePlan = {
      module,
      package: packages.claim(name, `${name}module`),
      stem: CLASHING_STEMS.includes(moduleStem) ? `${moduleStem}Module` : moduleStem,
      route: `/${routes.claim(module.slug, `${module.slug}-module`)}`,
      settingsKey: SHARED_SETTINGS.includes(module.slug) ? `${module.slug}-module` : module.slug,
      types: new Namer(reserved, ''),
      valueTypes: [],
      resources: [],
      navigation: [],
      screens: [],
      rules: [],
      work: [],
      assumptions: [],
    };
    const entities = completeEntities(module, screens);
    const named = entities.map((entity) => ({
      entity,
      stem: stems.claim(pascal(entity.slug), `${pascal(entity.slug)}Record`),
    }));
    const looseStem = stems.claim(`${moduleStem}Module`);
    for (const stem of [home.stem, looseStem, ...named.map((each) => each.stem)])
      for (const ending of TYPE_ENDINGS) home.types.claim(stem + ending);
    const first = module.screens.find(({ slug }) => slug === module.slug);
    const leading = entities.find(({ slug }) => first && 'entity' in first && slug === first.entity);
    const segments = new Namer(RECORD_ROUTES);
    const routeOf = (entity: Entity): string =>
      entity === leading ? home.route : `${home.route}/${segments.claim(entity.slug, `${entity.slug}-records`)}`;
    home.resources = [
      ...named.map(({ entity, stem }) => resourceOf(home, stem, routeOf(entity), entity)),
      resourceOf(home, looseStem, leading ? `${home.route}/actions` : home.route),
    ];
    return home;
  });
}

/** The slug of the entity that holds a history screen's records. */
export function logOf({ entity, log }: Screen & { kind: 'history' }): string {
  return log ?? `${entity}-change-log`;
}

export function referenceTo({ fields }: Entity, target: string, many: boolean): Field | undefined {
  return fields.find((field) => field.type === 'reference' && field.target === target && field.many === many);
}

function resourceOf(home: ModulePlan, stem: string, route: string, entity?: Entity): Resource {
  const table = sqlName(entity?.slug ?? stem);
  return {
    home,
    entity,
    stem,
    table: FRAMEWORK_TABLE.test(table) ? sqlName('app', table) : table,
    route,
    folder: `pages/${home.package}/${packageName(stem.toLowerCase())}`,
    properties: entity ? storedProperties(entity.fields, stem, home) : [],
    members: new Namer([...JAVA_KEYWORDS, ...OBJECT_METHODS, ...OWN_MEMBERS], ''),
    listings: [],
    details: [],
    related: [],
    panels: [],
    exports: [],
    actions: [],
  };
}

/** Adds the storage that a history or a mapping screen needs and no model gives. */
function completeEntities(module: Module, screens: readonly Screen[]): Entity[] {
  const entities = module.entities.map((entity) => ({ ...entity, fields: [...entity.fields] }));
  const find = (slug: string): Entity | undefined => entities.find((entity) => entity.slug === slug);
  const link = (from: Entity, target: string, many: boolean, sources: string[]): void => {
    if (referenceTo(from, target, many)) return;
    const rest = { target, many, sources, required: !many, entry: 'system' } as const;
    from.fields.push(plainField(camel(`${many ? 'mapped' : 'changed'}-${target}`), 'reference', rest));
  };
  for (const screen of screens) {
    const entity = 'entity' in screen ? find(screen.entity) : undefined;
    if (!entity) continue;
    if (screen.kind === 'mapping') link(entity, screen.other, true, screen.sources);
    if (screen.kind !== 'history') continue;
    if (!screen.log && !find(logOf(screen))) entities.push(assumedLog(entity, logOf(screen), screen.sources));
    const log = find(logOf(screen));
    if (log) link(log, entity.slug, false, screen.sources);
  }
  return entities;
}

function assumedLog({ label }: Entity, slug: string, sources: string[]): Entity {
  const system = { required: true, entry: 'system', sources } as const;
  const fields = [
    plainField('change', 'text', system),
    plainField('changedAt', 'dateTime', system),
    plainField('changedBy', 'text', system),
  ];
  const labels = { label: `${label} change`, pluralLabel: `${label} changes` };
  return { slug, ...labels, kind: 'log', origin: 'inferred', fields, titleField: 'change', indexes: [], sources };
}
