import { ChevronRight } from 'lucide-react';
import { Link } from 'react-router';
import { cn } from '@/lib/utils.ts';

export function Breadcrumb({ children, ...props }: React.ComponentProps<'nav'>) {
  return (
    <nav data-slot="breadcrumb" aria-label="Breadcrumb" {...props}>
      <ol className="flex flex-wrap items-center gap-1.5 text-xs text-muted-foreground">{children}</ol>
    </nav>
  );
}

export function BreadcrumbLink({ className, ...props }: React.ComponentProps<typeof Link>) {
  return (
    <li data-slot="breadcrumb-link" className="flex min-w-0 items-center gap-1.5">
      <Link className={cn('truncate py-1 hover:text-foreground', className)} {...props} />
      <ChevronRight className="size-3.5 shrink-0" />
    </li>
  );
}

export function BreadcrumbPage({ className, ...props }: React.ComponentProps<'li'>) {
  return (
    <li
      data-slot="breadcrumb-page"
      aria-current="page"
      className={cn('truncate text-foreground', className)}
      {...props}
    />
  );
}
