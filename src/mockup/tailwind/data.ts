import type { GeneratedFile } from '../../generation/output.ts';
import type { Dataset, Page, SiteRole } from '../site.ts';
import { snake } from './routes.ts';

// No dataset's file name has a hyphen, so these cannot collide with one.
export const profileData = (role: SiteRole): string => `profile-${snake(role.slug)}`;
export const notificationData = (role: SiteRole): string => `notifications-${snake(role.slug)}`;
export const mappingData = (page: Page): string => `mapping-${snake(page.slug)}`;

export function datasetFile({ slug, records, module }: Dataset): GeneratedFile {
  return dataFile(snake(slug), records, module);
}

/** The records of a page that has no dataset. */
export function ownDataFiles(page: Page, role: SiteRole): GeneratedFile[] {
  switch (page.kind) {
    case 'profile':
      return [dataFile(profileData(role), [{ _id: 1, ...page.values }], page.module)];
    case 'notifications':
      return [dataFile(notificationData(role), role.notifications, page.module)];
    case 'mapping':
      return [dataFile(mappingData(page), page.left.items, page.module)];
    default:
      return [];
  }
}

/** One record a line, for small diffs. */
function dataFile(name: string, records: readonly object[], module?: string): GeneratedFile {
  const lines = records.map((record) => `\n  ${JSON.stringify(record)}`);
  return { path: `data/${name}.json`, text: `[${lines.join(',')}\n]\n`, module };
}
