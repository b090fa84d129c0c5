import { appRoutes } from './apps.ts';
import { blobRoutes } from './blobs.ts';
import { checkRoutes } from './checks.ts';
import { commentRoutes } from './comments.ts';
import { commitRoutes } from './commits.ts';
import { contentRoutes } from './contents.ts';
import { issueRoutes } from './issues.ts';
import { pullRoutes } from './pulls.ts';
import { refRoutes } from './refs.ts';
import { repositoryRoutes } from './repository.ts';
import { statusRoutes } from './statuses.ts';
import { treeRoutes } from './trees.ts';
import { viewerRoutes } from './viewer.ts';
import { workflowRoutes } from './workflows.ts';

export const ROUTES = [
  ...appRoutes,
  ...blobRoutes,
  ...checkRoutes,
  ...commentRoutes,
  ...commitRoutes,
  ...contentRoutes,
  ...issueRoutes,
  ...pullRoutes,
  ...refRoutes,
  ...repositoryRoutes,
  ...statusRoutes,
  ...treeRoutes,
  ...viewerRoutes,
  ...workflowRoutes,
];
