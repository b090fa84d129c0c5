import { describe, expect, it } from 'vitest';
import { blueprintOf, moduleOf } from './support.ts';

const TASK = 'As a planner, I want to create a task with a title and a due date';

describe('roles', () => {
  it('makes one role of several spellings', async () => {
    const roles = ['a sales_lead', 'a Sales Lead user', 'sales-leads', 'a SALES_LEAD'];
    const { blueprint } = await blueprintOf(
      moduleOf('Deals', ...roles.map((role) => `As ${role}, I want to list deals`)),
    );
    expect(blueprint.roles).toMatchObject([{ name: 'Sales Lead', slug: 'sales-lead', isPublic: false }]);
  });

  it('takes a plain user for everyone, and for a role only if it has work of its own', async () => {
    const stories = ['As a user, I want to log in', TASK, 'As an auditor, I want to list tasks'];
    const shared = await blueprintOf(moduleOf('Tasks', ...stories));
    expect(shared.blueprint.roles.map(({ slug }) => slug)).toEqual(['planner', 'auditor']);
    expect(shared.operation('signIn')?.roles).toEqual(['planner', 'auditor']);
    const own = await blueprintOf(moduleOf('Tasks', ...stories, 'As a user, I want to delete a task'));
    expect(own.operation('deleteTask')?.roles).toEqual(['user']);
  });

  it('has a role even when no story names one', async () => {
    const { blueprint } = await blueprintOf('# Business Module\n## Notes\n### User Story\n- Manage notes\n');
    expect(blueprint.roles.map(({ slug }) => slug)).toEqual(['user']);
    expect(blueprint.modules[0]?.screens.map(({ slug }) => slug)).toEqual([
      'notes',
      'notes-detail',
      'notes-create',
      'notes-edit',
    ]);
  });
});

describe('screens', () => {
  it('gives signing in a page, and profile and sign-out none', async () => {
    const wishes = [
      'sign in with my email and password',
      'log out',
      'change my password',
      'view and edit my profile',
      'reset my password',
    ];
    const { all } = await blueprintOf(
      moduleOf('Authentication', ...wishes.map((wish) => `As a member, I want to ${wish}`)),
    );
    expect(all('entities')).toEqual([]);
    expect(all('screens').map(({ kind }) => kind)).toEqual(['signIn', 'resetPassword']);
    expect(all('operations').map(({ kind }) => kind)).toEqual([
      'signIn',
      'signOut',
      'changePassword',
      'viewProfile',
      'editProfile',
      'resetPassword',
    ]);
  });

  it("keeps everyone's submissions from a visitor", async () => {
    const { all } = await blueprintOf(
      moduleOf(
        'Enquiries',
        'As a visitor, I want to submit an enquiry with a name and a message',
        'As a clerk, I want to list enquiries',
      ),
    );
    const visited = all('screens').filter(({ roles }) => roles.includes('visitor'));
    expect(visited).toMatchObject([{ kind: 'create', fields: ['name', 'message'] }]);
    expect(visited[0]?.parent).toBeUndefined();
  });

  it('honours filters, order, layout and page size, and cites the rules behind them', async () => {
    const { screen } = await blueprintOf(
      moduleOf(
        'Tasks',
        TASK,
        'As a planner, I want to filter tasks by due date',
        '[CONSA0003] Tasks are shown as cards, 4 per row, sorted by due date descending, 12 per page',
      ),
    );
    expect(screen('tasks')).toMatchObject({
      layout: 'cards',
      gridColumns: 4,
      filters: ['dueDate'],
      sort: [{ field: 'dueDate', direction: 'descending' }],
      pageSize: 12,
      sources: expect.arrayContaining(['CONSA0003']),
    });
  });

  it('has history, associated, mapping and tab screens', async () => {
    const wishes = [
      'view the history of a task',
      'see the notes of a task',
      'manage labels',
      'map tasks to labels',
      'view a task in tabs: Overview, Dates and History',
    ];
    const { all } = await blueprintOf(
      moduleOf('Tasks', TASK, ...wishes.map((wish) => `As a planner, I want to ${wish}`)),
    );
    expect(Object.fromEntries(all('screens').map(({ slug, kind }) => [slug, kind]))).toMatchObject({
      'tasks-history': 'history',
      'tasks-note-list': 'associated',
      'tasks-label-mapping': 'mapping',
      'tasks-tab-dates': 'tab',
    });
  });

  it.each([
    ['start a task', 'startTask', 'In progress'],
    ['complete a task', 'completeTask', 'Done'],
    ['mark a task as blocked', 'markTaskAsBlocked', 'Blocked'],
    ['snooze a task', 'snoozeTask', undefined],
  ])('makes "%s" a verb on a record', async (wish, name, value) => {
    const { operation } = await blueprintOf(
      moduleOf('Tasks', TASK, `As a planner, I want to ${wish}`, 'Status is To do, In progress, Blocked or Done'),
    );
    expect(operation(name)?.kind).toBe('act');
    expect(operation(name)?.sets?.value).toBe(value);
  });

  it.each([
    'I want to see how busy the team is',
    'I want a dashboard of trends',
    'I want to set my preferences',
    'I want to receive an email when a task is late',
    'I want the page to load quickly',
    'je veux créer une tâche',
    'タスクを作成したい',
  ])('keeps "%s" as a custom operation', async (wish) => {
    const { all, screen } = await blueprintOf(moduleOf('Tasks', TASK, `[USA000006] As a planner, ${wish}`));
    expect(all('unmatched')).toEqual(['USA000006']);
    expect(all('entities').map(({ fields }) => fields.length)).toEqual([2]);
    expect(screen('tasks')?.sources).toContain('USA000006');
  });

  it.each([
    ['Since this is a trial, show the support number on the login page', 'showSupportNumberOnLogin', 'signIn'],
    ['If the office is closed, the system shall greet people politely', 'greetPeoplePolitely', 'panel'],
  ])('names "%s" for its main clause, and puts it on the page that it names', async (story, name, page) => {
    const prd = moduleOf('Access', 'As a planner, I want to log in', 'As a planner, I want to reset my password');
    const { all } = await blueprintOf(prd.replace('\n### Constraint', `- ${story}\n$&`));
    const custom = all('operations').find(({ kind }) => kind === 'custom');
    expect(custom?.name).toBe(name);
    expect(all('screens').flatMap(({ kind, operations }) => (operations.includes(name) ? kind : []))).toEqual([page]);
  });
});

