import { Star } from 'lucide-react';
import { Icon } from '@/components/blocks/icon.tsx';
import type { ControlProps } from '@/components/fields/control.ts';
import { Select, SelectContent, SelectItem, SelectTrigger, SelectValue } from '@/components/ui/select.tsx';
import { cn } from '@/lib/utils.ts';
import { asList, optionOf } from '@/lib/values.ts';

export function OptionSelect({ field, value, onChange, aria }: ControlProps) {
  const stated = field.options ?? [];
  const options =
    !value || stated.some((option) => option.value === value) ? stated : [optionOf(field, value), ...stated];
  // Items go by position, since an option's own value may be any text.
  const position = options.findIndex((option) => option.value === value);
  return (
    <Select
      value={position < 0 ? '' : String(position)}
      onValueChange={(chosen) => chosen && onChange(options[Number(chosen)]?.value ?? null)}
    >
      <SelectTrigger {...aria} aria-required={field.required}>
        <SelectValue placeholder="Select…" />
      </SelectTrigger>
      <SelectContent>
        {!field.required && (
          <SelectItem value="none" className="text-muted-foreground">
            None
          </SelectItem>
        )}
        {options.map((option, index) => (
          <SelectItem key={index} value={String(index)} description={option.description}>
            {field.type === 'icon' && <Icon name={option.value} className="mr-2 inline size-4 align-text-bottom" />}
            {option.label}
          </SelectItem>
        ))}
      </SelectContent>
    </Select>
  );
}

export function Checklist({ field, value, onChange, aria }: ControlProps) {
  const chosen = asList(value);
  return (
    <div {...aria} role="group" tabIndex={-1} className="flex max-h-44 flex-wrap gap-2 overflow-y-auto">
      {field.options?.map((option, index) => (
        <label
          key={index}
          className="flex min-w-0 cursor-pointer items-center gap-2 rounded-md border px-2.5 py-1.5 has-[:checked]:border-primary has-[:checked]:bg-primary-soft"
        >
          <input
            type="checkbox"
            className="size-4 shrink-0 accent-primary"
            checked={chosen.includes(option.value)}
            onChange={({ target }) =>
              onChange(target.checked ? [...chosen, option.value] : chosen.filter((item) => item !== option.value))
            }
          />
          <span className="truncate">{option.label}</span>
        </label>
      ))}
    </div>
  );
}

export function RatingInput({ field, value, onChange, aria }: ControlProps) {
  const scores = Array.from({ length: Math.min(field.max ?? 5, 10) }, (_, index) => index + 1);
  return (
    <div {...aria} role="radiogroup" tabIndex={-1} className="flex min-h-9 flex-wrap items-center">
      {scores.map((score) => (
        <label key={score} className="relative rounded-md p-1 outline-2 outline-ring has-[:focus-visible]:outline">
          <input
            type="radio"
            name={aria.id}
            aria-label={`${score} out of ${scores.length}`}
            className="absolute inset-0 size-full cursor-pointer opacity-0"
            checked={value === score}
            onChange={() => onChange(score)}
          />
          <Star className={cn('size-5', score <= Number(value) ? 'fill-warning text-warning' : 'text-input')} />
        </label>
      ))}
    </div>
  );
}
