import { deriveTheme, readTokens } from '../../src/design/derive-theme.ts';
import type { Site } from '../../src/mockup/site.ts';

export const AWKWARD = `<script>alert(1)</script> "a" 'b' {{ROLE}} {{CONTENT}} $& --> ../ \\`;

const field = (name, label, type, more = {}) => ({
  ...{ name, label, type, many: false, required: false, unique: false, entry: 'person', limits: {} },
  ...{ origin: 'model', sources: [], ...more },
});
const option = (value, tone = 'neutral') => ({ value, label: value, tone });

const name = field('name', 'Name', 'text', { required: true, unique: true, limits: { minLength: 3, maxLength: 90 } });
const status = field('status', 'Status', 'enum', {
  options: [option('Draft'), option('Ready', 'success'), option(AWKWARD, 'danger')],
  defaultValue: 'draft',
});
const rank = field('length', 'Length', 'integer', { limits: { min: 1, max: 99 } });
const kind = field('constructor', 'Constructor', 'text', { origin: 'inferred', sources: ['USA00001'] });
const opens = field('opens', 'Opens', 'date');
const active = field('class', 'Class', 'boolean');
const photo = field('photo', 'Photo', 'image');
const fields = [
  ...[name, status, rank, kind, opens, active, photo],
  field('closes', 'Closes', 'date', { limits: { after: 'opens' } }),
  field('email', 'Email', 'email'),
  field('site', 'Site', 'url'),
  field('phone', 'Phone', 'phone'),
  field('secret', 'Secret', 'password'),
  field('weight', 'Weight', 'decimal'),
  field('price', 'Price', 'money'),
  field('share', 'Share', 'percent'),
  field('score', 'Score', 'rating'),
  field('seen', 'Seen', 'dateTime'),
  field('alarm', 'Alarm', 'time'),
  field('tint', 'Tint', 'color'),
  field('manual', 'Manual', 'file'),
  field('mark', 'Mark', 'icon', { options: [option('truck'), option('constructor')] }),
  field('makers', 'Makers', 'reference', { many: true, options: [option('North'), option('South')] }),
  field('tags', 'Tags', 'text', { many: true }),
  field('notes', AWKWARD, 'longText', { hint: AWKWARD, limits: { maxLength: 200 }, origin: 'assumed' }),
  field('story', 'Story', 'richText'),
  field('address', 'Address', 'object', { fields: [field('city', 'City', 'text', { required: true })] }),
  field('parts', 'Parts', 'object', {
    many: true,
    fields: [field('code', 'Code', 'text', { required: true }), field('valueOf', 'Count', 'integer')],
  }),
];

const records = Array.from({ length: 47 }, (_, index) => ({
  _id: index + 1,
  name: index === 0 ? AWKWARD : `Crate ${index + 1}`,
  status: index % 2 ? 'Ready' : 'Draft',
  length: index + 1,
  opens: `2026-0${1 + (index % 9)}-15`,
  class: false,
  ...(index === 1 && {
    ...{ photo: 'crate.svg', price: 1234.5, share: 12, score: 4, seen: '2026-03-04T09:30:00Z', tint: '#336699' },
    ...{ site: 'https://example.com', manual: 'crate.pdf', mark: 'truck', makers: ['North'], tags: ['oak', 'flat'] },
    ...{ story: AWKWARD, address: { city: 'Leeds' }, parts: [{ code: 'LID', valueOf: 2 }] },
  }),
}));

