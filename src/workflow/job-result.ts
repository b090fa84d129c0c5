import * as z from 'zod';

export const RESULT_FILE = 'result.json';
export const PROGRESS_FILE = 'progress.json';
export const MAX_RESULT_BYTES = 70_000_000;

const LONGEST_DOCUMENT = 500_000;
const MOST_FILES = 3000;

// The words of a result only ever fill a comment, so too many of them are cut, where too much code is refused.
const words = (length: number): z.ZodType<string, string> => z.string().transform((text) => text.slice(0, length));
const list = <Item>(item: z.ZodType<Item>, most: number): z.ZodType<Item[]> =>
  z.array(item).transform((items) => items.slice(0, most));

const product = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('question'), question: z.object({ text: words(2000), options: list(words(500), 9) }) }),
  z.object({
    kind: z.literal('document'),
    text: z.string().min(1).max(LONGEST_DOCUMENT),
    notes: list(words(1000), 20),
  }),
  z.object({
    kind: z.literal('code'),
    /** `content` is base64. A file without it is deleted. */
    files: z
      .array(z.object({ path: z.string(), mode: z.string().optional(), content: z.string().optional() }))
      .min(1)
      .max(MOST_FILES),
    commitMessage: words(5000),
    report: words(50_000),
  }),
  z.object({ kind: z.literal('failed'), problems: list(words(1000), 20), report: words(30_000).optional() }),
]);

/** What a job hands to the step that publishes it. It comes from where an agent ran, so it is untrusted data. */
export const jobResultSchema = z.object({
  version: z.literal(1),
  issue: z.int(),
  jobId: z.int(),
  /** The commit of the issue's branch that it worked from. */
  base: z.string().regex(/^[\da-f]{40,64}$/),
  environment: list(list(words(300), 2), 20).optional(),
  /** The numbers of the tasks that are finished. */
  finished: list(z.int(), 1000).optional(),
  product,
});

export type JobResult = z.output<typeof jobResultSchema>;
export type Product = JobResult['product'];
