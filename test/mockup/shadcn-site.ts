import { deriveTheme } from '../../src/design/derive-theme.ts';
import { ICON_NAMES, type Site } from '../../src/mockup/site.ts';

export const AWKWARD = `<script>alert("x")</script> it's {{ a }} $& */ ../ \\ \`\${b}\` &amp;\u2028to="/no/where"`;

const field = (name, label, type, more = {}) => ({
  ...{ name, label, type, many: false, required: false, unique: false, entry: 'person', limits: {} },
  ...{ origin: 'model', sources: [], ...more },
});
const options = (...values) => values.map((value) => ({ value, label: value, tone: 'neutral' }));

const name = field('name', 'Name', 'text', { required: true, unique: true, limits: { minLength: 3, maxLength: 20 } });
const status = field('status', 'Status', 'enum', {
  entry: 'system',
  options: [
    { value: 'DRAFT', label: 'Draft', tone: 'neutral' },
    { value: 'OPEN', label: 'Open', tone: 'success' },
  ],
});
const length = field('length', 'Length', 'integer', {
  limits: { min: 1, max: 99 },
  origin: 'inferred',
  sources: ['US1'],
});
const starts = field('starts', 'Starts', 'date');
const position = field('position', 'Position', 'integer', { entry: 'system' });
const cover = field('cover', 'Cover', 'image');
const fields = [
  name,
  length,
  field('constructor', 'Builder', 'text', { origin: 'assumed' }),
  field('email', 'Email', 'email'),
  starts,
  field('ends', 'Ends', 'date', { limits: { after: 'starts' } }),
  field('room', 'Room', 'reference', { options: options('Attic', 'Cellar') }),
  field('icon', 'Icon', 'icon', { options: options(...ICON_NAMES) }),
  field('levels', 'Levels', 'enum', { many: true, options: options('Beginner', 'Expert') }),
  field('tags', 'Tags', 'text', { many: true }),
  ...Object.entries({
    ...{ url: 'Website', phone: 'Phone', password: 'Door code', decimal: 'Hours', money: 'Fee', percent: 'Discount' },
    ...{ rating: 'Rating', dateTime: 'Booked', time: 'Opens', color: 'Shade', boolean: 'Listed' },
    ...{ longText: 'Summary', richText: 'Syllabus', file: 'Handout' },
  }).map(([type, label]) => field(type, label, type)),
  cover,
  field('venue', 'Venue', 'object', { fields: [field('city', 'City', 'text'), field('street', 'Street', 'text')] }),
  field('tutors', 'Tutors', 'object', { many: true, fields: [field('name', 'Tutor', 'text', { required: true })] }),
];

const records = Array.from({ length: 85 }, (_, index) => ({
  ...{ _id: index + 1, name: `Class ${index + 1}`, status: index % 5 ? 'OPEN' : 'DRAFT', length: index + 1 },
  ...{ position: index + 1, starts: `2026-0${(index % 9) + 1}-10`, email: 'desk@example.com', room: 'Attic' },
  ...{ icon: 'book', levels: ['Expert'], tags: ['clay', 'glaze', 'kiln'], url: 'https://example.com', money: 1250 },
  ...{ decimal: 1.5, percent: 10, rating: 4, dateTime: '2026-01-05T09:30:00Z', time: '09:30', color: '#aa5500' },
  ...{ boolean: true, longText: 'Throwing and glazing.', richText: AWKWARD, file: 'notes.pdf', cover: 'cover.svg' },
  ...{ venue: { city: 'Leeds', street: 'Mill Lane' }, tutors: [{ name: 'First tutor' }] },
}));

const story = {
  ...{ key: 'US1', id: 'US1', category: 'story', version: 'v1.0.0', text: AWKWARD },
  details: [{ text: 'Newest first', details: [] }],
  updates: [{ version: 'v1.1.0', text: 'Also by length', details: [] }],
};
const page = (kind, slug, title, more = {}) => ({
  ...{ kind, slug, title, module: 'class', section: 'class', tabs: [], pageActions: [], requirements: [story] },
  ...{ breadcrumbs: [{ label: 'Home', page: 'home' }], ...more },
});
const common = (kind, title, more = {}) =>
  page(kind, kind, title, { module: undefined, section: kind, requirements: [], ...more });
