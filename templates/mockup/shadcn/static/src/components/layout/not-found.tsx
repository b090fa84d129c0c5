import { Link } from 'react-router';
import { Logo } from '@/components/layout/brand.tsx';
import { Button } from '@/components/ui/button.tsx';
import { useDocumentTitle } from '@/lib/browser.ts';

export function NotFound() {
  useDocumentTitle('Page not found');
  return (
    <main className="flex min-h-dvh flex-col items-center justify-center gap-3 p-6 text-center">
      <Logo className="mb-2 size-10" />
      <h1 className="text-2xl font-semibold tracking-tight">Page not found</h1>
      <p className="text-muted-foreground">This mockup has no screen at this address.</p>
      <Button asChild className="mt-3">
        <Link to="/">See all screens</Link>
      </Button>
    </main>
  );
}
