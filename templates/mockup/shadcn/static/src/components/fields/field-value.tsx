import DOMPurify from 'dompurify';
import { Paperclip, Star } from 'lucide-react';
import { IconTile } from '@/components/blocks/icon.tsx';
import { Badge } from '@/components/ui/badge.tsx';
import { openInNewTab } from '@/lib/browser.ts';
import type { Field, Option, Value } from '@/lib/types.ts';
import { cn } from '@/lib/utils.ts';
import { asList, asValues, isDate, isNumeric, isProse, itemOf, optionOf, read, textOf } from '@/lib/values.ts';

type FieldValueProps = {
  field: Field;
  value: Value;
  /** For a table cell or a card. */
  isCompact?: boolean;
};

export function FieldValue({ field, value, isCompact = false }: FieldValueProps) {
  const text = textOf(field, value);
  if (text === '') return <span className="text-muted-foreground">—</span>;
  if (field.many) return <ValueList field={field} items={asList(value)} isCompact={isCompact} />;
  switch (field.type) {
    case 'enum': {
      // Colour that tells no options apart would only compete with a real status.
      const isStatus = new Set(field.options?.map((option) => option.tone)).size > 1;
      return <StatusBadge option={{ ...optionOf(field, value), ...(!isStatus && { tone: 'neutral' }) }} />;
    }
    case 'boolean':
      return <Badge variant={value ? 'success' : 'neutral'}>{text}</Badge>;
    case 'rating':
      return <Stars value={Number(value)} outOf={field.max ?? 5} />;
    case 'image':
      return <ImageLink name={String(value)} label={field.label} className={isCompact ? 'h-9 w-12' : 'h-40 w-64'} />;
    case 'icon':
      return (
        <span role="img" aria-label={text} className="block w-fit">
          <IconTile name={String(value)} />
        </span>
      );
    case 'file':
      return <FileLink name={text} />;
    case 'color':
      return (
        <span className="inline-flex items-center gap-2 font-mono text-xs">
          <span className="size-4 rounded-full border" style={{ backgroundColor: text }} /> {text}
        </span>
      );
    default:
      if (isNumeric(field) || isDate(field)) return <span className="whitespace-nowrap tabular-nums">{text}</span>;
      if (isCompact)
        return (
          <span
            title={text}
            className={
              isProse(field) ? 'line-clamp-2 min-w-40 max-w-xs text-muted-foreground' : 'block max-w-56 truncate'
            }
          >
            {text}
          </span>
        );
      if (field.type === 'richText')
        return <div className="rich-text max-w-prose" dangerouslySetInnerHTML={{ __html: htmlOf(value) }} />;
      return (
        <span className={cn('block max-w-prose whitespace-pre-line', field.type === 'url' && 'text-primary-text')}>
          {text}
        </span>
      );
  }
}

/** Sample text is plain, and stays text. Only what was typed into the editor has markup. */
export function htmlOf(value: Value): string {
  if (typeof value !== 'string') return DOMPurify.sanitize(String(read(asValues(value), 'html') ?? ''));
  return value
    .split(/\n+/)
    .map((textContent) => Object.assign(document.createElement('p'), { textContent }).outerHTML)
    .join('');
}

function ValueList({ field, items, isCompact }: { field: Field; items: Value[]; isCompact: boolean }) {
  if (field.type === 'object')
    return <span className="whitespace-nowrap">{items.length === 1 ? '1 item' : `${items.length} items`}</span>;
  const shown = isCompact ? items.slice(0, 2) : items;
  const hasOwnLook = ['enum', 'image', 'file', 'icon', 'color'].includes(field.type);
  return (
    <span className={cn('flex items-center gap-1.5', !isCompact && 'flex-wrap')}>
      {shown.map((item, index) =>
        hasOwnLook ? (
          <FieldValue key={index} field={itemOf(field)} value={item} isCompact={isCompact} />
        ) : (
          <Badge key={index} variant="neutral" className={cn('min-w-0', isCompact && 'max-w-32')}>
            <span className="truncate">{textOf(field, item)}</span>
          </Badge>
        ),
      )}
      {items.length > shown.length && (
        <span className="text-xs text-muted-foreground">+{items.length - shown.length}</span>
      )}
    </span>
  );
}

export function StatusBadge({ option: { label, description, tone = 'neutral' } }: { option: Option }) {
  return (
    <Badge variant={tone} title={description}>
      {tone !== 'neutral' && <span className="size-1.5 shrink-0 rounded-full bg-current" />}
      <span className="truncate">{label}</span>
    </Badge>
  );
}

function Stars({ value, outOf }: { value: number; outOf: number }) {
  if (outOf > 10) return `${value} / ${outOf}`;
  return (
    <span role="img" aria-label={`${value} out of ${outOf}`} className="inline-flex gap-0.5 align-middle">
      {Array.from({ length: outOf }, (_, index) => (
        <Star
          key={index}
          className={cn('size-4', index < Math.round(value) ? 'fill-warning text-warning' : 'fill-border text-border')}
        />
      ))}
    </span>
  );
}

/** `name` is a file in public/images, or a chosen picture as a data URL. */
export function ImageLink({ name, label, className }: { name: string; label: string; className?: string }) {
  const isChosen = name.startsWith('data:');
  const source = isChosen ? name : `/images/${name}`;
  // Browsers refuse to follow a link to a data URL.
  const openChosen = async (event: React.MouseEvent) => {
    event.preventDefault();
    openInNewTab(await (await fetch(source)).blob());
  };
  return (
    <a
      href={source}
      target="_blank"
      rel="noopener noreferrer"
      className={cn('block max-w-full shrink-0 overflow-hidden rounded-md bg-muted', className)}
      onClick={isChosen ? openChosen : undefined}
    >
      <img src={source} alt={`${label} (opens in a new tab)`} className="size-full object-cover dark:brightness-90" />
    </a>
  );
}

export function FileLink({ name }: { name: string }) {
  const open = () => openInNewTab(new Blob([`${name} would open here.`], { type: 'text/plain;charset=utf-8' }));
  return (
    <button
      type="button"
      className="inline-flex max-w-[min(100%,14rem)] items-center gap-1.5 py-0.5 text-primary-text hover:underline"
      onClick={open}
    >
      <Paperclip className="size-3.5 shrink-0" />
      <span className="truncate">{name}</span>
    </button>
  );
}
