// Nothing is sent anywhere: a file is kept as its name, and an image as a small copy of itself.
import { frame } from './frame.js';

const LONGEST_SIDE = 800;
const objectUrls = new Map();

/** The value for the file chosen in an input, or `current` if none can be used. */
export async function upload(input, current) {
  const [file] = input.files;
  input.value = '';
  if (!file) return current;
  if (input.accept !== 'image/*') return file.name;
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  try {
    await image.decode();
  } catch {
    frame.toast(`${file.name} is not an image.`);
    return current;
  }
  const scale = Math.min(1, LONGEST_SIDE / Math.max(image.width, image.height));
  const canvas = Object.assign(document.createElement('canvas'), { width: image.width * scale, height: image.height * scale });
  canvas.getContext('2d').drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/webp');
}

/** An address that a new tab can open, which a `data:` URL is not. */
export function imageUrl(value) {
  if (!value.startsWith('data:')) return `/images/${value.split('/').map(encodeURIComponent).join('/')}`;
  if (!objectUrls.has(value)) {
    const [, type, base64] = value.split(/[:;](?:base64,)?/);
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    objectUrls.set(value, URL.createObjectURL(new Blob([bytes], { type })));
  }
  return objectUrls.get(value);
}
