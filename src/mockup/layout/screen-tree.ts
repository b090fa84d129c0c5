import type { Screen } from '../../blueprint/screen.ts';
import type { Link } from '../site.ts';

export const HOME: Link = { label: 'Home', page: 'home' };

export function isAccess({ kind }: Pick<Screen, 'kind'>): boolean {
  return kind === 'signIn' || kind === 'resetPassword';
}

export function entityOf(screen: Screen): string | undefined {
  return 'entity' in screen ? screen.entity : undefined;
}

/** How one role gets from screen to screen in one module. */
export class ScreenTree {
  constructor(readonly screens: readonly Screen[]) {}

  parentOf({ parent }: Screen): Screen | undefined {
    return this.screens.find(({ slug }) => slug === parent);
  }

  /** Outermost first. */
  ancestorsOf(screen: Screen): Screen[] {
    const parent = this.parentOf(screen);
    return parent ? [...this.ancestorsOf(parent), parent] : [];
  }

  find(kind: Screen['kind'], entity?: string): Screen | undefined {
    return this.screens.find((screen) => screen.kind === kind && entityOf(screen) === entity);
  }

  /** A screen that no button of its parent leads to is a tab beside it, so that every screen can be reached. */
  tabsOf(screen: Screen): Link[] {
    const siblingsBelow = (head: Screen): Screen[] =>
      this.screens.filter((child) => child.parent === head.slug && !hasButton(head, child));
    const parent = this.parentOf(screen);
    const head = siblingsBelow(screen).length === 0 && parent && !hasButton(parent, screen) ? parent : screen;
    const historyLast = siblingsBelow(head).sort((a, b) => Number(a.kind === 'history') - Number(b.kind === 'history'));
    const tabs = historyLast.map(({ kind, title, slug }) => ({
      label: kind === 'history' ? 'History' : title,
      page: slug,
    }));
    if (tabs.length === 0) return [];
    return [{ label: head.kind === 'detail' ? (head.tab ?? 'Overview') : head.title, page: head.slug }, ...tabs];
  }
}

function hasButton(parent: Screen, child: Screen): boolean {
  if (isAccess(child)) return true;
  if (entityOf(parent) !== entityOf(child)) return false;
  if (parent.kind === 'list' || parent.kind === 'associated') return /^(?:create|detail|edit)$/.test(child.kind);
  return parent.kind === 'detail' && child.kind === 'edit';
}
