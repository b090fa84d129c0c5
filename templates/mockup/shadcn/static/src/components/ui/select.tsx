import * as Primitive from '@radix-ui/react-select';
import { Check, ChevronDown } from 'lucide-react';
import { controlClasses } from '@/components/ui/input.tsx';
import { cn } from '@/lib/utils.ts';

export const Select = Primitive.Root;
export const SelectValue = Primitive.Value;

export function SelectTrigger({ className, children, ...props }: React.ComponentProps<typeof Primitive.Trigger>) {
  return (
    <Primitive.Trigger
      data-slot="select-trigger"
      className={cn(
        controlClasses,
        'flex h-9 items-center gap-2 text-left data-[placeholder]:text-muted-foreground [&>span]:truncate',
        className,
      )}
      {...props}
    >
      {children}
      <ChevronDown className="ml-auto size-4 shrink-0 text-muted-foreground" />
    </Primitive.Trigger>
  );
}

export function SelectContent({ className, children, ...props }: React.ComponentProps<typeof Primitive.Content>) {
  return (
    <Primitive.Portal>
      <Primitive.Content
        data-slot="select-content"
        position="popper"
        sideOffset={4}
        className={cn(
          'z-50 max-h-[min(20rem,var(--radix-select-content-available-height))] min-w-[var(--radix-select-trigger-width)] max-w-[92vw] rounded-xl border bg-popover shadow-lg',
          className,
        )}
        {...props}
      >
        <Primitive.Viewport className="p-1">{children}</Primitive.Viewport>
      </Primitive.Content>
    </Primitive.Portal>
  );
}

type SelectItemProps = React.ComponentProps<typeof Primitive.Item> & { description?: string | undefined };

export function SelectItem({ className, children, description, ...props }: SelectItemProps) {
  return (
    <Primitive.Item
      data-slot="select-item"
      className={cn(
        'relative cursor-default rounded-md py-1.5 pl-2 pr-8 !outline-none data-[highlighted]:bg-muted',
        className,
      )}
      {...props}
    >
      <Primitive.ItemText>{children}</Primitive.ItemText>
      {description && <p className="max-w-sm text-xs text-muted-foreground">{description}</p>}
      <Primitive.ItemIndicator className="absolute right-2 top-2">
        <Check className="size-4 text-primary-text" />
      </Primitive.ItemIndicator>
    </Primitive.Item>
  );
}
