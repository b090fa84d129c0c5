import type { Comment, Issue } from '../model/issue.ts';
import { commentView } from '../model/views.ts';
import { found, validationFailed } from '../server/errors.ts';
import { paginate } from '../server/pagination.ts';
import { authorize, type Call, created, NO_CONTENT, ok, route } from '../server/route.ts';

const MAX_BODY_CHARACTERS = 65_536;

// These routes name no scope: it is `issues` or `pull-requests`, by what the comment is on.
export const commentRoutes = [
  route('GET', '/issues/{issue_number}/comments', null, (call) => {
    const issue = issueOf(call);
    const since = call.query.since ? Date.parse(call.query.since) : 0;
    const comments = issue.comments().filter((comment) => Date.parse(comment.updated_at) >= since);
    return paginate(call, comments, (page) => page.map((comment) => commentView(issue, comment)));
  }),

  route<{ body: string }>('POST', '/issues/{issue_number}/comments', null, (call) => {
    const issue = issueOf(call);
    return created(commentView(issue, issue.comment(call.grant.account.login, commentText(call))));
  }),

  route('GET', '/issues/comments/{comment_id}', null, (call) => {
    const { issue, comment } = commentOf(call);
    return ok(commentView(issue, comment));
  }),

  route<{ body: string }>('PATCH', '/issues/comments/{comment_id}', null, (call) => {
    const { issue, comment } = commentOf(call);
    return ok(commentView(issue, issue.editComment(comment.id, commentText(call))));
  }),

  route('DELETE', '/issues/comments/{comment_id}', null, (call) => {
    const { issue, comment } = commentOf(call);
    issue.deleteComment(comment.id);
    return NO_CONTENT;
  }),

  route('GET', '/issues/comments/{comment_id}/reactions', null, (call) => {
    const { issue, comment } = commentOf(call);
    const wanted = call.query.content;
    const reactions = issue.reactions(comment.id).filter(({ content }) => !wanted || content === wanted);
    return paginate(call, reactions);
  }),

  route<{ content: string }>('POST', '/issues/comments/{comment_id}/reactions', null, (call) => {
    const { issue, comment } = commentOf(call);
    const { account } = call.grant;
    const existing = issue
      .reactions(comment.id)
      .find(({ user, content }) => user === account && content === call.body.content);
    return existing ? ok(existing) : created(issue.react(comment.id, account.login, call.body.content));
  }),
];

export function checkBodyLength(resource: string, body: string): void {
  if ([...body].length <= MAX_BODY_CHARACTERS) return;
  const message = `Body is too long (maximum is ${MAX_BODY_CHARACTERS} characters)`;
  throw validationFailed(resource, { field: 'body', message });
}

function commentText({ body: { body } }: Call<{ body: string }>): string {
  if (!body.trim()) throw validationFailed('IssueComment', { field: 'body', message: 'Body cannot be blank' });
  checkBodyLength('IssueComment', body);
  return body;
}

export function issueOf(call: Call): Issue {
  const issue = found(call.repo.issues.find(({ number }) => number === Number(call.param('issue_number'))));
  authorize(call, issue.scope);
  return issue;
}

function commentOf(call: Call): { issue: Issue; comment: Comment } {
  const isWanted = ({ id }: Comment) => id === Number(call.param('comment_id'));
  const issue = found(call.repo.issues.find((candidate) => candidate.comments().some(isWanted)));
  authorize(call, issue.scope);
  return { issue, comment: found(issue.comments().find(isWanted)) };
}
