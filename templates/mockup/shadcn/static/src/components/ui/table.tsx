import { cn } from '@/lib/utils.ts';

export function Table({ className, ...props }: React.ComponentProps<'table'>) {
  return (
    // Focusable, so that a wide table scrolls by keyboard.
    <div data-slot="table-container" tabIndex={0} className="relative overflow-x-auto -outline-offset-2">
      <table data-slot="table" className={cn('w-full text-left', className)} {...props} />
    </div>
  );
}

export function TableHeader({ className, ...props }: React.ComponentProps<'thead'>) {
  return <thead data-slot="table-header" className={cn('border-b [&_tr]:bg-muted', className)} {...props} />;
}

export function TableBody({ className, ...props }: React.ComponentProps<'tbody'>) {
  return <tbody data-slot="table-body" className={cn('divide-y [&>tr:hover]:bg-muted', className)} {...props} />;
}

export function TableRow({ className, ...props }: React.ComponentProps<'tr'>) {
  return <tr data-slot="table-row" className={cn('bg-card', className)} {...props} />;
}

export function TableHead({ className, ...props }: React.ComponentProps<'th'>) {
  return (
    <th
      data-slot="table-head"
      className={cn(
        'h-10 whitespace-nowrap px-3 text-xs font-medium text-muted-foreground first:pl-5 last:pr-5',
        className,
      )}
      {...props}
    />
  );
}

export function TableCell({ className, ...props }: React.ComponentProps<'td'>) {
  return <td data-slot="table-cell" className={cn('h-12 px-3 py-2 first:pl-5 last:pr-5', className)} {...props} />;
}
