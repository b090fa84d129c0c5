import * as Primitive from '@radix-ui/react-tabs';
import { cn } from '@/lib/utils.ts';

export const Tabs = Primitive.Root;
export const TabsContent = Primitive.Content;

/** Also for tabs that are links to other pages. */
export const tabClasses =
  'flex shrink-0 items-center gap-2 whitespace-nowrap border-b-2 border-transparent px-1 py-2.5 font-medium text-muted-foreground -outline-offset-2 hover:text-foreground aria-selected:border-primary aria-selected:text-foreground aria-[current=page]:border-primary aria-[current=page]:text-foreground';

export function TabsTrigger({ className, ...props }: React.ComponentProps<typeof Primitive.Trigger>) {
  return <Primitive.Trigger data-slot="tabs-trigger" className={cn(tabClasses, className)} {...props} />;
}

export function TabsList({ className, ...props }: React.ComponentProps<typeof Primitive.List>) {
  return <Primitive.List data-slot="tabs-list" className={cn('flex gap-5 overflow-x-auto', className)} {...props} />;
}
