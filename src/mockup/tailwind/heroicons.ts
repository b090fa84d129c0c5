import type { IconName } from '../site.ts';

const HEROICONS: Record<IconName, string> = {
  home: 'home',
  user: 'user',
  users: 'users',
  lock: 'lock-closed',
  settings: 'cog-6-tooth',
  bell: 'bell',
  mail: 'envelope',
  chat: 'chat-bubble-left-right',
  document: 'document-text',
  folder: 'folder',
  book: 'book-open',
  image: 'photo',
  calendar: 'calendar',
  clock: 'clock',
  chart: 'chart-bar',
  money: 'banknotes',
  cart: 'shopping-cart',
  box: 'cube',
  truck: 'truck',
  map: 'map-pin',
  building: 'building-office-2',
  tag: 'tag',
  star: 'star',
  heart: 'heart',
  check: 'check-circle',
  shield: 'shield-check',
  tool: 'wrench-screwdriver',
  globe: 'globe-alt',
  bolt: 'bolt',
  briefcase: 'briefcase',
  list: 'queue-list',
};

/** An icon field's options may be a model's own names, for which there is one general icon. */
export function heroicon(name: string): string {
  return Object.hasOwn(HEROICONS, name) ? HEROICONS[name as IconName] : 'sparkles';
}
