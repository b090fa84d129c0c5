import type { Field, Value } from '@/lib/types.ts';

export interface ControlProps {
  field: Field;
  value: Value;
  onChange: (value: Value) => void;
  /** Ties the control to its label and its message. */
  aria: { id: string; 'aria-labelledby': string; 'aria-describedby': string; 'aria-invalid': boolean };
  /** The field's value in a sample record. */
  sample?: Value;
}
