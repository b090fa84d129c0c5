import { Search, X } from 'lucide-react';
import { Button } from '@/components/ui/button.tsx';
import { Input } from '@/components/ui/input.tsx';
import { Select, SelectContent, SelectItem, SelectTrigger, SelectValue } from '@/components/ui/select.tsx';
import { type Criterion, EMPTY_QUERY, isFiltered, type Query } from '@/lib/query.ts';
import type { Field, Option } from '@/lib/types.ts';
import { cn, inSentence } from '@/lib/utils.ts';
import { isDate, isNumeric } from '@/lib/values.ts';

type FilterBarProps = {
  noun: string;
  filters: Field[];
  query: Query;
  onChange: (query: Query) => void;
  className?: string;
};

export function FilterBar({ noun, filters, query, onChange, className }: FilterBarProps) {
  return (
    <div role="search" className={cn('flex flex-wrap items-center gap-2 px-5 py-3.5 max-sm:px-3', className)}>
      <div className="relative min-w-0 grow basis-48 sm:max-w-72">
        <Search className="absolute left-3 top-2.5 size-4 text-muted-foreground" />
        <Input
          type="search"
          aria-label="Search"
          placeholder={`Search ${inSentence(noun)}`}
          className="pl-9"
          value={query.search}
          onChange={({ target }) => onChange({ ...query, search: target.value })}
        />
      </div>
      {filters
        .toSorted((a, b) => Number(isRange(a)) - Number(isRange(b)))
        .map((field) => (
          <Filter
            key={field.name}
            field={field}
            criterion={query.criteria.get(field.name) ?? {}}
            onChange={(criterion) =>
              onChange({ ...query, criteria: new Map(query.criteria).set(field.name, criterion) })
            }
          />
        ))}
      {isFiltered(query) && (
        <Button variant="ghost" onClick={() => onChange(EMPTY_QUERY)}>
          <X /> Reset
        </Button>
      )}
    </div>
  );
}

function isRange(field: Field): boolean {
  return isDate(field) || isNumeric(field);
}

function choicesOf(field: Field): Option[] | undefined {
  if (field.type === 'boolean')
    return [
      { value: 'true', label: 'Yes' },
      { value: 'false', label: 'No' },
    ];
  if (field.type !== 'rating') return field.options;
  const outOf = field.max ?? 5;
  return Array.from({ length: outOf }, (_, index) => ({
    value: `${index + 1}`,
    label: `${index + 1} out of ${outOf}`,
  }));
}

function Filter({
  field,
  criterion,
  onChange,
}: {
  field: Field;
  criterion: Criterion;
  onChange: (criterion: Criterion) => void;
}) {
  const choices = choicesOf(field);
  if (choices) {
    return (
      <Select
        value={String(choices.findIndex((choice) => choice.value === criterion.equals))}
        onValueChange={(position) => onChange({ equals: choices[Number(position)]?.value ?? '' })}
      >
        <SelectTrigger
          aria-label={field.label}
          className={cn('w-auto max-w-full max-sm:grow sm:max-w-72', criterion.equals && 'border-primary')}
        >
          <span className="text-muted-foreground">{field.label}</span>
          <SelectValue />
        </SelectTrigger>
        <SelectContent>
          <SelectItem value="-1">All</SelectItem>
          {choices.map((choice, index) => (
            <SelectItem key={index} value={String(index)}>
              {choice.label}
            </SelectItem>
          ))}
        </SelectContent>
      </Select>
    );
  }
  if (!isRange(field)) {
    return (
      <Input
        aria-label={field.label}
        placeholder={field.label}
        className="w-40 max-sm:grow"
        value={criterion.contains ?? ''}
        onChange={({ target }) => onChange({ contains: target.value })}
      />
    );
  }
  const bound = (end: 'from' | 'until', placeholder: string) => (
    <Input
      type={isDate(field) ? 'date' : 'number'}
      aria-label={`${field.label} ${end}`}
      placeholder={placeholder}
      className={cn(
        'h-[34px] border-0 px-1 text-xs max-sm:flex-1',
        isDate(field) ? 'w-[7.25rem]' : 'w-16',
        !criterion[end] && 'text-muted-foreground',
      )}
      value={criterion[end] ?? ''}
      onChange={({ target }) => onChange({ ...criterion, [end]: target.value })}
    />
  );
  return (
    <div className="flex min-w-0 flex-wrap items-center gap-x-1 rounded-md border border-input bg-card pl-3 pr-1.5 max-sm:w-full">
      <span className="truncate pr-1 text-muted-foreground max-sm:w-full max-sm:pt-1.5 max-sm:text-xs">
        {field.label}
      </span>
      {bound('from', 'Min')}
      <span className="text-muted-foreground">–</span>
      {bound('until', 'Max')}
    </div>
  );
}
