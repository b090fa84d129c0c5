import { useState } from 'react';
import { toast } from 'sonner';
import { Badge } from '@/components/ui/badge.tsx';
import { Button } from '@/components/ui/button.tsx';
import { Card, CardDescription, CardHeader, CardTitle } from '@/components/ui/card.tsx';
import { useStored } from '@/lib/store.ts';

export interface MappingSides {
  left: { label: string; items: { title: string; mapped?: string[] }[] };
  right: { label: string; items?: string[] };
}

/** Choose a record on the left, and tick its counterparts on the right. `name` is what the changes are kept under. */
export function Mapping({ name, left, right }: MappingSides & { name: string }) {
  const [saved, save] = useStored(
    `mapping/${name}`,
    left.items.map((item) => item.mapped ?? []),
  );
  const [changed, setChanged] = useState<string[][]>();
  const [position, setPosition] = useState(0);
  const draft = changed ?? saved;
  const ticked = draft[position] ?? [];
  const tick = (item: string, isTicked: boolean) =>
    setChanged(draft.with(position, isTicked ? [...ticked, item] : ticked.filter((other) => other !== item)));
  const submit = () => {
    save(draft);
    setChanged(undefined);
    toast.success('Mapping saved.');
  };
  return (
    <div data-slot="mapping" className="grid grid-cols-1 items-start gap-5 md:grid-cols-5">
      <Card className="md:col-span-2">
        <CardHeader>
          <CardTitle>{left.label}</CardTitle>
          <CardDescription>Choose one to map.</CardDescription>
        </CardHeader>
        <div className="max-h-60 space-y-0.5 overflow-y-auto p-2 md:max-h-[29rem]">
          {left.items.map((item, index) => (
            <button
              key={index}
              type="button"
              aria-pressed={index === position}
              className="flex w-full items-center justify-between gap-3 rounded-md px-3 py-2 -outline-offset-2 hover:bg-muted aria-pressed:bg-primary-soft aria-pressed:font-medium aria-pressed:text-primary-text"
              onClick={() => setPosition(index)}
            >
              <span className="truncate">{item.title}</span>
              <Badge variant="neutral">{draft[index]?.length}</Badge>
            </button>
          ))}
        </div>
      </Card>
      <Card className="md:col-span-3">
        <CardHeader>
          <CardTitle>{right.label}</CardTitle>
          <CardDescription>
            {ticked.length} mapped to {left.items[position]?.title}
          </CardDescription>
        </CardHeader>
        <div className="max-h-[25rem] overflow-y-auto p-2">
          {right.items?.map((item, index) => (
            <label key={index} className="flex cursor-pointer items-center gap-3 rounded-md px-3 py-2 hover:bg-muted">
              <input
                type="checkbox"
                className="size-4 shrink-0 accent-primary"
                checked={ticked.includes(item)}
                onChange={({ target }) => tick(item, target.checked)}
              />
              <span className="min-w-0">{item}</span>
            </label>
          ))}
        </div>
        <div className="flex items-center justify-end gap-3 border-t px-5 py-3">
          {changed && <p className="mr-auto text-xs text-muted-foreground">Unsaved changes</p>}
          <Button onClick={submit}>Save mapping</Button>
        </div>
      </Card>
    </div>
  );
}
