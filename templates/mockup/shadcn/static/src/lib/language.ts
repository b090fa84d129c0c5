import { useStored } from '@/lib/store.ts';

export const languages = ['English', 'Deutsch', 'Español', 'Français'];

/** The choice is remembered, but nothing is translated. */
export function useLanguage() {
  return useStored('language', 'English');
}
