import { RecordToggle } from '@/components/blocks/record-actions.tsx';
import { RecordName, type RecordViewProps } from '@/components/blocks/record-view.tsx';
import { FieldValue, ImageLink } from '@/components/fields/field-value.tsx';
import { Card } from '@/components/ui/card.tsx';
import { cn } from '@/lib/utils.ts';
import { asList, isProse, read, textOf, titleOf } from '@/lib/values.ts';

const GRIDS = [
  '',
  '',
  'sm:grid-cols-2',
  'sm:grid-cols-2 xl:grid-cols-3',
  'sm:grid-cols-2 xl:grid-cols-4',
  'sm:grid-cols-3 xl:grid-cols-5',
];

export function RecordCards({
  dataset,
  records,
  columns,
  actions,
  savedId,
  renderActions,
  perRow,
}: RecordViewProps & { perRow: number }) {
  const rest = columns.filter((column) => column.name !== dataset.titleField);
  const cover = rest.find((column) => column.type === 'image');
  const icon = rest.find((column) => column.type === 'icon');
  const status = rest.findLast((column) => column.type === 'enum' && !column.many);
  const summary = rest.find(isProse);
  const facts = rest.filter((column) => ![cover, icon, status, summary].includes(column));
  return (
    <ul className={cn('grid grid-cols-1 gap-4 empty:hidden', GRIDS[perRow] ?? 'sm:grid-cols-3 xl:grid-cols-6')}>
      {records.map((record) => {
        const [image] = cover ? asList(read(record, cover.name)) : [];
        return (
          <li key={record._id} className="flex">
            <Card
              className={cn('flex flex-1 flex-col overflow-hidden', record._id === savedId && 'ring-2 ring-primary')}
            >
              {cover && (
                <div className="aspect-[2/1] overflow-hidden bg-muted">
                  {image && (
                    <ImageLink
                      name={String(image)}
                      label={cover.label}
                      className="size-full rounded-none -outline-offset-2"
                    />
                  )}
                </div>
              )}
              <div className="flex flex-1 flex-col gap-2 p-4">
                {icon && <FieldValue field={icon} value={read(record, icon.name)} />}
                <div className="flex items-start justify-between gap-3">
                  <h2 className="line-clamp-2 min-w-0 font-semibold">
                    <RecordName record={record} actions={actions}>
                      {titleOf(dataset, record)}
                    </RecordName>
                  </h2>
                  {status && (
                    <div className="max-w-[50%] shrink-0">
                      <FieldValue field={status} value={read(record, status.name)} />
                    </div>
                  )}
                </div>
                {summary && (
                  <p className="line-clamp-2 text-muted-foreground">{textOf(summary, read(record, summary.name))}</p>
                )}
                <dl className="mt-auto space-y-1.5 pt-1 text-xs empty:hidden">
                  {facts.map((field) => (
                    <div key={field.name} className="flex items-center justify-between gap-4">
                      <dt className="max-w-[50%] shrink-0 text-muted-foreground">{field.label}</dt>
                      <dd className="min-w-0">
                        <FieldValue field={field} value={read(record, field.name)} isCompact />
                      </dd>
                    </div>
                  ))}
                </dl>
              </div>
              {renderActions && (
                <div className="flex flex-wrap items-center justify-end border-t px-2 py-1.5">
                  {actions.toggle && (
                    <RecordToggle
                      dataset={dataset}
                      record={record}
                      toggle={actions.toggle}
                      isLabelled
                      className="mr-auto pl-2 text-xs"
                    />
                  )}
                  {renderActions(record)}
                </div>
              )}
            </Card>
          </li>
        );
      })}
    </ul>
  );
}
