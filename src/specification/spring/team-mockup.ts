import { posix } from 'node:path';
import type { Blueprint, Module, Role } from '../../blueprint/blueprint.ts';
import { labelOf, slugOf, titleOf } from '../../blueprint/names.ts';
import { COMMON_SCREENS, type Operation, type Screen } from '../../blueprint/screen.ts';
import { MANIFEST_NAME } from '../../generation/manifest.ts';
import type { ApplicationWithPrd, Project } from '../../project/project.ts';
import { groupBy } from '../../text/collections.ts';

/** A mockup that we did not generate, as its folder and file names describe it. */
export interface TeamMockup {
  roles: string[];
  screens: { slug: string; role: string; path: string; module?: string }[];
}

const NO_ROLE =
  /^(?:\..*|partials|assets|images?|img|css|js|fonts?|reports|node_modules|static|dist|src|vendor|components)$/i;
const SHARED_SCREENS: string[] = [...COMMON_SCREENS, 'index', 'login', 'logout', 'forgot-password', 'reset-password'];
const OPERATION_OF: Partial<Record<Screen['kind'], Operation['kind']>> = {
  create: 'create',
  edit: 'edit',
  detail: 'view',
  settings: 'edit',
};

export async function readTeamMockup(
  { snapshot }: Project,
  { prd }: ApplicationWithPrd,
  { modules }: Blueprint,
): Promise<TeamMockup | undefined> {
  const folder = await snapshot.find(posix.dirname(prd.document.path), 'mockup');
  const names = folder ? await snapshot.list(folder) : [];
  if (!folder || names.includes(MANIFEST_NAME)) return undefined;
  const screens: TeamMockup['screens'] = [];
  for (const name of names.filter((each) => !NO_ROLE.test(each))) {
    const content = await snapshot.find(`${folder}/${name}`, 'content');
    // Without a `content` folder, `public` is a web server's static files.
    if (!content && name === 'public') continue;
    const pages = content ?? `${folder}/${name}`;
    for (const file of (await snapshot.list(pages)).filter((each) => /\.html?$/i.test(each))) {
      const slug = slugOf(file.replace(/\.html?$/i, ''), 'screen');
      const path = `${pages}/${file}`.slice(folder.length + 1);
      screens.push({ slug, role: slugOf(name, 'role'), path, module: ownerOf(slug, modules)?.slug });
    }
  }
  const sidebars = (await snapshot.list(`${folder}/partials`)).flatMap(
    (file) => /^sidebar[-_](.+)\.html?$/i.exec(file)?.[1] ?? [],
  );
  const roles = [...new Set([...screens.map(({ role }) => role), ...sidebars.map((name) => slugOf(name, 'role'))])];
  return roles.length > 0
    ? { roles, screens: screens.filter(({ slug }) => !SHARED_SCREENS.includes(slug)) }
    : undefined;
}

/** A screen belongs to the roles in whose folders it is, and one that no story asks for is added. */
export function withTeamMockup(blueprint: Blueprint, mockup: TeamMockup): Blueprint {
  const labelFor = (slug: string): string => labelOf(slug.replaceAll('-', ' '));
  const added = mockup.roles
    .filter((slug) => !blueprint.roles.some((role) => role.slug === slug))
    .map((slug): Role => ({ name: titleOf(labelFor(slug)), slug, isPublic: slug === 'public', sources: [] }));
  const modules = blueprint.modules.map((module) => {
    const drawn = groupBy(
      mockup.screens.filter((screen) => screen.module === module.slug),
      ({ slug }) => slug,
    );
    const rolesOf = (slug: string): string[] | undefined => drawn.get(slug)?.map(({ role }) => role);
    const screens = module.screens.map((screen) => ({ ...screen, roles: rolesOf(screen.slug) ?? screen.roles }));
    const operations = module.operations.map((operation) => {
      const own = screens.find(
        ({ kind, slug, operations: offered }) =>
          OPERATION_OF[kind] === operation.kind && drawn.has(slug) && offered.includes(operation.name),
      );
      return { ...operation, roles: own?.roles ?? operation.roles };
    });
    const others = [...drawn.keys()]
      .filter((slug) => !screens.some((screen) => screen.slug === slug))
      .map(
        (slug): Screen => ({
          kind: 'panel',
          slug,
          title: labelFor(slug),
          roles: rolesOf(slug) ?? [],
          operations: [],
          sources: [],
        }),
      );
    return { ...module, operations, screens: [...screens, ...others] };
  });
  return { ...blueprint, roles: [...blueprint.roles, ...added], modules };
}

function ownerOf(slug: string, modules: readonly Module[]): Module | undefined {
  const reach = (module: Module): number =>
    Math.max(
      0,
      ...[module, ...module.entities]
        .filter((each) => `${slug}-`.startsWith(`${each.slug}-`))
        .map((each) => each.slug.length),
    );
  return (
    modules.find(({ screens }) => screens.some((screen) => screen.slug === slug)) ??
    modules.filter((module) => reach(module) > 0).sort((a, b) => reach(b) - reach(a))[0]
  );
}
