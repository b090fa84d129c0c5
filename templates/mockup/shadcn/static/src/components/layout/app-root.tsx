import { useState } from 'react';
import { Outlet, ScrollRestoration } from 'react-router';
import { Toaster } from 'sonner';
import { FrameContext } from '@/components/layout/frame.ts';
import { TooltipProvider } from '@/components/ui/tooltip.tsx';

const toastClasses = {
  toast: 'flex w-full items-center gap-2.5 rounded-xl border bg-card px-4 py-3 font-sans text-sm font-medium shadow-lg',
  success: '[&_svg]:text-success-text',
};

export function AppRoot() {
  const [section, setSection] = useState('');
  const [showsRequirements, setShowsRequirements] = useState(false);
  return (
    <FrameContext value={{ section, setSection, showsRequirements, setShowsRequirements }}>
      <TooltipProvider delayDuration={400}>
        <Outlet />
      </TooltipProvider>
      <Toaster
        position="top-center"
        offset={68}
        mobileOffset={{ top: 68 }}
        toastOptions={{ unstyled: true, classNames: toastClasses }}
      />
      <ScrollRestoration getKey={(location) => (location.key === 'default' ? location.pathname : location.key)} />
    </FrameContext>
  );
}
