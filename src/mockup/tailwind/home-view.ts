import type { Option } from '../../blueprint/entity.ts';
import type { HomePage, SiteRole } from '../site.ts';

type Stat = HomePage['stats'][number];
type Share = Stat['breakdown'][number] & { fill: string };

interface HomeView {
  greeting: string;
  stats: (Stat & { shares: Share[] })[];
  statGrid: string;
  isBare: boolean;
}

/** States of one tone get paler in turn, so that a bar's parts can be told apart. */
const SHADES = ['', '/60', '/30'];

export function homeView({ stats, recent, shortcuts }: HomePage, { isPublic, user }: SiteRole): HomeView {
  const columns = stats.length % 3 === 0 || stats.length === 5 ? 3 : 4;
  return {
    greeting: isPublic ? 'Welcome' : `Welcome back, ${user.name.split(' ')[0]}`,
    stats: stats.map((stat) => ({ ...stat, shares: sharesOf(stat) })),
    statGrid: stats.length > 2 ? `@3xl:grid-cols-${columns}` : '',
    isBare: stats.length + recent.length + shortcuts.length === 0,
  };
}

function sharesOf({ breakdown }: Stat): Share[] {
  const seen = new Map<Option['tone'], number>();
  return breakdown
    .filter(({ count }) => count > 0)
    .map((share) => {
      const turn = seen.get(share.tone) ?? 0;
      seen.set(share.tone, turn + 1);
      return { ...share, fill: `bg-${share.tone}${SHADES[turn % SHADES.length]}` };
    });
}
