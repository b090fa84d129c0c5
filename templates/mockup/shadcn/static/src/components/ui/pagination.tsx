import { Ellipsis } from 'lucide-react';
import { Button } from '@/components/ui/button.tsx';
import { cn } from '@/lib/utils.ts';

export function Pagination({ className, ...props }: React.ComponentProps<'nav'>) {
  return (
    <nav
      data-slot="pagination"
      aria-label="Pagination"
      className={cn('flex items-center gap-0.5', className)}
      {...props}
    />
  );
}

export function PaginationButton({ className, ...props }: React.ComponentProps<typeof Button>) {
  return (
    <Button
      data-slot="pagination-button"
      variant="ghost"
      size="icon"
      className={cn(
        'tabular-nums aria-[current=page]:bg-primary-soft aria-[current=page]:text-primary-text',
        className,
      )}
      {...props}
    />
  );
}

export function PaginationEllipsis() {
  return <Ellipsis data-slot="pagination-ellipsis" className="mx-1 size-4 text-muted-foreground" />;
}