describe('process flows', () => {
  it('takes a chain of states for a lifecycle, but not a chain of steps', async () => {
    const flows =
      '# High Level Process Flow\n- A task is New → Planned → Done\n- A planner logs in → opens a task → prints it\n\n';
    const { field } = await blueprintOf(flows + moduleOf('Tasks', TASK));
    expect(field('task', 'status')?.options?.map(({ value }) => value)).toEqual(['New', 'Planned', 'Done']);
  });
});

describe('reports', () => {
  it('takes the title, columns, grouping and formats from a story', async () => {
    const story = 'As a planner, I want to download a Workload report by owner as Excel, showing title and due date';
    const { all } = await blueprintOf(moduleOf('Tasks', TASK, story));
    expect(all('reports')).toMatchObject([
      { title: 'Workload Report by Owner', entity: 'task', groupBy: 'owner', formats: ['xlsx'] },
    ]);
    expect(all('reports')[0]?.columns.map(({ name }) => name)).toEqual(['owner', 'title', 'dueDate']);
  });

  it.each([
    'No reports are needed',
    'No monthly report is needed',
    'As a planner, I want to file an incident report with a date and a place',
  ])('makes none of "%s"', async (line) =>
    expect((await blueprintOf(moduleOf('Tasks', TASK, line))).all('reports')).toEqual([]),
  );
});

describe('names', () => {
  it('keeps slugs valid and distinct for any text', async () => {
    const names = [
      'Home',
      'API',
      'Order',
      'Order Detail',
      'C++',
      'C#',
      '顧客',
      '注文',
      '<script>alert(1)</script>',
      '../../etc',
      '2024',
      'con',
      'constructor',
    ];
    const prd = names
      .map((name) => moduleOf(name, `As a ${name}, I want to manage orders with a class, a 名前 and a ${name}`))
      .join('');
    const { blueprint } = await blueprintOf(prd);
    expect(blueprint.modules.map(({ name }) => name)).toEqual(names);
    expect([...blueprint.modules, ...blueprint.roles].filter(({ slug }) => ['api', 'con'].includes(slug))).toEqual([]);
  });

  it('changes no other module for one new story', async () => {
    const other = moduleOf('Rooms', 'As a planner, I want to manage rooms with a name and a capacity');
    const before = await blueprintOf(moduleOf('Tasks', TASK) + other);
    const after = await blueprintOf(moduleOf('Tasks', 'As a planner, I want to manage labels', TASK) + other);
    expect(after.blueprint.modules[1]).toEqual(before.blueprint.modules[1]);
    expect(after.screen('tasks-create')).toEqual(before.screen('tasks-create'));
  });
});
