export type { Files } from './git/files.ts';
export { type Fault, type GitHub, type Interceptor, type RecordedRequest, startGitHub } from './github.ts';
export type { Comment, Issue, Reaction } from './model/issue.ts';
export { ACTIONS_BOT, type Permissions, READ_ONLY, type Role } from './model/permissions.ts';
export type { PullRequest } from './model/pull-request.ts';
export type { Repository, Status } from './model/repository.ts';
export type { Annotation } from './runner/commands.ts';
export type { WorkflowEvent } from './runner/environment.ts';
export { type ActionRun, type RunOptions, runAction } from './runner/run-action.ts';
