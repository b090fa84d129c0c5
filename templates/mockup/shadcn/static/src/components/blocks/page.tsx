import { useLayoutEffect } from 'react';
import { Link, useLocation, useSearchParams } from 'react-router';
import { RequirementsPanel, type Traceability } from '@/components/blocks/requirements.tsx';
import { useFrame } from '@/components/layout/frame.ts';
import { Breadcrumb, BreadcrumbLink, BreadcrumbPage } from '@/components/ui/breadcrumb.tsx';
import { tabClasses } from '@/components/ui/tabs.tsx';
import { useDocumentTitle } from '@/lib/browser.ts';
import type { PageLink } from '@/lib/types.ts';

type PageProps = Traceability & {
  title: string;
  /** In place of the title, such as a record's name. */
  heading?: string | undefined;
  description?: string;
  /** The page whose navigation item is highlighted. */
  section: string;
  breadcrumbs?: PageLink[];
  tabs?: PageLink[];
  actions?: React.ReactNode;
  children?: React.ReactNode;
};

export function Page({
  title,
  heading,
  description,
  section,
  breadcrumbs,
  tabs,
  actions,
  children,
  ...traceability
}: PageProps) {
  const { setSection } = useFrame();
  const { pathname } = useLocation();
  const addressOf = useAddress();
  useDocumentTitle(title);
  useLayoutEffect(() => setSection(section), [section, setSection]);
  return (
    <div data-slot="page" className="space-y-5">
      <div className="space-y-1.5">
        {breadcrumbs && (
          <Breadcrumb>
            {breadcrumbs.map((link) => (
              <BreadcrumbLink key={link.to} to={addressOf(link)}>
                {link.label}
              </BreadcrumbLink>
            ))}
            <BreadcrumbPage>{title}</BreadcrumbPage>
          </Breadcrumb>
        )}
        <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-3">
          <div className="min-w-0 flex-1 basis-72 space-y-1">
            <h1 className="py-0.5 text-2xl font-semibold tracking-tight">{heading ?? title}</h1>
            {description && <p className="max-w-3xl text-muted-foreground">{description}</p>}
          </div>
          <div className="flex min-w-0 flex-wrap items-center gap-2 empty:hidden">{actions}</div>
        </div>
      </div>
      {tabs && (
        <nav aria-label="Sections" className="flex gap-5 overflow-x-auto border-b">
          {tabs.map((tab) => (
            <Link
              key={tab.to}
              to={addressOf(tab)}
              aria-current={tab.to === pathname ? 'page' : undefined}
              className={tabClasses}
            >
              {tab.label}
            </Link>
          ))}
        </nav>
      )}
      {children}
      <RequirementsPanel {...traceability} />
    </div>
  );
}

export function useAddress(): (link: Omit<PageLink, 'label'>) => string {
  const id = useSearchParams()[0].get('id');
  return ({ to, keepsRecord }) => (keepsRecord && id ? `${to}?id=${encodeURIComponent(id)}` : to);
}
