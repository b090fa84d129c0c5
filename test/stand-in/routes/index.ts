import { blobRoutes } from './blobs.ts';
import { commentRoutes } from './comments.ts';
import { commitRoutes } from './commits.ts';
import { contentRoutes } from './contents.ts';
import { pullRoutes } from './pulls.ts';
import { refRoutes } from './refs.ts';
import { repositoryRoutes } from './repository.ts';
import { statusRoutes } from './statuses.ts';
import { treeRoutes } from './trees.ts';
import { viewerRoutes } from './viewer.ts';

export const ROUTES = [
  ...blobRoutes,
  ...commentRoutes,
  ...commitRoutes,
  ...contentRoutes,
  ...pullRoutes,
  ...refRoutes,
  ...repositoryRoutes,
  ...statusRoutes,
  ...treeRoutes,
  ...viewerRoutes,
];
