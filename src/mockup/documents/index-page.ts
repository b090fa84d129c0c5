import type { Blueprint } from '../../blueprint/blueprint.ts';
import type { Theme } from '../../design/theme.ts';
import { groupBy } from '../../text/collections.ts';
import { type Outline, type PageOutline, pagesIn, pagesOf, reportFileOf, reportsOf, type Trace } from '../outline.ts';
import type { MockupStack } from '../site.ts';
import { quickStartOf } from '../summary.ts';
import { documents } from './templates.ts';

export const INDEX_FILE = 'MOCKUP.html';

interface Card {
  title: string;
  kind: string;
  /** From disk. */
  href: string;
  /** From the server. */
  route: string;
  versions: { version?: string; ids: string[] }[];
  isNew: boolean;
}

const ROUTE_ATTRIBUTE = /(?<= data-route=")[^"]*/g;

export function indexOf(blueprint: Blueprint, outline: Outline, theme: Theme, stack: MockupStack): string {
  const { application, version, excluded } = blueprint;
  const quickStart = quickStartOf(stack);
  const allTraces = outline.roles.flatMap((role) => pagesOf(outline, role)).flatMap(({ traces }) => traces);
  const hasEarlierVersion = allTraces.some((trace) => trace.version !== undefined && trace.version !== version);
  const isNew = (traces: Trace[]): boolean =>
    hasEarlierVersion && traces.length > 0 && traces.every((trace) => trace.version === version);

  const roles = outline.roles.map((role) => {
    const cardOf = ({ slug, title, kind, traces }: PageOutline): Card => {
      const route = stack.routeOf(role.slug, slug);
      return { title, kind, route, href: quickStart.url + route, versions: versionsOf(traces), isNew: isNew(traces) };
    };
    const reports = reportsOf(outline, role.slug).map(({ slug, title, traces }): Card => {
      const path = `reports/${reportFileOf({ slug })}`;
      return {
        title,
        kind: 'report',
        route: `/${path}`,
        href: stack.publicFolder + path,
        versions: versionsOf(traces),
        isNew: isNew(traces),
      };
    });
    const groups = [
      { title: 'Common', cards: role.common.map(cardOf) },
      ...outline.modules.map((module) => ({ title: module.name, cards: pagesIn(module, role.slug).map(cardOf) })),
      { title: 'Reports', cards: reports },
    ].filter(({ cards }) => cards.length > 0);
    return { ...role, screens: pagesOf(outline, role).length, home: groups[0]?.cards[0], groups };
  });

  const cards = roles.flatMap(({ groups }) => groups).flatMap((group) => group.cards);
  return documents.render('index.html', {
    application,
    version,
    theme,
    quickStart,
    stack: stack.title,
    roles,
    screens: roles.reduce((sum, { screens }) => sum + screens, 0),
    newScreens: cards.filter((card) => card.isNew && card.kind !== 'report').length,
    traced: new Set(cards.flatMap(({ versions }) => versions.flatMap(({ ids }) => ids))).size,
    struck: excluded.stories.struck + excluded.others.struck,
    later: excluded.stories.later + excluded.others.later,
    unmatched: outline.modules.flatMap(({ name, unmatched }) => unmatched.map((story) => ({ ...story, module: name }))),
  });
}

function versionsOf(traces: readonly Trace[]): Card['versions'] {
  const groups = groupBy(traces, ({ version }) => version);
  return [...groups].map(([version, members]) => ({ version, ids: members.map(({ id }) => id) }));
}

export function linksInIndex(html: string): string[] {
  return html.match(ROUTE_ATTRIBUTE) ?? [];
}
