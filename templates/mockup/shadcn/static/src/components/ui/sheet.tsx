import * as Primitive from '@radix-ui/react-dialog';
import { cn } from '@/lib/utils.ts';

export const Sheet = Primitive.Root;
export const SheetTrigger = Primitive.Trigger;
export const SheetClose = Primitive.Close;
export const SheetTitle = Primitive.Title;

export function SheetContent({ className, ...props }: React.ComponentProps<typeof Primitive.Content>) {
  return (
    <Primitive.Portal>
      <Primitive.Overlay className="fixed inset-0 z-40 bg-black/50" />
      <Primitive.Content
        data-slot="sheet-content"
        aria-describedby={undefined}
        className={cn(
          'fixed inset-y-0 left-0 z-40 flex w-72 flex-col bg-card shadow-xl !outline-none animate-in slide-in-from-left',
          className,
        )}
        {...props}
      />
    </Primitive.Portal>
  );
}
