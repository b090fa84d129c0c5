import type { GeneratedFile } from '../generation/output.ts';
import { type Finding, finding, topOf } from '../plan/finding.ts';
import { quoted } from '../text/phrases.ts';
import { INDEX_FILE, linksInIndex } from './documents/index-page.ts';
import { type Outline, pagesOf } from './outline.ts';
import type { MockupStack } from './site.ts';

const WAY_OUT = 'Generate the mockup without a module filter. If the link is still dead, please report it as a bug.';

/** Checks this run's files, and the links that the outline records for the files that are kept. */
export function checkLinks(
  files: readonly GeneratedFile[],
  keptPaths: ReadonlySet<string>,
  outline: Outline,
  stack: MockupStack,
): { checked: number; findings: Finding[] } {
  const paths = new Set([...keptPaths, ...files.map(({ path }) => path)]);
  const served = [...paths].filter((path) => path.startsWith(stack.publicFolder));
  const targets = new Set([
    '/',
    `/${INDEX_FILE}`,
    ...served.map((path) => `/${path.slice(stack.publicFolder.length)}`),
  ]);
  const links = new Map(
    files.map((file) => [file.path, file.path === INDEX_FILE ? linksInIndex(file.text) : stack.linksIn(file)]),
  );
  for (const role of outline.roles) {
    for (const page of pagesOf(outline, role)) {
      const path = stack.fileOf(role.slug, page.slug);
      if (paths.has(path)) targets.add(stack.routeOf(role.slug, page.slug));
      if (!links.has(path)) links.set(path, page.links?.map((link) => stack.routeOf(role.slug, link)) ?? []);
    }
  }
  const findings = [...links].flatMap(([path, found]) =>
    [...new Set(found)]
      .filter((link) => !targets.has(link) && !link.startsWith('data:'))
      .map((link) => {
        const message = `${path} would link to ${quoted(link)}, which the mockup does not have. ${WAY_OUT}`;
        return finding('DEAD_MOCKUP_LINK', topOf(INDEX_FILE), message);
      }),
  );
  return { checked: [...links.values()].flat().length, findings };
}
