import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useState } from 'react';
import { Pagination, PaginationButton, PaginationEllipsis } from '@/components/ui/pagination.tsx';
import { Select, SelectContent, SelectItem, SelectTrigger, SelectValue } from '@/components/ui/select.tsx';
import { cn } from '@/lib/utils.ts';

/** Opens on the page that holds the item at `startAt`. */
export function usePaging<Item>(items: Item[], statedSize = 10, startAt = 0) {
  const [pageSize, setPageSize] = useState(statedSize);
  const [wantedPage, goTo] = useState(Math.floor(startAt / statedSize) + 1);
  const lastPage = Math.max(1, Math.ceil(items.length / pageSize));
  const currentPage = Math.min(wantedPage, lastPage);
  const offset = (currentPage - 1) * pageSize;
  return {
    visible: items.slice(offset, offset + pageSize),
    totalItems: items.length,
    sizes: [...new Set([statedSize, 10, 25, 50])].toSorted((a, b) => a - b),
    offset,
    pageSize,
    currentPage,
    lastPage,
    goTo,
    resize: (size: number) => {
      setPageSize(size);
      goTo(1);
    },
  };
}

/** The ends and the pages around the current one. A gap of one page shows that page. */
function pageNumbers(current: number, last: number): (number | 'gap')[] {
  const middle = Math.min(Math.max(current, 3), last - 2);
  const isNear = (page: number) => page === 1 || page === last || Math.abs(page - middle) <= 1;
  return Array.from({ length: last }, (_, index) => index + 1).flatMap((page): (number | 'gap')[] => {
    if (isNear(page) || (isNear(page - 1) && isNear(page + 1))) return [page];
    return isNear(page - 1) ? ['gap'] : [];
  });
}

export function Pager({ paging, className }: { paging: ReturnType<typeof usePaging>; className?: string }) {
  const { visible, totalItems, sizes, offset, pageSize, currentPage, lastPage, goTo, resize } = paging;
  if (totalItems === 0) return null;
  return (
    <div
      data-slot="pager"
      className={cn(
        'flex flex-wrap items-center justify-center gap-x-4 gap-y-2 border-t px-5 py-2.5 text-xs text-muted-foreground',
        className,
      )}
    >
      <p role="status" className="mr-auto tabular-nums">
        Showing {offset + 1}–{offset + visible.length} of {totalItems} {totalItems === 1 ? 'result' : 'results'}
      </p>
      <Select value={String(pageSize)} onValueChange={(size) => resize(Number(size))}>
        <SelectTrigger aria-label="Results per page" className="h-8 w-auto border-border px-2.5">
          <SelectValue />
        </SelectTrigger>
        <SelectContent>
          {sizes.map((size) => (
            <SelectItem key={size} value={String(size)}>
              {size} per page
            </SelectItem>
          ))}
        </SelectContent>
      </Select>
      <Pagination>
        <PaginationButton aria-label="Previous page" disabled={currentPage === 1} onClick={() => goTo(currentPage - 1)}>
          <ChevronLeft />
        </PaginationButton>
        {pageNumbers(currentPage, lastPage).map((page, index) =>
          page === 'gap' ? (
            <PaginationEllipsis key={`gap-${index}`} />
          ) : (
            <PaginationButton
              key={page}
              aria-label={`Page ${page}`}
              aria-current={page === currentPage ? 'page' : undefined}
              onClick={() => goTo(page)}
            >
              {page}
            </PaginationButton>
          ),
        )}
        <PaginationButton
          aria-label="Next page"
          disabled={currentPage === lastPage}
          onClick={() => goTo(currentPage + 1)}
        >
          <ChevronRight />
        </PaginationButton>
      </Pagination>
    </div>
  );
}
