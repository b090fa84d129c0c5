import { site } from '@/lib/site.ts';
import { cn } from '@/lib/utils.ts';

export function Logo({ className, ...props }: React.ComponentProps<'span'>) {
  return (
    <span
      data-slot="logo"
      aria-hidden
      className={cn(
        'grid size-8 shrink-0 place-items-center overflow-hidden rounded-md bg-primary text-xs font-bold text-primary-foreground',
        className,
      )}
      {...props}
    >
      {site.initials}
    </span>
  );
}

export function Brand() {
  return (
    <span data-slot="brand" className="flex min-w-0 items-center gap-2.5">
      <Logo />
      <span className="truncate font-heading text-base font-semibold tracking-tight">{site.name}</span>
    </span>
  );
}
