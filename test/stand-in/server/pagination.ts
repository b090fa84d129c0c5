import type { Call, Reply } from './route.ts';

const DEFAULT_PAGE_SIZE = 30;
const MAX_PAGE_SIZE = 100;

/** One page of `items` with its Link header. `render` turns the page into the body. */
export function paginate<T>(
  { query, url }: Call,
  items: T[],
  render: (page: T[], pageNumber: number) => unknown = (page) => page,
): Reply {
  const size = Math.min(Number(query.per_page) || DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE);
  const current = Number(query.page) || 1;
  const last = Math.ceil(items.length / size);

  const neighbours = {
    ...(current < last && { next: current + 1, last }),
    ...(current > 1 && { prev: current - 1, first: 1 }),
  };
  const links = Object.entries(neighbours).map(([relation, page]) => {
    const target = new URL(url);
    target.searchParams.set('page', String(page));
    return `<${target}>; rel="${relation}"`;
  });
  return {
    status: 200,
    body: render(items.slice((current - 1) * size, current * size), current),
    headers: links.length > 0 ? { link: links.join(', ') } : {},
  };
}
