import { Pager, usePaging } from '@/components/blocks/pager.tsx';
import { FieldValue } from '@/components/fields/field-value.tsx';
import { Card, CardContent, CardHeader, CardTitle } from '@/components/ui/card.tsx';
import { Table, TableBody, TableCell, TableHead, TableHeader, TableRow } from '@/components/ui/table.tsx';
import type { Field, Values } from '@/lib/types.ts';
import { cn } from '@/lib/utils.ts';
import { asList, asValues, isNumeric, isProse, read } from '@/lib/values.ts';

type DetailsProps = { fields: Field[]; record: Values };

/** Plain fields first, then a card for each embedded object or list, with pictures and the audit trail at the side. */
export function RecordDetails({ fields, record }: DetailsProps) {
  const audit = fields.filter((field) => field.audit && field.type !== 'object');
  const images = fields.filter((field) => field.type === 'image');
  const objects = fields.filter((field) => field.type === 'object');
  const plain = fields.filter((field) => ![...audit, ...images, ...objects].includes(field));
  return (
    <div data-slot="record-details" className="flex flex-wrap items-start gap-5">
      <div className="min-w-0 flex-[3_1_30rem] space-y-5 empty:hidden">
        <FactCard title="Details" fields={plain} record={record} />
        {objects.map((field) =>
          field.many ? (
            <EmbeddedTable
              key={field.name}
              label={field.label}
              columns={field.fields ?? []}
              rows={asList(read(record, field.name)).map(asValues)}
            />
          ) : (
            <FactCard
              key={field.name}
              title={field.label}
              fields={field.fields ?? []}
              record={asValues(read(record, field.name))}
            />
          ),
        )}
      </div>
      <div className="min-w-0 flex-[1_1_15rem] space-y-5 empty:hidden">
        <FactCard title="Media" fields={images} record={record} />
        <FactCard title="Record" fields={audit} record={record} />
      </div>
    </div>
  );
}

function FactCard({ title, fields, record }: DetailsProps & { title: string }) {
  if (fields.length === 0) return null;
  return (
    <Card>
      <CardHeader>
        <CardTitle>{title}</CardTitle>
      </CardHeader>
      <CardContent>
        <dl className="grid grid-cols-[repeat(auto-fill,minmax(min(100%,max(8.5rem,40%)),1fr))] gap-x-6 gap-y-5">
          {fields.map((field) => (
            <div
              key={field.name}
              className={cn(
                'min-w-0 space-y-1',
                (isProse(field) || field.type === 'image') && 'col-span-full',
                (field.type === 'email' || field.type === 'url') && 'max-sm:col-span-full',
              )}
            >
              <dt className="text-xs font-medium text-muted-foreground">{field.label}</dt>
              <dd>
                <FieldValue field={field} value={read(record, field.name)} />
              </dd>
            </div>
          ))}
        </dl>
      </CardContent>
    </Card>
  );
}

export function EmbeddedTable({ label, columns, rows }: { label: string; columns: Field[]; rows: Values[] }) {
  const paging = usePaging(rows);
  return (
    <Card className="overflow-hidden">
      <CardHeader>
        <CardTitle>{label}</CardTitle>
      </CardHeader>
      {rows.length === 0 ? (
        <p className="p-5 text-muted-foreground">None yet.</p>
      ) : (
        <Table aria-label={label}>
          <TableHeader>
            <TableRow>
              {columns.map((column) => (
                <TableHead key={column.name} className={cn(isNumeric(column) && 'text-right')}>
                  {column.label}
                </TableHead>
              ))}
            </TableRow>
          </TableHeader>
          <TableBody>
            {paging.visible.map((row, index) => (
              <TableRow key={index}>
                {columns.map((column) => (
                  <TableCell key={column.name} className={cn(isNumeric(column) && 'text-right')}>
                    <FieldValue field={column} value={read(row, column.name)} isCompact />
                  </TableCell>
                ))}
              </TableRow>
            ))}
          </TableBody>
        </Table>
      )}
      <Pager paging={paging} />
    </Card>
  );
}
