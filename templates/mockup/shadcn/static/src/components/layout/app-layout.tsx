import { useState } from 'react';
import { Outlet, useLocation } from 'react-router';
import { AppFooter } from '@/components/layout/app-footer.tsx';
import { AppHeader } from '@/components/layout/app-header.tsx';
import { AppSidebar } from '@/components/layout/app-sidebar.tsx';
import { useFrame } from '@/components/layout/frame.ts';
import { cn } from '@/lib/utils.ts';

export function AppLayout() {
  const [isCollapsed, setCollapsed] = useState(false);
  const { showsRequirements } = useFrame();
  const { search } = useLocation();
  return (
    <div className="flex min-h-dvh flex-col">
      <a
        href="#content"
        className="fixed left-2 top-2 z-50 -translate-y-20 rounded-md bg-card px-3 py-2 focus:translate-y-0"
      >
        Skip to content
      </a>
      <AppHeader isCollapsed={isCollapsed} />
      <div className="flex flex-1">
        <AppSidebar isCollapsed={isCollapsed} onCollapsedChange={setCollapsed} />
        <div className={cn('flex min-w-0 flex-1 flex-col', showsRequirements && 'xl:pr-96')}>
          <main id="content" className="mx-auto w-full max-w-[90rem] flex-1 px-4 pb-10 pt-5 sm:px-8">
            <Outlet key={search} />
          </main>
          <AppFooter />
        </div>
      </div>
    </div>
  );
}
