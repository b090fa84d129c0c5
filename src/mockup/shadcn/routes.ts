import type { GeneratedFile } from '../../generation/output.ts';

const LINKING_FILE = /^src\/(?:App\.tsx$|pages\/|components\/layout\/sidebar-config\.ts$)/;
/** A link, or else any other string, so that users' text which looks like a link is passed over. */
const LINK_OR_STRING =
  /\b(?:path|href|to|(?:back|detail|edit|next|signIn)To)(?:: '|="|=\{')(?<route>\/[^'"?]+)[^'"]*['"]|'(?:\\.|[^'\\\n])*'/g;

export function routeOf(role: string, page: string): string {
  return `/${role}/${page}`;
}

export function fileOf(role: string, page: string): string {
  return `src/pages/${role}/${page}.tsx`;
}

export function linksIn({ path, text }: GeneratedFile): string[] {
  if (!LINKING_FILE.test(path)) return [];
  return [...new Set([...text.matchAll(LINK_OR_STRING)].flatMap((match) => match.groups?.route ?? []))];
}
