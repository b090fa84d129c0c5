import * as Primitive from '@radix-ui/react-avatar';
import { cn } from '@/lib/utils.ts';

export function Avatar({ className, ...props }: React.ComponentProps<typeof Primitive.Root>) {
  return (
    <Primitive.Root
      data-slot="avatar"
      className={cn('flex size-8 shrink-0 overflow-hidden rounded-full text-xs', className)}
      {...props}
    />
  );
}

export function AvatarImage({ className, ...props }: React.ComponentProps<typeof Primitive.Image>) {
  return <Primitive.Image data-slot="avatar-image" className={cn('size-full object-cover', className)} {...props} />;
}

export function AvatarFallback({ className, ...props }: React.ComponentProps<typeof Primitive.Fallback>) {
  return (
    <Primitive.Fallback
      data-slot="avatar-fallback"
      className={cn('grid size-full place-items-center bg-primary-soft font-semibold text-primary-text', className)}
      {...props}
    />
  );
}