const record = {
  ...{ detailPage: 'class-detail', editPage: 'class-edit', canDelete: true },
  toggle: { field: 'boolean', label: 'Listed', on: true, off: false },
  actions: [
    {
      ...{ name: 'open', label: 'Open up', sets: { field: 'status', value: 'OPEN' }, done: 'Opened.' },
      inputs: [field('reason', 'Reason', 'text', { required: true })],
    },
  ],
};
const list = { dataset: 'class', layout: 'table', pageSize: 10, columns: [name, status, length, starts], record };
const form = { dataset: 'class', fields, submitLabel: 'Save', done: 'Class saved.' };
const tabs = [
  { label: 'Overview', page: 'class-detail' },
  { label: 'Changes', page: 'class-history' },
];

const pages = [
  common('home', 'Home', { breadcrumbs: [], stats: [], recent: [], shortcuts: [] }),
  common('profile', 'Profile', { fields: [name], values: { name: 'Sample User' } }),
  common('account', 'Account'),
  common('notifications', 'Notifications'),
  page('list', 'class', 'Classes', {
    ...{ ...list, filters: [status, starts, length], sort: [{ field: 'name', direction: 'ascending' }] },
    create: { label: 'Add class', page: 'class-create' },
  }),
  page('list', 'button', 'Running order', {
    ...{ ...list, layout: 'cards', columns: [cover, name, position], filters: [], sort: [], reorderBy: 'position' },
    create: { label: AWKWARD, page: 'class-create' },
  }),
  page('detail', 'class-detail', 'Class', {
    dataset: 'class',
    fields: [status, ...fields],
    record,
    tabs,
    backPage: 'class',
  }),
  page('list', 'class-history', 'Changes', {
    ...{ ...list, dataset: 'class-log', tabs, columns: [name], filters: [], sort: [] },
    ...{ record: { canDelete: false, actions: [] }, within: { dataset: 'class', field: 'of' } },
  }),
  page('form', 'class-create', 'Add class', { ...form, mode: 'create', backPage: 'class' }),
  page('form', 'class-edit', 'Edit class', { ...form, mode: 'edit', backPage: 'class-detail' }),
  page('mapping', '3d', 'Rooms', {
    left: {
      label: 'Classes',
      items: [
        { title: 'Pottery', mapped: ['Attic'] },
        { title: 'Weaving', mapped: [] },
      ],
    },
    right: { label: 'Rooms', items: ['Attic', 'Cellar'] },
  }),
  page('panel', 'app', AWKWARD, {
    ...{ section: 'app', description: AWKWARD },
    pageActions: [
      { name: 'x', label: AWKWARD, inputs: [], done: AWKWARD, story: { text: AWKWARD, details: [AWKWARD] } },
    ],
  }),
  page('access', 'sign-in', 'Sign in', {
    fields: [field('email', 'Email', 'email', { required: true })],
    ...{ submitLabel: 'Sign in', done: 'Signed in.', nextPage: 'home', links: [] },
  }),
];

/** A site with every kind of page, every type of field, and text and names that could break generated code. */
export const school: Site = {
  ...{ name: AWKWARD, slug: 'school', initials: '<&', version: 'v1.1.0', isWhole: true },
  theme: deriveTheme({ light: {}, dark: {}, styles: {} }),
  datasets: [
    { slug: 'class', module: 'class', label: 'Class', pluralLabel: 'Classes', titleField: 'name', records },
    {
      ...{ slug: 'class-log', module: 'class', label: 'Change', pluralLabel: 'Changes' },
      records: [1, 2].map((_id) => ({ _id, name: `Change to ${_id}`, of: `Class ${_id}` })),
    },
  ],
  roles: [
    {
      ...{ name: 'Tutor', slug: 'tutor', isPublic: false, reports: [], signInPage: 'sign-in', pages },
      user: { name: 'Sample User', initials: 'SU', email: 'user@example.com', phone: '', department: '' },
      navigation: [
        {
          title: 'Workspace',
          items: [
            { label: 'Home', page: 'home', icon: 'home' },
            { label: 'Classes', page: 'class', icon: 'book' },
            { label: AWKWARD, page: 'app', icon: 'bolt' },
          ],
        },
      ],
      notifications: records
        .slice(0, 12)
        .map(({ name, _id }) => ({ title: name, message: AWKWARD, time: 'Today', read: _id > 2 })),
      routes: pages.map(({ slug, kind }) => ({ page: slug, standalone: kind === 'access' })),
    },
  ],
};
