import { Plus, Trash } from 'lucide-react';
import { useState } from 'react';
import { FieldError, FormField } from '@/components/fields/form-field.tsx';
import { Button } from '@/components/ui/button.tsx';
import { Card } from '@/components/ui/card.tsx';
import type { Field, Value, Values } from '@/lib/types.ts';
import { cn } from '@/lib/utils.ts';
import type { Errors } from '@/lib/validate.ts';
import { asList, asValues, initialValues, read } from '@/lib/values.ts';

type FieldGridProps = {
  fields: Field[];
  values: Values;
  errors: Errors;
  onChange: (values: Values) => void;
  /** The path of the object that holds these fields, with a final dot. */
  prefix?: string;
  isNarrow?: boolean;
  sample?: Values | undefined;
};

export function FieldGrid({ fields, values, errors, onChange, prefix = '', isNarrow = false, sample }: FieldGridProps) {
  return (
    <div data-slot="field-grid" className={cn('grid grid-cols-1 gap-5 empty:hidden', !isNarrow && 'sm:grid-cols-2')}>
      {fields.map((field) => {
        const path = prefix + field.name;
        const props = {
          field,
          value: read(values, field.name),
          onChange: (value: Value) => onChange({ ...values, [field.name]: value }),
        };
        return field.type === 'object' ? (
          <ObjectFields key={path} {...props} path={path} errors={errors} />
        ) : (
          <FormField key={path} {...props} error={errors.get(path)} sample={read(sample, field.name)} />
        );
      })}
    </div>
  );
}

type ObjectProps = { field: Field; value: Value; onChange: (value: Value) => void; path: string; errors: Errors };

function ObjectFields(props: ObjectProps) {
  const { field, value, onChange, path, errors } = props;
  return (
    <fieldset className="col-span-full mt-1 min-w-0">
      <legend className="mb-2 font-semibold">{field.label}</legend>
      {field.many ? (
        <RepeatedRows {...props} />
      ) : (
        <Card className="bg-background p-4 shadow-none">
          <FieldGrid
            fields={field.fields ?? []}
            values={asValues(value)}
            errors={errors}
            prefix={`${path}.`}
            onChange={onChange}
          />
        </Card>
      )}
    </fieldset>
  );
}

function RepeatedRows({ field, value, onChange, path, errors }: ObjectProps) {
  const rows = asList(value);
  const fields = field.fields ?? [];
  // A removal shifts the rows, so controls that hold their own text must start again.
  const [removals, setRemovals] = useState(0);
  const remove = (index: number) => {
    onChange(rows.toSpliced(index, 1));
    setRemovals(removals + 1);
  };
  return (
    <div className="space-y-3">
      {rows.map((row, index) => (
        <Card key={`${removals}.${index}`} className="bg-background p-4 pt-2 shadow-none">
          <div className="mb-1 flex items-center justify-between text-xs font-medium text-muted-foreground">
            {index + 1} of {rows.length}
            <Button
              variant="ghost"
              size="sm"
              className="-mr-2"
              aria-label={`Remove row ${index + 1}`}
              onClick={() => remove(index)}
            >
              <Trash /> Remove
            </Button>
          </div>
          <FieldGrid
            fields={fields}
            values={asValues(row)}
            errors={errors}
            prefix={`${path}.${index}.`}
            onChange={(next) => onChange(rows.with(index, next))}
          />
        </Card>
      ))}
      {errors.has(path) && <FieldError>{errors.get(path)}</FieldError>}
      <Button variant="outline" size="sm" onClick={() => onChange([...rows, initialValues(fields)])}>
        <Plus /> Add row
      </Button>
    </div>
  );
}
