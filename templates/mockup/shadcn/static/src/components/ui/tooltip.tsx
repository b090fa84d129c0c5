import * as Primitive from '@radix-ui/react-tooltip';
import { cn } from '@/lib/utils.ts';

export const TooltipProvider = Primitive.Provider;
export const Tooltip = Primitive.Root;
export const TooltipTrigger = Primitive.Trigger;

export function TooltipContent({ className, ...props }: React.ComponentProps<typeof Primitive.Content>) {
  return (
    <Primitive.Portal>
      <Primitive.Content
        data-slot="tooltip-content"
        sideOffset={6}
        className={cn('z-50 max-w-64 rounded-md bg-foreground px-2 py-1 text-xs text-background', className)}
        {...props}
      />
    </Primitive.Portal>
  );
}
