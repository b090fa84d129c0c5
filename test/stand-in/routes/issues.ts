import type { Issue, LabelChange } from '../model/issue.ts';
import { accountView, apiUrl, issueView, labelView } from '../model/views.ts';
import { found, validationFailed } from '../server/errors.ts';
import { paginate } from '../server/pagination.ts';
import { created, ok, route } from '../server/route.ts';
import { checkBodyLength, issueOf } from './comments.ts';

const MAX_TITLE_CHARACTERS = 256;
const MAX_LABEL_CHARACTERS = 50;
const MAX_SUB_ISSUES = 100;

export const issueRoutes = [
  route('GET', '/issues/{issue_number}', null, (call) => ok(issueView(issueOf(call)))),

  // As on GitHub, pull requests are listed too.
  route('GET', '/issues', 'issues', (call) => {
    const { state = 'open', since, direction } = call.query;
    const issues = call.repo.issues
      .filter((issue) => state === 'all' || issue.state === state)
      .filter((issue) => !since || Date.parse(issue.updatedAt) >= Date.parse(since));
    return paginate(call, direction === 'asc' ? issues : issues.toReversed(), (page) => page.map(issueView));
  }),

  route<{ title: string; body?: string }>('POST', '/issues', 'issues', ({ repo, grant, body: { title, body } }) => {
    if (!title.trim() || [...title].length > MAX_TITLE_CHARACTERS) {
      throw validationFailed('Issue', { field: 'title', code: 'invalid' });
    }
    checkBodyLength('Issue', body ?? '');
    return created(issueView(repo.openIssue({ author: grant.account.login, title, body })));
  }),

  route<{ labels: string[] }>('POST', '/issues/{issue_number}/labels', null, (call) => {
    const issue = issueOf(call);
    if (call.body.labels.some((name) => name.length > MAX_LABEL_CHARACTERS)) {
      throw validationFailed('Label', { field: 'name', code: 'invalid' });
    }
    for (const name of call.body.labels) issue.addLabel(call.grant.account.login, name);
    return ok(issue.labels().map(labelView));
  }),

  route('DELETE', '/issues/{issue_number}/labels/{name}', null, (call) => {
    const issue = issueOf(call);
    found(issue.removeLabel(call.grant.account.login, call.param('name')), 'Label does not exist');
    return ok(issue.labels().map(labelView));
  }),

  route('GET', '/issues/{issue_number}/events', null, (call) => {
    const issue = issueOf(call);
    return paginate(call, issue.labelChanges, (page) => page.map((change) => labelChangeView(issue, change)));
  }),

  route<{ sub_issue_id: number }>('POST', '/issues/{issue_number}/sub_issues', 'issues', (call) => {
    const parent = issueOf(call);
    const child = found(call.repo.issues.find(({ id }) => id === call.body.sub_issue_id));
    if (child.parent) throw validationFailed('Issue', { message: 'Sub issue may only have one parent' });
    if (parent.subIssues().length >= MAX_SUB_ISSUES) {
      throw validationFailed('Issue', { message: `Parent cannot have more than ${MAX_SUB_ISSUES} sub-issues` });
    }
    child.parent = parent;
    return created(issueView(parent));
  }),
];

function labelChangeView({ repo }: Issue, { name, actor, ...change }: LabelChange) {
  return {
    ...change,
    node_id: `LE_${change.id}`,
    url: apiUrl(repo, `issues/events/${change.id}`),
    actor: accountView(actor),
    label: labelView(name),
    commit_id: null,
    commit_url: null,
    performed_via_github_app: null,
  };
}
