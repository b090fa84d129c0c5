import { Link, useNavigate } from 'react-router';
import { toast } from 'sonner';
import { RequirementsPanel, RequirementsToggle, type Traceability } from '@/components/blocks/requirements.tsx';
import { Form } from '@/components/fields/form.tsx';
import { AppFooter } from '@/components/layout/app-footer.tsx';
import { Brand, Logo } from '@/components/layout/brand.tsx';
import { useFrame } from '@/components/layout/frame.ts';
import { ThemeToggle } from '@/components/layout/header-menus.tsx';
import { Button } from '@/components/ui/button.tsx';
import { Card } from '@/components/ui/card.tsx';
import { useDocumentTitle } from '@/lib/browser.ts';
import { site } from '@/lib/site.ts';
import type { Field, PageLink } from '@/lib/types.ts';
import { cn } from '@/lib/utils.ts';

type AccessScreenProps = Traceability & { title: string; children: React.ReactNode };

/** A page outside the application's frame, such as signing in. */
export function AccessScreen({ title, children, ...traceability }: AccessScreenProps) {
  const { showsRequirements } = useFrame();
  useDocumentTitle(title);
  return (
    <div className="flex min-h-dvh flex-col">
      <header className="sticky top-0 z-30 flex h-14 items-center gap-1 border-b bg-card px-4 sm:px-8">
        <Link to="/" className="mr-auto min-w-0">
          <Brand />
        </Link>
        <RequirementsToggle />
        <ThemeToggle />
      </header>
      <main
        className={cn(
          'flex flex-1 items-center justify-center bg-gradient-to-b from-primary-soft to-background to-70% px-4 py-10',
          showsRequirements && 'xl:mr-96',
        )}
      >
        <Card className="w-full max-w-[25rem] space-y-6 p-6 shadow-lg sm:p-8">
          <div className="space-y-1.5 text-center">
            <Logo className="mx-auto mb-4 size-11 text-sm" />
            <h1 className="text-2xl font-semibold tracking-tight">{title}</h1>
            <p className="text-muted-foreground">to continue to {site.name}</p>
          </div>
          {children}
        </Card>
      </main>
      <AppFooter />
      <RequirementsPanel {...traceability} />
    </div>
  );
}

type AccessFormProps = { fields: Field[]; submitLabel: string; done: string; nextTo?: string; links?: PageLink[] };

export function AccessForm({ fields, submitLabel, done, nextTo, links }: AccessFormProps) {
  const navigate = useNavigate();
  const finish = () => {
    if (done) toast.success(done);
    if (nextTo) navigate(nextTo);
  };
  return (
    <Form fields={fields} isNarrow className="space-y-5" onValid={finish}>
      <Button type="submit" className="min-h-10 w-full">
        {submitLabel}
      </Button>
      {links?.map(({ label, to }) => (
        <Link key={to} to={to} className="mx-auto block w-fit font-medium text-primary-text hover:underline">
          {label}
        </Link>
      ))}
      <p className="border-t pt-4 text-center text-xs text-muted-foreground">
        In this mockup, any valid details will do.
      </p>
    </Form>
  );
}
