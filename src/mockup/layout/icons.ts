import { wordsOf } from '../../text/names.ts';
import { PEOPLE } from '../samples/people.ts';
import type { IconName } from '../site.ts';

/** The beginnings of words. The first match decides. */
const STEMS: [IconName, string][] = [
  ['settings', 'setting config preference option'],
  ['clock', 'history audit log$ logs timesheet shift attendance'],
  ['chart', 'report analytic statistic metric dashboard forecast performance sales$'],
  ['tag', 'categor tag label type coupon discount promotion classification'],
  ['shield', 'role permission security polic compliance insurance claim risk'],
  ['lock', 'auth password session access sign'],
  ['bell', 'notification alert reminder announcement'],
  ['chat', 'comment testimonial feedback chat ticket support faq review'],
  ['mail', 'message mail email inbox newsletter enquir inquir contact$'],
  ['calendar', 'appointment event booking reservation schedule calendar meeting leave visit$ visits class$ classes'],
  ['money', 'invoice payment bill expense fine fee budget salar payroll pric transaction refund subscription'],
  ['cart', 'order cart purchase checkout basket'],
  ['truck', 'vehicle fleet truck deliver carrier'],
  ['box', 'shipment product inventor stock item parcel package asset'],
  ['map', 'location route address region map zone trip countr cit'],
  [
    'building',
    'compan customer client supplier vendor organi employer branch department office propert room warehouse',
  ],
  ['book', 'book catalog course lesson librar loan recipe knowledge'],
  ['image', 'image photo galler media hero banner slide'],
  ['document', 'document post blog article page content note contract form quote'],
  ['check', 'task todo approval checklist inspection request'],
  ['briefcase', 'project job vacanc deal opportunit service case'],
  ['tool', 'maintenance repair equipment tool work$'],
  ['heart', 'health patient favo wish donation pet'],
  ['star', 'feature rating reward highlight'],
  ['bolt', 'integration automation workflow webhook import sync'],
  ['globe', 'language locale site website translation'],
  ['folder', 'file folder archive attachment'],
  ['users', 'team group staff people'],
];
const PATTERNS = STEMS.map(([icon, stems]) => [icon, new RegExp(`^(?:${stems.replaceAll(' ', '|')})`)] as const);

/** By the first of `names` that suggests one. The last word of a name says most: a "customer order" is an order. */
export function iconFor(...names: string[]): IconName {
  for (const word of names.flatMap((name) => wordsOf(name).reverse())) {
    const icon = PATTERNS.find(([, pattern]) => pattern.test(word))?.[0] ?? (PEOPLE.test(word) && 'users');
    if (icon) return icon;
  }
  return 'list';
}
