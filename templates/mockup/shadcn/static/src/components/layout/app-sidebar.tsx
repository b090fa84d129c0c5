import { ArrowUpRight, FileChartColumn, Menu, PanelLeftClose, PanelLeftOpen, X } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'react-router';
import { Icon } from '@/components/blocks/icon.tsx';
import { Brand } from '@/components/layout/brand.tsx';
import { useFrame } from '@/components/layout/frame.ts';
import { Button } from '@/components/ui/button.tsx';
import { Sheet, SheetClose, SheetContent, SheetTitle, SheetTrigger } from '@/components/ui/sheet.tsx';
import { useRole } from '@/lib/role.ts';
import { cn } from '@/lib/utils.ts';

const itemClasses =
  'flex h-9 items-center gap-3 rounded-md px-3 font-medium outline-sidebar-foreground -outline-offset-2 hover:bg-sidebar-foreground/10 focus-visible:outline-sidebar-foreground aria-[current=page]:bg-sidebar-active aria-[current=page]:text-sidebar-active-foreground [&_svg]:size-4 [&_svg]:shrink-0 [&_svg]:opacity-80';

type AppSidebarProps = { isCollapsed: boolean; onCollapsedChange: (isCollapsed: boolean) => void };

export function AppSidebar({ isCollapsed, onCollapsedChange }: AppSidebarProps) {
  return (
    <div
      className={cn(
        'shrink-0 border-r border-sidebar-border bg-sidebar text-sidebar-foreground max-lg:hidden',
        isCollapsed ? 'w-16' : 'w-60',
      )}
    >
      <div className="sticky top-14 flex h-[calc(100dvh-3.5rem)] flex-col">
        <Navigation isCollapsed={isCollapsed} />
        <button
          type="button"
          className={cn(itemClasses, 'm-3 shrink-0 text-sidebar-muted hover:text-sidebar-foreground')}
          onClick={() => onCollapsedChange(!isCollapsed)}
        >
          {isCollapsed ? <PanelLeftOpen /> : <PanelLeftClose />}
          <span className={cn(isCollapsed && 'sr-only')}>{isCollapsed ? 'Expand sidebar' : 'Collapse sidebar'}</span>
        </button>
      </div>
    </div>
  );
}

export function MobileSidebar() {
  const [isOpen, setOpen] = useState(false);
  return (
    <Sheet open={isOpen} onOpenChange={setOpen}>
      <SheetTrigger asChild>
        <Button variant="ghost" size="icon" aria-label="Open navigation">
          <Menu />
        </Button>
      </SheetTrigger>
      <SheetContent className="bg-sidebar text-sidebar-foreground">
        <div className="flex h-14 shrink-0 items-center justify-between border-b border-sidebar-border pl-4 pr-2">
          <SheetTitle className="min-w-0">
            <Brand />
          </SheetTitle>
          <SheetClose aria-label="Close navigation" className={itemClasses}>
            <X />
          </SheetClose>
        </div>
        <Navigation onNavigate={() => setOpen(false)} />
      </SheetContent>
    </Sheet>
  );
}

function Navigation({ isCollapsed = false, onNavigate }: { isCollapsed?: boolean; onNavigate?: () => void }) {
  const { slug, groups, reports } = useRole();
  const { section } = useFrame();
  const labelClasses = isCollapsed ? 'sr-only' : 'truncate';
  return (
    <nav aria-label="Main" className="relative flex-1 space-y-5 overflow-y-auto px-3 py-4">
      {groups.map((group, index) => (
        <Group key={index} title={isCollapsed ? '' : group.title}>
          {group.items.map(({ title, path, icon }) => (
            <Link
              key={path}
              to={path}
              title={title}
              aria-current={path === `/${slug}/${section}` ? 'page' : undefined}
              className={itemClasses}
              onClick={onNavigate}
            >
              <Icon name={icon} />
              <span className={labelClasses}>{title}</span>
            </Link>
          ))}
        </Group>
      ))}
      {reports && (
        <Group title={isCollapsed ? '' : 'Reports'}>
          {reports.map(({ title, href }) => (
            <a key={href} href={href} title={title} target="_blank" rel="noopener noreferrer" className={itemClasses}>
              <FileChartColumn />
              <span className={labelClasses}>{title}</span>
              {!isCollapsed && <ArrowUpRight className="ml-auto text-sidebar-muted" />}
            </a>
          ))}
        </Group>
      )}
    </nav>
  );
}

function Group({ title, children }: { title: string; children: React.ReactNode }) {
  return (
    <div className="space-y-0.5">
      {title && <p className="truncate px-3 pb-1 text-xs font-medium text-sidebar-muted">{title}</p>}
      {children}
    </div>
  );
}
