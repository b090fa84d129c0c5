import type { Action, Dataset, Page, PageField, SiteRole, Value } from '../site.ts';
import { mappingData, notificationData, profileData } from './data.ts';
import { formView } from './form-view.ts';
import { homeView } from './home-view.ts';
import { defaultsOf, type Input, inputsOf } from './inputs.ts';
import { listView } from './list-view.ts';
import { detailView } from './record-view.ts';
import { snake } from './routes.ts';
import { factOf } from './values.ts';

interface Dialog extends Action {
  dialog: string;
  icon?: string;
  isForRecord: boolean;
  inputs: Input[];
  defaults: Record<string, Value>;
}

interface Guess {
  label: string;
  sources: string;
  isAssumed: boolean;
}

const PAGE_SIZES = [10, 25, 50];
const ACTION_ICONS = [
  { verb: /^(?:export|download)/, icon: 'arrow-down-tray' },
  { verb: /^(?:import|upload)/, icon: 'arrow-up-tray' },
];

/** Everything that the templates need to draw a page. */
export function pageView(page: Page, role: SiteRole, datasets: ReadonlyMap<string, Dataset>): object {
  const dataset = 'dataset' in page ? datasets.get(page.dataset) : undefined;
  const onPage = page.pageActions.map((action) => dialogOf(action, false));
  const recordButtons = 'record' in page ? page.record.actions.map((action) => dialogOf(action, true)) : [];
  const dialogs = [...onPage, ...recordButtons];
  const panels = onPage.filter(({ story }) => story || page.kind === 'panel');
  const dataFiles = dataFilesOf(page, role);
  const pageSizes = new Set(page.kind === 'list' ? [...PAGE_SIZES, page.pageSize] : PAGE_SIZES);
  return {
    page,
    role,
    datasets: dataFiles,
    dataset: dataFiles[0] && { label: page.title, ...dataset, name: dataFiles[0] },
    dialogs,
    panels,
    buttons: onPage.filter((dialog) => !panels.includes(dialog)),
    recordButtons,
    guesses: guessesAmong([...fieldsOf(page), ...dialogs.flatMap(({ inputs }) => inputs)], page),
    pageSizes: [...pageSizes].sort((a, b) => a - b),
    ...contentOf(page, role, datasets, dataset),
  };
}

function contentOf(page: Page, role: SiteRole, datasets: ReadonlyMap<string, Dataset>, dataset?: Dataset): object {
  switch (page.kind) {
    case 'list':
      return listView(page, datasets);
    case 'detail':
      return detailView(page, dataset);
    case 'form':
      return formView(page, role, dataset);
    case 'home':
      return homeView(page, role);
    case 'access':
      return { inputs: inputsOf(page.fields) };
    case 'profile':
      return {
        facts: page.fields.map((field) => factOf(field)),
        inputs: inputsOf(page.fields.filter(({ entry }) => entry === 'person' || entry === 'once')),
      };
    default:
      return {};
  }
}

/** The page's own comes first. */
function dataFilesOf(page: Page, role: SiteRole): string[] {
  if (page.kind === 'profile') return [profileData(role)];
  if (page.kind === 'notifications') return [notificationData(role)];
  if (page.kind === 'mapping') return [mappingData(page)];
  if (!('dataset' in page)) return [];
  const parent = page.kind === 'list' && page.within ? [page.within.dataset] : [];
  return [...new Set([page.dataset, ...parent])].map(snake);
}

function dialogOf(action: Action, isForRecord: boolean): Dialog {
  return {
    ...action,
    dialog: `${isForRecord ? 'record' : 'page'}:${action.name}`,
    icon: ACTION_ICONS.find(({ verb }) => verb.test(action.name))?.icon,
    isForRecord,
    inputs: inputsOf(action.inputs, { model: 'draft', id: 'dialog', indexes: [] }),
    defaults: defaultsOf(action.inputs),
  };
}

function fieldsOf(page: Page): PageField[] {
  if (page.kind === 'list') return [...page.columns, ...page.filters];
  return 'fields' in page ? page.fields : [];
}

function guessesAmong(fields: PageField[], { requirements }: Page): Guess[] {
  const unnumbered = new Set(requirements.filter(({ id }) => !id).map(({ key }) => key));
  const guesses = fields
    .filter(({ origin }) => origin !== 'model')
    .map(({ label, origin, sources }) => ({
      label,
      isAssumed: origin === 'assumed',
      sources: [...new Set(sources.map((key) => (unnumbered.has(key) ? 'a requirement with no ID' : key)))].join(', '),
    }));
  return [...new Map(guesses.map((guess) => [guess.label, guess])).values()];
}
