import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'tailwindcss';
import { readInside, readPackaged, ROOT } from './files.js';

const CLASS_ATTRIBUTE = /class="([^"]*)"/g;

let last = {};

/** Tailwind's CSS for the classes in use. It is compiled again only after a page or a style has changed. */
export function stylesheet() {
  const folders = ['assets', 'partials', ...readdirSync(ROOT).map((role) => join(role, 'content'))];
  const files = folders
    .map((folder) => join(ROOT, folder))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder).map((file) => join(folder, file)))
    .filter((file) => file.endsWith('.html') || file.endsWith('.css'));
  const stamp = files.map((file) => statSync(file).mtimeMs).join();
  if (stamp !== last.stamp) last = { stamp, css: build(files) };
  return last.css;
}

async function build(files) {
  const source = ['theme.css', 'components.css'].map((name) => readInside('assets', name));
  const compiler = await compile([readPackaged('tailwindcss/index.css'), ...source].join('\n'));
  const classes = files
    .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(CLASS_ATTRIBUTE)])
    .flatMap(([, names]) => names.split(/[\s']+/));
  return compiler.build([...new Set(classes)]);
}
