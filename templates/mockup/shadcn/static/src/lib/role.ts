import { useLocation } from 'react-router';
import { sidebarConfig } from '@/components/layout/sidebar-config.ts';
import { useRecords } from '@/lib/store.ts';
import type { Dataset, Role } from '@/lib/types.ts';

const inboxes = Object.values(
  import.meta.glob<Dataset>('../data/notifications/*.ts', { eager: true, import: 'dataset' }),
);
const emptyInbox: Dataset = {
  slug: 'notifications/',
  label: 'Notification',
  pluralLabel: 'Notifications',
  records: [],
};

/** The role that the address starts with. */
export function useRole(): Role {
  const slug = decodeURIComponent(useLocation().pathname.split('/')[1] ?? '').toLowerCase();
  const role = sidebarConfig.find((candidate) => candidate.slug === slug);
  if (!role) throw new Error(`sidebar-config.ts has no role "${slug}".`);
  return role;
}

export function useNotifications() {
  const { slug } = useRole();
  return useRecords(inboxes.find((inbox) => inbox.slug === `notifications/${slug}`) ?? emptyInbox);
}
