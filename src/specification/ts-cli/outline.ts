import * as z from 'zod';

const field = z.object({
  name: z.string(),
  type: z.enum(['string', 'integer', 'number', 'boolean', 'date', 'list', 'object']),
  description: z.string(),
  required: z.boolean().optional(),
  choices: z.array(z.string()).optional(),
  default: z.string().optional(),
  unique: z.boolean().optional(),
});

const entrySchema = z.object({
  name: z.string(),
  slug: z.string().regex(/^[a-z][a-z\d-]*$/),
  description: z.string(),
  commands: z.array(z.object({ command: z.string(), usage: z.string(), description: z.string() })),
  files: z.array(z.string()),
  /** How many requirements are left to the implementer. */
  open: z.number(),
  tables: z.array(z.object({ name: z.string(), columns: z.array(field) })),
  settings: z.array(field),
  projectSettings: z.array(field),
  variables: z.array(z.string().regex(/^[A-Z][A-Z\d_]*$/)),
});

export const outlineSchema = z.object({ components: z.array(z.string()), entries: z.array(entrySchema) });

/** All that the root specification needs to know of a module. */
export type Entry = z.output<typeof entrySchema>;
export type Outline = z.output<typeof outlineSchema>;

/** `kept` with `entry` added or replaced. `order` is the PRD's, and says where a new one goes. */
export function withEntry(kept: readonly Entry[], entry: Entry, order: readonly string[]): Entry[] {
  if (kept.some(({ slug }) => slug === entry.slug))
    return kept.map((each) => (each.slug === entry.slug ? entry : each));
  const next = kept.findIndex(({ slug }) => order.indexOf(slug) > order.indexOf(entry.slug));
  return kept.toSpliced(next < 0 ? kept.length : next, 0, entry);
}
