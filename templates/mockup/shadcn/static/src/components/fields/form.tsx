import { useActionState, useEffect, useRef, useState } from 'react';
import { FieldGrid } from '@/components/fields/field-grid.tsx';
import type { Field, Values } from '@/lib/types.ts';
import { type Errors, validate } from '@/lib/validate.ts';
import { initialValues } from '@/lib/values.ts';

type FormProps = Omit<React.ComponentProps<'form'>, 'action'> & {
  fields: Field[];
  /** What the form starts with. Blank without one. */
  record?: Values | undefined;
  /** The other records of its kind, for unique values and sample files. */
  others?: Values[];
  isNarrow?: boolean;
  onValid: (values: Values) => void;
};

type Attempt = { status: 'none' } | { status: 'invalid' } | { status: 'saved' };

const NO_ERRORS: Errors = new Map();

/** Fields that validate when submitted, and from then on as they change. The children hold its buttons. */
export function Form({ fields, record, others = [], isNarrow = false, onValid, children, ...props }: FormProps) {
  const form = useRef<HTMLFormElement>(null);
  const [values, setValues] = useState(() => initialValues(fields, record));
  const errors = validate(fields, values, others);
  const [attempt, submit] = useActionState<Attempt>(
    () => {
      if (errors.size > 0) return { status: 'invalid' };
      onValid(values);
      return { status: 'saved' };
    },
    { status: 'none' },
  );

  useEffect(() => {
    if (attempt.status === 'invalid') form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [attempt]);

  // React resets a form after its action, which would undo what was chosen in it.
  useEffect(() => {
    const element = form.current;
    element?.addEventListener('reset', refuse, { capture: true });
    return () => element?.removeEventListener('reset', refuse, { capture: true });
  }, []);

  return (
    <form data-slot="form" ref={form} action={submit} noValidate {...props}>
      <FieldGrid
        fields={fields}
        values={values}
        errors={attempt.status === 'invalid' ? errors : NO_ERRORS}
        isNarrow={isNarrow}
        sample={others[0]}
        onChange={setValues}
      />
      {children}
    </form>
  );
}

function refuse(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
