import { Eye, EyeOff } from 'lucide-react';
import { useState } from 'react';
import { Checklist, OptionSelect, RatingInput } from '@/components/fields/choice-controls.tsx';
import type { ControlProps } from '@/components/fields/control.ts';
import { RichTextEditor } from '@/components/fields/rich-text-editor.tsx';
import { UploadInput } from '@/components/fields/upload-input.tsx';
import { Button } from '@/components/ui/button.tsx';
import { Input, Textarea } from '@/components/ui/input.tsx';
import { Switch } from '@/components/ui/switch.tsx';
import type { Field } from '@/lib/types.ts';
import { asList, isNumeric, textOf } from '@/lib/values.ts';

const INPUTS: Partial<Record<Field['type'], React.ComponentProps<'input'>>> = {
  email: { type: 'email', placeholder: 'name@example.com', autoComplete: 'email' },
  url: { type: 'url', placeholder: 'https://' },
  phone: { type: 'tel' },
  integer: { type: 'number', step: 1 },
  decimal: { type: 'number', step: 'any' },
  money: { type: 'number', step: 0.01, placeholder: '0.00' },
  percent: { type: 'number', step: 'any', className: 'pr-8' },
  date: { type: 'date' },
  dateTime: { type: 'datetime-local' },
  time: { type: 'time' },
};

/** How much of an ISO value the browser's picker takes. */
const ISO_LENGTHS: Partial<Record<Field['type'], number>> = { date: 10, dateTime: 16 };

export function FieldControl(props: ControlProps) {
  const { field, value, onChange, aria } = props;
  if (field.readOnly) return <Input {...aria} readOnly value={textOf(field, value)} />;
  if (field.type === 'image' || field.type === 'file') return <UploadInput {...props} />;
  if (field.options) return field.many ? <Checklist {...props} /> : <OptionSelect {...props} />;
  if (field.many) return <ListInput {...props} />;
  switch (field.type) {
    case 'boolean':
      return <Switch {...aria} checked={value === true} onCheckedChange={onChange} />;
    case 'rating':
      return <RatingInput {...props} />;
    case 'richText':
      return <RichTextEditor {...props} />;
    case 'password':
      return <PasswordInput {...props} />;
    case 'longText':
      return (
        <Textarea
          {...aria}
          required={field.required}
          value={String(value ?? '')}
          onChange={(event) => onChange(event.target.value)}
        />
      );
    case 'color':
      return (
        <div className="flex gap-2">
          <Input
            type="color"
            aria-label="Pick a colour"
            className="w-12 shrink-0 p-1"
            value={/^#[\da-f]{6}$/i.test(String(value)) ? String(value) : '#000000'}
            onChange={(event) => onChange(event.target.value)}
          />
          <TextInput {...props} placeholder="#2563eb" className="font-mono" />
        </div>
      );
    default:
      return (
        <div className="relative">
          <TextInput {...props} />
          {field.type === 'percent' && <span className="absolute right-3 top-2 text-muted-foreground">%</span>}
        </div>
      );
  }
}

type TextInputProps = ControlProps &
  Pick<React.ComponentProps<'input'>, 'type' | 'placeholder' | 'className' | 'autoComplete'>;

function TextInput({ field, value, onChange, aria, sample: _, ...props }: TextInputProps) {
  return (
    <Input
      {...aria}
      {...INPUTS[field.type]}
      {...props}
      required={field.required}
      min={field.min}
      max={field.max}
      value={typeof value === 'number' ? value : String(value ?? '').slice(0, ISO_LENGTHS[field.type])}
      onChange={({ target }) => onChange(isNumeric(field) && target.value !== '' ? Number(target.value) : target.value)}
    />
  );
}

function PasswordInput(props: ControlProps) {
  const [isShown, setShown] = useState(false);
  return (
    <div className="relative">
      <TextInput {...props} type={isShown ? 'text' : 'password'} autoComplete="off" className="pr-10" />
      <Button
        variant="ghost"
        size="icon"
        aria-label="Show what is typed"
        aria-pressed={isShown}
        className="absolute right-0.5 top-0.5"
        onClick={() => setShown(!isShown)}
      >
        {isShown ? <EyeOff /> : <Eye />}
      </Button>
    </div>
  );
}

function ListInput({ field, value, onChange, aria }: ControlProps) {
  const change = ({ target }: React.ChangeEvent<HTMLInputElement>) =>
    onChange(target.value.split(',').flatMap((item) => item.trim() || []));
  return (
    <Input
      {...aria}
      required={field.required}
      placeholder="Separate with commas"
      defaultValue={asList(value).join(', ')}
      onChange={change}
    />
  );
}
