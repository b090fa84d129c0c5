import { createContext, use } from 'react';

/** What a page and the frame around it tell each other. */
interface Frame {
  section: string;
  setSection: (section: string) => void;
  showsRequirements: boolean;
  setShowsRequirements: (shows: boolean) => void;
}

export const FrameContext = createContext<Frame | null>(null);

export function useFrame(): Frame {
  const frame = use(FrameContext);
  if (frame === null) throw new Error('useFrame must be used within AppRoot.');
  return frame;
}
