import { Link } from 'react-router';
import { RequirementsToggle } from '@/components/blocks/requirements.tsx';
import { MobileSidebar } from '@/components/layout/app-sidebar.tsx';
import { Logo } from '@/components/layout/brand.tsx';
import { LocaleMenu, NotificationMenu, ThemeToggle, UserMenu } from '@/components/layout/header-menus.tsx';
import { Badge } from '@/components/ui/badge.tsx';
import { Separator } from '@/components/ui/separator.tsx';
import { useRole } from '@/lib/role.ts';
import { site } from '@/lib/site.ts';
import { cn } from '@/lib/utils.ts';

export function AppHeader({ isCollapsed }: { isCollapsed: boolean }) {
  const role = useRole();
  return (
    <header className="sticky top-0 z-30 flex h-14 shrink-0 bg-card">
      <div className="flex items-center border-b pl-2 lg:hidden">
        <MobileSidebar />
      </div>
      <Link
        to={`/${role.slug}/home`}
        className={cn(
          'flex min-w-12 items-center gap-2.5 border-b px-2 -outline-offset-2 lg:shrink-0 lg:border-r lg:border-sidebar-border lg:bg-sidebar lg:px-4 lg:text-sidebar-foreground',
          isCollapsed ? 'lg:w-16' : 'lg:w-60',
        )}
      >
        <Logo />
        <span
          className={cn('truncate font-heading text-base font-semibold tracking-tight', isCollapsed && 'lg:sr-only')}
        >
          {site.name}
        </span>
      </Link>
      <div className="flex flex-1 items-center justify-end gap-1 border-b pr-3 sm:px-8">
        <Badge variant="outline" className="mr-auto max-w-56 max-md:hidden">
          <span className="truncate">{role.label}</span>
        </Badge>
        <RequirementsToggle />
        <Separator orientation="vertical" className="mx-2 h-5 max-sm:hidden" />
        <LocaleMenu />
        <ThemeToggle />
        <NotificationMenu />
        <UserMenu />
      </div>
    </header>
  );
}
