import { Inbox, SearchX } from 'lucide-react';
import { useState } from 'react';
import { useLocation } from 'react-router';
import { EmptyState } from '@/components/blocks/empty-state.tsx';
import { FilterBar } from '@/components/blocks/filter-bar.tsx';
import { Pager, usePaging } from '@/components/blocks/pager.tsx';
import { MoveButtons, RowActions } from '@/components/blocks/record-actions.tsx';
import { RecordCards } from '@/components/blocks/record-cards.tsx';
import { RecordTable } from '@/components/blocks/record-table.tsx';
import { Button } from '@/components/ui/button.tsx';
import { Card } from '@/components/ui/card.tsx';
import { useIsPhone } from '@/lib/browser.ts';
import { EMPTY_QUERY, filterRecords, isFiltered, type Query, sortRecords } from '@/lib/query.ts';
import { useRecords } from '@/lib/store.ts';
import type { Dataset, Field, RecordActions, Row, Sort } from '@/lib/types.ts';
import { cn, inSentence } from '@/lib/utils.ts';
import { asList, read, titleOf } from '@/lib/values.ts';

type RecordListProps = {
  dataset: Dataset;
  columns: Field[];
  filters?: Field[];
  sort?: Sort[];
  layout?: 'table' | 'cards';
  gridColumns?: number;
  pageSize?: number;
  actions?: RecordActions;
  /** The number field that the up and down buttons change. */
  reorderBy?: string;
  /** Only the records whose `field` holds this title. */
  within?: { field: string; title: string | undefined };
};

export function RecordList({
  dataset,
  columns,
  filters = [],
  sort,
  layout,
  gridColumns,
  pageSize,
  actions = {},
  reorderBy,
  within,
}: RecordListProps) {
  const { records, replace } = useRecords(dataset);
  const savedId: number | undefined = useLocation().state?.savedId;
  const isPhone = useIsPhone();
  const manualOrder: Sort[] = reorderBy ? [{ field: reorderBy, direction: 'ascending' }] : [];
  const [query, setQuery] = useState(EMPTY_QUERY);
  const [order, setOrder] = useState(sort ?? manualOrder);

  const inScope = within
    ? records.filter((record) => asList(read(record, within.field)).includes(within.title ?? ''))
    : records;
  const matches = sortRecords(filterRecords(inScope, columns, filters, query), order, columns);
  const paging = usePaging(
    matches,
    pageSize,
    Math.max(
      0,
      matches.findIndex((record) => record._id === savedId),
    ),
  );

  const search = (next: Query) => {
    setQuery(next);
    paging.goTo(1);
  };
  const sortBy = (next: Sort) => {
    setOrder([next]);
    paging.goTo(1);
  };
  const ranked = sortRecords(matches, manualOrder, columns);
  const moveTo = (record: Row, step: number) => {
    const neighbour = ranked[ranked.indexOf(record) + step];
    if (!reorderBy || !neighbour) return undefined;
    return () => {
      const swapped = sortRecords(records, manualOrder, columns).map((row) =>
        row === record ? neighbour : row === neighbour ? record : row,
      );
      replace(swapped.map((row, index) => ({ ...row, [reorderBy]: index + 1 })));
      setOrder(manualOrder);
    };
  };
  const renderActions = (record: Row) => (
    <RowActions dataset={dataset} record={record} {...actions}>
      {reorderBy && (
        <MoveButtons title={titleOf(dataset, record)} onUp={moveTo(record, -1)} onDown={moveTo(record, 1)} />
      )}
    </RowActions>
  );

  const hasActions = Boolean(reorderBy) || Object.keys(actions).length > 0;
  const view = {
    dataset,
    columns,
    actions,
    savedId,
    records: paging.visible,
    renderActions: hasActions ? renderActions : undefined,
  };
  const asCards = layout === 'cards' || isPhone;
  const noun = inSentence(dataset.pluralLabel);
  const filterBar = <FilterBar noun={noun} filters={filters} query={query} onChange={search} />;
  const empty = isFiltered(query) ? (
    <EmptyState icon={SearchX} title={`No ${noun} match`} message="Try other words, or fewer filters.">
      <Button variant="outline" onClick={() => search(EMPTY_QUERY)}>
        Clear filters
      </Button>
    </EmptyState>
  ) : (
    <EmptyState icon={Inbox} title={`No ${noun} yet`} message="They will be listed here." />
  );

  return (
    <div data-slot="record-list" className="space-y-4">
      <Card className="overflow-hidden">
        {filterBar}
        <div className={cn('border-t', asCards && matches.length > 0 && 'hidden')}>
          {matches.length === 0 ? empty : !asCards && <RecordTable {...view} sort={order[0]} onSort={sortBy} />}
        </div>
        {!asCards && <Pager paging={paging} />}
      </Card>
      {asCards && <RecordCards {...view} perRow={gridColumns ?? 3} />}
      {asCards && <Pager paging={paging} className="border-0 p-0" />}
    </div>
  );
}