const page = (slug, kind, more = {}) => ({
  ...{ slug, kind, title: slug, section: slug, breadcrumbs: [{ label: 'Home', page: 'home' }] },
  ...{ tabs: [], pageActions: [], requirements: [], ...more },
});
const requirement = {
  ...{ key: 'USA00001', id: 'USA00001', category: 'story', version: 'v1.0.1', text: AWKWARD },
  details: [{ text: 'Outer detail', details: [{ text: 'Inner detail', details: [] }] }],
  updates: [{ version: 'v1.0.2', text: 'Later wording', details: [] }],
};
const crates = { module: 'crates', section: 'crate-list', dataset: 'wooden-crate', requirements: [requirement] };
const record = {
  ...{ detailPage: 'crate-detail', editPage: 'crate-edit', canDelete: true },
  toggle: { field: 'class', label: 'Class', on: true, off: false },
  actions: [
    {
      ...{ name: 'delete', label: 'Release', sets: { field: 'status', value: AWKWARD }, done: AWKWARD },
      inputs: [field('reason', 'Reason', 'text', { required: true })],
    },
  ],
};
const listing = { ...crates, record, sort: [{ field: 'length', direction: 'ascending' }], pageSize: 10 };
const form = { ...crates, fields, submitLabel: 'Save', done: 'Saved.', backPage: 'crate-list' };
const pages = [
  page('home', 'home', { breadcrumbs: [], stats: [], recent: [], shortcuts: [] }),
  page('profile', 'profile', { fields: [name], values: { name: 'Sample User' } }),
  page('account', 'account'),
  page('notifications', 'notifications'),
  page('crate-list', 'list', {
    ...{ ...listing, title: AWKWARD, layout: 'table', reorderBy: 'length' },
    ...{ columns: [name, status, rank, kind, active], filters: [status, opens, kind] },
    create: { label: 'New crate', page: 'crate-create' },
  }),
  page('crate-cards', 'list', { ...listing, section: 'crate-cards', layout: 'cards', columns: fields, filters: [] }),
  page('crate-detail', 'detail', { ...crates, fields, record, backPage: 'crate-list' }),
  page('crate-create', 'form', { ...form, mode: 'create' }),
  page('crate-edit', 'form', { ...form, mode: 'edit' }),
  page('crate-history', 'list', {
    ...{ ...listing, dataset: 'crate-log', within: { dataset: 'wooden-crate', field: 'crate' }, sort: [] },
    ...{ layout: 'table', columns: [name], filters: [], record: { canDelete: false, actions: [] } },
  }),
  page('crate-map', 'mapping', {
    module: 'crates',
    left: { label: 'Crates', items: [AWKWARD, 'Second'].map((title) => ({ title, mapped: [] })) },
    right: { label: 'Shelves', items: ['Top', AWKWARD] },
    pageActions: [{ name: 'muse', label: 'Muse', inputs: [], done: 'Done.', story: { text: AWKWARD, details: [] } }],
  }),
  page('sign-in', 'access', {
    ...{ module: 'access', submitLabel: 'Sign in', nextPage: 'home', done: 'Welcome.', links: [] },
    fields: [field('email', 'Email', 'email', { required: true })],
  }),
];

/** Every kind of page and of field, with awkward text wherever a user's text can go. */
export const site: Site = {
  ...{ name: AWKWARD, slug: 'yard', initials: '<&', version: 'v1.0.2', isWhole: true },
  theme: deriveTheme(readTokens('')),
  datasets: [
    { slug: 'wooden-crate', module: 'crates', label: 'Crate', pluralLabel: 'Crates', titleField: 'name', records },
    {
      ...{ slug: 'crate-log', module: 'crates', label: 'Change', pluralLabel: 'Changes' },
      records: [
        { _id: 1, crate: 'Crate 2', name: 'Painted' },
        { _id: 2, crate: 'Crate 3', name: 'Mended' },
      ],
    },
  ],
  roles: [
    {
      ...{ name: AWKWARD, slug: 'yard-hand', isPublic: false, reports: [], signInPage: 'sign-in', pages },
      user: { name: 'Sample User', initials: 'SU', email: 'user@example.com', phone: '555 0100', department: 'Yard' },
      navigation: [
        {
          title: AWKWARD,
          items: ['list', 'cards', 'history', 'map'].map((kind) => ({
            label: `crate-${kind}`,
            page: `crate-${kind}`,
            icon: 'box',
          })),
        },
      ],
      notifications: records.slice(0, 12).map(({ name }) => ({ title: name, message: '', time: 'Now', read: false })),
      routes: pages.map(({ slug, kind }) => ({ page: slug, standalone: kind === 'access' })),
    },
  ],
};
