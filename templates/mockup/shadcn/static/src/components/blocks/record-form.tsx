import { Link, useNavigate } from 'react-router';
import { toast } from 'sonner';
import { MissingRecord } from '@/components/blocks/empty-state.tsx';
import { useAddress } from '@/components/blocks/page.tsx';
import { Form } from '@/components/fields/form.tsx';
import { Button } from '@/components/ui/button.tsx';
import { Card } from '@/components/ui/card.tsx';
import { useRecord, useRecords } from '@/lib/store.ts';
import type { Dataset, Field, PageLink, Values } from '@/lib/types.ts';
import { systemValues } from '@/lib/values.ts';

type RecordFormProps = {
  mode: 'create' | 'edit' | 'settings';
  dataset: Dataset;
  fields: Field[];
  /** Those that the application fills in on a new record. */
  systemFields?: Field[];
  submitLabel: string;
  done: string;
  /** Where Cancel and a successful save lead. */
  back?: Omit<PageLink, 'label'>;
};

export function RecordForm({ mode, dataset, fields, systemFields = [], submitLabel, done, back }: RecordFormProps) {
  const { records, nextId, add, update } = useRecords(dataset);
  const named = useRecord(dataset);
  const record = mode === 'create' ? undefined : named;
  const navigate = useNavigate();
  const addressOf = useAddress();
  if (mode === 'edit' && !record) return <MissingRecord dataset={dataset} />;

  const save = (values: Values) => {
    if (record) update(record._id, values);
    else add({ ...systemValues(systemFields, nextId, dataset.records.at(-1)), ...values });
    toast.success(done);
    const savedId = record?._id ?? nextId;
    if (back) navigate(back.keepsRecord ? `${back.to}?id=${savedId}` : back.to, { state: { savedId } });
  };
  return (
    <Card className="max-w-3xl">
      <Form
        fields={fields}
        record={record}
        others={records.filter((other) => other !== record)}
        className="px-5 pt-5 sm:px-6 sm:pt-6"
        onValid={save}
      >
        <div className="sticky bottom-0 -mx-5 mt-6 flex flex-wrap items-center justify-end gap-2 rounded-b-xl border-t bg-card px-5 py-3 sm:-mx-6 sm:px-6">
          {fields.some((field) => field.required) && (
            <p className="mr-auto text-xs text-muted-foreground">
              <span className="text-destructive-text">*</span> Required
            </p>
          )}
          {back && (
            <Button asChild variant="outline">
              <Link to={addressOf(back)}>Cancel</Link>
            </Button>
          )}
          <Button type="submit">{submitLabel}</Button>
        </div>
      </Form>
    </Card>
  );
}
