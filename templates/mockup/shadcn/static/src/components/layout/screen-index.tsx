import { ArrowRight } from 'lucide-react';
import { Link } from 'react-router';
import { IconTile } from '@/components/blocks/icon.tsx';
import { version } from '@/components/layout/app-footer.tsx';
import { Logo } from '@/components/layout/brand.tsx';
import { ThemeToggle } from '@/components/layout/header-menus.tsx';
import { sidebarConfig } from '@/components/layout/sidebar-config.ts';
import { Badge } from '@/components/ui/badge.tsx';
import { Button } from '@/components/ui/button.tsx';
import { Card } from '@/components/ui/card.tsx';
import { useDocumentTitle } from '@/lib/browser.ts';
import { site } from '@/lib/site.ts';
import type { Role } from '@/lib/types.ts';

const linkClasses = 'min-w-0 py-1 text-muted-foreground first-letter:uppercase hover:text-primary-text hover:underline';

export function ScreenIndex() {
  useDocumentTitle('All screens');
  return (
    <main className="mx-auto max-w-6xl space-y-8 px-4 py-10 sm:px-8">
      <header className="flex items-start gap-4">
        <Logo className="size-12 text-base" />
        <div className="min-w-0 flex-1 space-y-1">
          <h1 className="text-2xl font-semibold tracking-tight">{site.name}</h1>
          {site.description && <p className="max-w-3xl text-muted-foreground">{site.description}</p>}
          <Badge variant="outline">Mockup · {version}</Badge>
        </div>
        <ThemeToggle />
      </header>
      {sidebarConfig.map((role) => (
        <RoleScreens key={role.slug} role={role} />
      ))}
    </main>
  );
}

function RoleScreens({ role }: { role: Role }) {
  const items = role.groups.flatMap((group) => group.items);
  const paths = role.screens
    .map((screen) => `/${role.slug}/${screen}`)
    .filter((path) => items.every((item) => item.path !== path));
  const longestFirst = items.toSorted((a, b) => b.path.length - a.path.length);
  // A screen is listed under the item that its address starts with, or else under the first.
  const ownerOf = (path: string) => longestFirst.find((item) => path.startsWith(`${item.path}-`)) ?? items[0];
  return (
    <section className="space-y-3">
      <div className="flex flex-wrap items-center gap-3">
        <h2 className="min-w-0 text-lg font-semibold tracking-tight">{role.label}</h2>
        <p className="mr-auto text-muted-foreground">{role.screens.length} screens</p>
        <Button asChild variant="outline">
          <Link to={`/${role.slug}/home`}>
            Open dashboard <ArrowRight />
          </Link>
        </Button>
      </div>
      <div className="grid grid-cols-1 gap-3 sm:grid-cols-2 lg:grid-cols-3">
        {items.map((item) => (
          <IndexCard
            key={item.path}
            icon={item.icon}
            heading={
              <Link to={item.path} className="hover:underline">
                {item.title}
              </Link>
            }
          >
            {paths
              .filter((path) => ownerOf(path) === item)
              .map((path) => (
                <Link key={path} to={path} className={linkClasses}>
                  {path.replace(`${item.path}-`, '').replace(`/${role.slug}/`, '').replaceAll('-', ' ')}
                </Link>
              ))}
          </IndexCard>
        ))}
        {role.reports && (
          <IndexCard icon="chart" heading="Reports">
            {role.reports.map(({ title, href }) => (
              <a key={href} href={href} target="_blank" rel="noopener noreferrer" className={linkClasses}>
                {title}
              </a>
            ))}
          </IndexCard>
        )}
      </div>
    </section>
  );
}

function IndexCard({ icon, heading, children }: { icon: string; heading: React.ReactNode; children: React.ReactNode }) {
  return (
    <Card className="flex gap-3 p-4">
      <IconTile name={icon} />
      <div className="min-w-0">
        <h3 className="py-1.5 font-semibold">{heading}</h3>
        <div className="flex flex-wrap gap-x-3 text-xs">{children}</div>
      </div>
    </Card>
  );
}
