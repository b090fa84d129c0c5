import * as Primitive from '@radix-ui/react-label';
import { cn } from '@/lib/utils.ts';

export function Label({ className, ...props }: React.ComponentProps<typeof Primitive.Root>) {
  return <Primitive.Root data-slot="label" className={cn('min-w-0 font-medium', className)} {...props} />;
}
