import { ImagePlus, Upload, X } from 'lucide-react';
import { toast } from 'sonner';
import type { ControlProps } from '@/components/fields/control.ts';
import { FileLink, ImageLink } from '@/components/fields/field-value.tsx';
import { Button, buttonVariants } from '@/components/ui/button.tsx';
import { shrinkImage } from '@/lib/browser.ts';
import type { Value } from '@/lib/types.ts';
import { cn } from '@/lib/utils.ts';
import { asList } from '@/lib/values.ts';

export function UploadInput({ field, value, onChange, aria, sample = null }: ControlProps) {
  const isImage = field.type === 'image';
  const items = asList(value);
  const set = (next: Value[]) => onChange(field.many ? next : (next.at(-1) ?? null));
  const add = (files: File[]) =>
    Promise.all(files.map((file) => (isImage ? shrinkImage(file) : file.name))).then(
      (added) => set([...items, ...added]),
      () => toast.error('That picture could not be read. Try a PNG or a JPEG.'),
    );
  const drop = (event: React.DragEvent) => {
    event.preventDefault();
    add([...event.dataTransfer.files]);
  };
  return (
    <div
      className={cn(
        'flex flex-wrap items-center gap-4 rounded-md border border-dashed p-3',
        aria['aria-invalid'] ? 'border-destructive' : 'border-input',
      )}
      onDragOver={(event) => event.preventDefault()}
      onDrop={drop}
    >
      {items.map((item, index) => (
        <div key={index} className="flex min-w-0 items-center gap-1">
          {isImage ? (
            <ImageLink name={String(item)} label={field.label} className="h-20 w-32" />
          ) : (
            <FileLink name={String(item)} />
          )}
          <Button variant="ghost" size="icon" aria-label="Remove file" onClick={() => set(items.toSpliced(index, 1))}>
            <X />
          </Button>
        </div>
      ))}
      {items.length === 0 && (
        <p className="flex items-center gap-3 text-muted-foreground">
          <span className="grid size-12 place-items-center rounded-md bg-muted">
            {isImage ? <ImagePlus className="size-5" /> : <Upload className="size-5" />}
          </span>
          Drop {isImage ? 'an image' : 'a file'} here
        </p>
      )}
      <div className="ml-auto flex gap-2">
        {items.length === 0 && sample && (
          <Button variant="ghost" size="sm" onClick={() => set(asList(sample))}>
            Use a sample
          </Button>
        )}
        <span
          className={cn(
            buttonVariants({ variant: 'outline', size: 'sm' }),
            'relative outline-2 outline-ring has-[:focus-visible]:outline',
          )}
        >
          {items.length > 0 && !field.many ? 'Replace' : 'Browse'}
          <input
            {...aria}
            type="file"
            accept={isImage ? 'image/*' : undefined}
            multiple={field.many}
            className="absolute inset-0 size-full cursor-pointer opacity-0"
            onChange={({ target }) => add([...(target.files ?? [])])}
          />
        </span>
      </div>
    </div>
  );
}
