import { z } from 'zod';

// These go into the root as they are, so a manifest cannot carry anything but names.
const name = z.string().regex(/^[\w-]+$/);

const moduleEntry = z.object({
  name: z.string(),
  slug: name,
  tier: z.string(),
  package: name,
  migration: z.int().optional(),
  versions: z.array(z.string()),
  entities: z.array(name),
  navigation: z.array(
    z.object({
      label: z.string(),
      route: z.string().regex(/^[\w/-]+$/),
      access: z.object({ roles: z.array(name), isPublic: z.boolean() }),
    }),
  ),
  openItems: z.int(),
  settingsKey: name,
  settings: z.array(z.object({ key: name, envName: name, value: z.string().regex(/^[\w .*?/-]+$/) })),
});

const outline = z.object({
  decisions: z.array(
    z.object({ component: name, label: z.string(), value: name, source: z.string().optional(), reason: z.string() }),
  ),
  /** By module. A number stays when its module goes, so that no other takes it. */
  migrations: z.record(z.string(), z.int().positive()),
  modules: z.array(moduleEntry),
});

/** All that the root document says of a module. */
export type ModuleEntry = z.output<typeof moduleEntry>;
export type Outline = z.output<typeof outline>;

export function readOutline(stored: unknown): Outline | undefined {
  return outline.safeParse(stored).data;
}
