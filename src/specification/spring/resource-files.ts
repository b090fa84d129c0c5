import type { SpringPlan } from './build-plan.ts';
import { criterionOf, filterControlsOf } from './controls.ts';
import { indexesOf } from './migrations.ts';
import type { Link, Resource } from './plan.ts';
import { findProperties, isScalar, isShown } from './properties.ts';
import type { SourceFile } from './source-files.ts';
import { templates } from './templates.ts';
import { type WriteView, writeViewsOf } from './write-view.ts';

/** The Java and JTE files of one resource. */
export function resourceFiles(resource: Resource, plan: SpringPlan, common: object): SourceFile[] {
  const { home, entity, stem, listings, details, panels, exports, view, remove } = resource;
  const writes = writeViewsOf(resource);
  const forms = writes.filter(({ hasForm }) => hasForm);
  const hasView = listings.length + details.length + exports.length > 0;
  const hasMethods = hasView || writes.length > 0 || Boolean(view ?? remove);
  const data = {
    ...common,
    ...resource,
    ...storageOf(resource, writes),
    ...buttonsOf(resource, writes),
    writes,
    hasView,
    hasMethods,
    systemValues: plan.systemValues.get(resource),
    accounts: plan.accounts,
  };
  const java = (section: string, place: string, template: string, name = stem + template, more = {}): SourceFile => ({
    section,
    path: `java/${home.package}/${place}${name}.java`,
    text: templates.render(`module/${template}.java`, { ...data, ...more }),
  });
  const jte = (path: string, template: string, page: object): SourceFile => ({
    section: 'templates',
    path: `jte/${path}.jte`,
    text: templates.render(`module/${template}.jte`, { ...data, page }),
  });
  const when = (condition: unknown, files: () => SourceFile[]): SourceFile[] => (condition ? files() : []);
  return [
    ...when(entity, () => [
      java('api', '', 'Dto'),
      java('api', '', 'NotFoundException'),
      java('events', '', 'Changed'),
      ...['Entity', 'Repository', 'Mapper', 'Records'].map((template) => java('internals', 'internal/', template)),
    ]),
    ...forms.map((write) => java('api', '', 'Form', write.form, { write })),
    ...when(listings.length, () => [java('api', '', 'Filter')]),
    ...when(hasMethods, () => [java('api', '', 'Service'), java('internals', 'internal/', 'ServiceImpl')]),
    ...when(hasMethods || panels.length, () => [java('controllers', 'web/', 'PageController')]),
    ...when(listings.length, () => [java('controllers', 'web/', 'FragmentController')]),
    ...when(hasView, () => [java('views', 'web/', 'View')]),
    ...when(resource.subject, () => [java('events', 'internal/', 'Recorder')]),
    ...when(plan.accounts?.resource === resource, () => [java('internals', 'internal/', 'Accounts')]),
    ...listings.flatMap((page) => [
      jte(page.template, 'list', { ...page, controls: filterControlsOf(page.filters) }),
      jte(`${page.template}Rows`, 'rows', page),
    ]),
    ...details.map((page) => jte(page.template, 'detail', page)),
    ...panels.map((page) => jte(page.template, 'panel', page)),
    ...forms.map((write) => jte(write.template, 'form', write)),
  ];
}

function storageOf(resource: Resource, writes: WriteView[]): object {
  const { entity, properties, listings, view, remove, subject } = resource;
  const own = properties.filter(({ isInherited }) => !isInherited);
  const derived = writes.filter(({ load }) => load);
  const isSingle = entity?.kind === 'single';
  const titles = own.filter(
    (each) => isShown(each) && isScalar(each) && !each.isUpload && each.field.type !== 'reference',
  );
  return {
    isSingle,
    own,
    titleProperty: findProperties(titles, [entity?.titleField ?? ''])[0],
    exposed: properties.filter(isShown),
    indexes: indexesOf(resource).map((index) => ({
      ...index,
      isSparse: index.properties.some(({ field }) => !field.required),
    })),
    criteria: [...new Set(listings.flatMap(({ filters }) => filters))].map(criterionOf),
    referrers: own
      .filter(({ field }) => field.type === 'reference' && field.target)
      .map((each) => ({ ...each, cascades: each.field.onTargetDelete === 'cascade' || each === subject?.via })),
    needsStore: derived.length > 0,
    needsFiles: derived.some(({ uploads }) => uploads.length > 0),
    needsRecords: derived.some(({ references }) => references.length > 0) || remove !== undefined,
    needsRequire: !isSingle && Boolean(view ?? remove ?? derived.find(({ takesId }) => takesId)),
    needsOwn: derived.some(({ load }) => load === 'own()'),
  };
}

function buttonsOf({ route, remove, listings, details, exports, related }: Resource, writes: WriteView[]): object {
  const buttonOf = (write: WriteView): Link & { isPost: boolean } => ({
    ...write,
    label: write.isUpdate ? 'Edit' : write.label,
    isPost: !write.hasForm,
  });
  const deleting = remove && {
    ...remove,
    route: `${route}/{id}/delete`,
    next: listings.find(({ via }) => !via)?.route ?? '/',
  };
  const onPage = writes.filter(({ takesId, isUpdate, load }) => !takesId && !isUpdate && load !== 'own()');
  return {
    deleting,
    firstDetail: details[0],
    pageButtons: [...onPage.map(buttonOf), ...exports],
    recordButtons: [
      ...writes.filter(({ takesId }) => takesId).map(buttonOf),
      ...related,
      ...(deleting ? [{ ...deleting, label: 'Delete', isPost: true, isDangerous: true }] : []),
    ],
  };
}
