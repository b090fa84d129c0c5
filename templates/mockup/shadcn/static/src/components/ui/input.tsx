import { cn } from '@/lib/utils.ts';

/** The look that all text-like controls share. */
export const controlClasses =
  'w-full min-w-0 rounded-md border border-input bg-card px-3 placeholder:text-muted-foreground focus-visible:-outline-offset-1 aria-[invalid=true]:border-destructive aria-[invalid=true]:outline-destructive [&[readonly]]:bg-muted [&[readonly]]:text-muted-foreground';

export function Input({ className, ...props }: React.ComponentProps<'input'>) {
  return <input data-slot="input" className={cn(controlClasses, 'h-9', className)} {...props} />;
}

export function Textarea({ className, ...props }: React.ComponentProps<'textarea'>) {
  return <textarea data-slot="textarea" rows={4} className={cn(controlClasses, 'block py-2', className)} {...props} />;
}
