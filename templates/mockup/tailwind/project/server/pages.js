import { createHash } from 'node:crypto';
import { readInside, readPackaged } from './files.js';

const PLACEHOLDER = /\{\{([A-Z]+)\}\}/g;
const ICON = /<svg data-icon="([a-z0-9-]+)"([^>]*)><\/svg>/g;
const RECORDS = /<script type="application\/json" data-records="([^"]+)"><\/script>/g;
const TITLE = /data-title="([^"]*)"/;
const STANDALONE = 'data-layout="standalone"';

/** What htmx swaps in. Undefined for a page that the role does not have. */
export function fragmentOf(role, page) {
  const content = contentOf(role, page);
  return content && expand(content);
}

/** The fragment inside the shell, with the header, the sidebar and the footer unless it stands alone. */
export function pageOf(role, page) {
  const content = contentOf(role, page);
  if (content === undefined) return undefined;
  const framing = (name) => () => (content.includes(STANDALONE) ? '' : partial(name));
  const slots = {
    ROLE: () => encodeURIComponent(role),
    TITLE: () => TITLE.exec(content)?.[1] ?? '',
    HEADER: framing('header'),
    USER: framing(`user-${role}`),
    SIDEBAR: framing(`sidebar-${role}`),
    CONTENT: () => content,
    FOOTER: framing('footer'),
  };
  // One pass over each partial, so that nothing put into a slot is read for placeholders again.
  const partial = (name) =>
    String(readInside('partials', `${name}.html`) ?? '').replace(PLACEHOLDER, (all, slot) => slots[slot]?.() ?? all);
  return expand(partial('shell'));
}

function contentOf(role, page) {
  return readInside(role, 'content', `${page}.html`)?.toString();
}

function expand(html) {
  return html.replace(ICON, inlineIcon).replace(RECORDS, inlineRecords);
}

/** Any name from https://heroicons.com (MIT licence) works in `<svg data-icon="name"></svg>`. */
function inlineIcon(_tag, name, attributes) {
  return readPackaged(`heroicons/24/outline/${name}.svg`)
    .trim()
    .replace('<svg', () => `<svg data-icon="${name}"${attributes}`);
}

/** The hash lets the browser drop its changes to records that have been generated anew. */
function inlineRecords(_tag, name) {
  const json = String(readInside('data', `${name}.json`) ?? '[]');
  const hash = createHash('sha256').update(json).digest('hex').slice(0, 12);
  return `<script type="application/json" data-records="${name}" data-hash="${hash}">${json.replaceAll('<', '\\u003c')}</script>`;
}
