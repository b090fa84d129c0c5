import { fileURLToPath } from 'node:url';
import { loadConfig } from '../../src/config/config.ts';
import { loadProject } from '../../src/project/load-project.ts';
import { hasPrd } from '../../src/project/project.ts';
import { diskTree } from '../../src/snapshot/disk-tree.ts';
import { Snapshot } from '../../src/snapshot/snapshot.ts';

export const DEPOT = fileURLToPath(new URL('../../examples/depot', import.meta.url));

export async function loadFirstApplication(root: string) {
  const snapshot = new Snapshot(diskTree(root));
  const project = await loadProject(snapshot, await loadConfig(snapshot));
  const application = project.applications.find(hasPrd);
  if (!application) throw new Error(`${root} has no PRD.`);
  return { project, application };
}
