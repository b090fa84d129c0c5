import { useEffect, useSyncExternalStore } from 'react';
import { site } from '@/lib/site.ts';

const phone = matchMedia('(max-width: 639px)');

function onPhoneChange(listener: () => void): () => void {
  phone.addEventListener('change', listener);
  return () => phone.removeEventListener('change', listener);
}

export function useIsPhone(): boolean {
  return useSyncExternalStore(onPhoneChange, () => phone.matches);
}

export function useDocumentTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · ${site.name}`;
  }, [title]);
}

export function openInNewTab(content: Blob): void {
  window.open(URL.createObjectURL(content), '_blank', 'noopener');
}

/** A copy small enough for session storage. */
export async function shrinkImage(file: File): Promise<string> {
  const image = await createImageBitmap(file);
  const scale = Math.min(1, 960 / Math.max(image.width, image.height));
  const canvas = Object.assign(document.createElement('canvas'), {
    width: image.width * scale,
    height: image.height * scale,
  });
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/webp', 0.8);
}
