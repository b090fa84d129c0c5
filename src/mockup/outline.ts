import { z } from 'zod';
import { ICON_NAMES } from './site.ts';

/** Slugs become paths and code, and the manifest is a file that anyone can edit. */
const slug = z.string().regex(/^[a-z][a-z\d-]*$/);
const trace = z.object({ id: z.string(), version: z.string().optional() });

const page = z.object({
  slug,
  title: z.string(),
  kind: z.enum(['list', 'detail', 'form', 'mapping', 'access', 'home', 'profile', 'account', 'notifications', 'panel']),
  traces: z.array(trace),
  /** Present on a page that is in the navigation. */
  icon: z.enum(ICON_NAMES).optional(),
  signsIn: z.literal(true).optional(),
  /** The pages of other modules that it links to. */
  links: z.array(slug).optional(),
});

const report = z.object({ slug, title: z.string(), roles: z.array(slug), traces: z.array(trace) });

const outlineSchema = z.object({
  format: z.literal(1),
  roles: z.array(z.object({ slug, name: z.string(), isPublic: z.boolean(), common: z.array(page) })),
  modules: z.array(
    z.object({
      slug,
      name: z.string(),
      tier: z.string(),
      roles: z.array(z.object({ slug, pages: z.array(page) })),
      reports: z.array(report),
      unmatched: z.array(z.object({ id: z.string().optional(), text: z.string() })),
    }),
  ),
});

/** What the navigation, the router and the index need to know of a mockup. It is stored between runs. */
export type Outline = z.infer<typeof outlineSchema>;
export type ModuleOutline = Outline['modules'][number];
export type PageOutline = z.infer<typeof page>;
export type Trace = z.infer<typeof trace>;

export function readOutline(stored: unknown): Outline | undefined {
  return outlineSchema.safeParse(stored).data;
}

export function pagesIn({ roles }: ModuleOutline, role: string): PageOutline[] {
  return roles.find(({ slug }) => slug === role)?.pages ?? [];
}

export function pagesOf({ modules }: Pick<Outline, 'modules'>, role: Outline['roles'][number]): PageOutline[] {
  return [...role.common, ...modules.flatMap((module) => pagesIn(module, role.slug))];
}

export function reportsOf({ modules }: Pick<Outline, 'modules'>, role: string): ModuleOutline['reports'] {
  return modules.flatMap(({ reports }) => reports).filter(({ roles }) => roles.includes(role));
}

export function reportFileOf({ slug }: { slug: string }): string {
  return `${slug.replaceAll('-', '_')}.html`;
}
