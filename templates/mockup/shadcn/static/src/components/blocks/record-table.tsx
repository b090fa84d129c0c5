import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide-react';
import { RecordToggle } from '@/components/blocks/record-actions.tsx';
import { RecordName, type RecordViewProps } from '@/components/blocks/record-view.tsx';
import { FieldValue } from '@/components/fields/field-value.tsx';
import { Table, TableBody, TableCell, TableHead, TableHeader, TableRow } from '@/components/ui/table.tsx';
import type { Field, Sort } from '@/lib/types.ts';
import { cn } from '@/lib/utils.ts';
import { isNumeric, read } from '@/lib/values.ts';

type Sorting = { sort: Sort | undefined; onSort: (sort: Sort) => void };

const pinned = 'sticky right-0 w-px bg-inherit';

export function RecordTable({
  dataset,
  records,
  columns,
  actions,
  savedId,
  renderActions,
  sort,
  onSort,
}: RecordViewProps & Sorting) {
  const { toggle } = actions;
  // A yes-or-no column would only repeat its switch.
  const shown = columns.filter((column) => column.type !== 'boolean' || column.name !== toggle?.field);
  return (
    <Table aria-label={dataset.pluralLabel}>
      <TableHeader>
        <TableRow>
          {shown.map((column) => (
            <SortableHead key={column.name} column={column} sort={sort} onSort={onSort} />
          ))}
          {toggle && <TableHead>{toggle.label}</TableHead>}
          {renderActions && (
            <TableHead className={pinned}>
              <span className="sr-only">Actions</span>
            </TableHead>
          )}
        </TableRow>
      </TableHeader>
      <TableBody>
        {records.map((record) => (
          <TableRow key={record._id} className={cn(record._id === savedId && 'bg-primary-soft')}>
            {shown.map((column) => {
              const value = <FieldValue field={column} value={read(record, column.name)} isCompact />;
              const isTitle = column.name === dataset.titleField;
              return (
                <TableCell
                  key={column.name}
                  className={cn(isTitle && 'font-medium', isNumeric(column) && 'text-right')}
                >
                  {isTitle ? (
                    <RecordName record={record} actions={actions}>
                      {value}
                    </RecordName>
                  ) : (
                    value
                  )}
                </TableCell>
              );
            })}
            {toggle && (
              <TableCell>
                <RecordToggle dataset={dataset} record={record} toggle={toggle} />
              </TableCell>
            )}
            {renderActions && <TableCell className={cn(pinned, 'pl-1 last:pr-3')}>{renderActions(record)}</TableCell>}
          </TableRow>
        ))}
      </TableBody>
    </Table>
  );
}

function SortableHead({ column, sort, onSort }: Sorting & { column: Field }) {
  if (column.type === 'image' || column.type === 'icon') return <TableHead className="w-px">{column.label}</TableHead>;
  const direction = sort?.field === column.name ? sort.direction : undefined;
  const Arrow = direction ? { ascending: ArrowUp, descending: ArrowDown }[direction] : ChevronsUpDown;
  return (
    <TableHead aria-sort={direction} className={cn(isNumeric(column) && 'text-right')}>
      <button
        type="button"
        className={cn('inline-flex items-center gap-1 py-1 hover:text-foreground', direction && 'text-foreground')}
        onClick={() =>
          onSort({ field: column.name, direction: direction === 'ascending' ? 'descending' : 'ascending' })
        }
      >
        {column.label}
        <Arrow className={cn('size-3', !direction && 'opacity-50')} />
      </button>
    </TableHead>
  );
}
