import { CircleAlert, Lock } from 'lucide-react';
import { useId } from 'react';
import type { ControlProps } from '@/components/fields/control.ts';
import { FieldControl } from '@/components/fields/field-control.tsx';
import { Label } from '@/components/ui/label.tsx';
import { Tooltip, TooltipContent, TooltipTrigger } from '@/components/ui/tooltip.tsx';
import { cn } from '@/lib/utils.ts';
import { isProse, textOf } from '@/lib/values.ts';

type FormFieldProps = Omit<ControlProps, 'aria'> & { error: string | undefined };

/** A control with its label, and below it its rules or what is wrong. */
export function FormField({ error, ...control }: FormFieldProps) {
  const id = useId();
  const { field, value } = control;
  const isSwitch = field.type === 'boolean' && !field.readOnly;
  const isWide = isProse(field) || isSwitch || field.many || field.type === 'image' || field.type === 'file';
  const limit =
    !field.many && !field.readOnly && (isProse(field) || field.type === 'text') ? field.maxLength : undefined;
  const length = textOf(field, value).length;
  const aria = {
    id,
    'aria-labelledby': `${id}-label`,
    'aria-describedby': `${id}-note`,
    'aria-invalid': Boolean(error),
  };
  return (
    <div
      data-slot="form-field"
      className={cn(
        'min-w-0',
        isWide && 'col-span-full',
        isSwitch && 'grid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-4 rounded-md border px-3 py-2.5',
      )}
    >
      <div className={cn('flex items-center gap-1', !isSwitch && 'mb-1.5')}>
        <Label id={`${id}-label`} htmlFor={id}>
          {field.label}
        </Label>
        {field.required && !isSwitch && !field.readOnly && (
          <span aria-hidden className="text-destructive-text">
            *
          </span>
        )}
        {field.readOnly && <ReadOnlyMark />}
        {limit !== undefined && (
          <span
            className={cn(
              'ml-auto shrink-0 text-xs tabular-nums',
              length > limit ? 'text-destructive-text' : 'text-muted-foreground',
            )}
          >
            {length}/{limit}
          </span>
        )}
      </div>
      <FieldControl {...control} aria={aria} />
      <div id={`${id}-note`} className="mt-1.5 text-xs text-muted-foreground empty:hidden">
        {error ? <FieldError>{error}</FieldError> : field.hint}
      </div>
    </div>
  );
}

export function FieldError({ children }: { children: React.ReactNode }) {
  return (
    <p role="alert" className="flex gap-1.5 text-xs font-medium text-destructive-text">
      <CircleAlert className="mt-px size-3.5 shrink-0" />
      <span className="min-w-0">{children}</span>
    </p>
  );
}

function ReadOnlyMark() {
  return (
    <Tooltip>
      <TooltipTrigger type="button" aria-label="Read-only" className="-my-1 p-1.5 text-muted-foreground">
        <Lock className="size-3" />
      </TooltipTrigger>
      <TooltipContent>This cannot be changed here.</TooltipContent>
    </Tooltip>
  );
}
