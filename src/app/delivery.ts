import * as z from 'zod';

/** A webhook delivery, as the queues store it. */
export const deliverySchema = z.object({
  /** `X-GitHub-Delivery`, which a redelivery keeps. */
  id: z.string(),
  event: z.string(),
  /** Deliveries with the same key are worked on one at a time, oldest first. */
  key: z.string(),
  /** The payload, as it was signed. */
  body: z.string(),
});

export type Delivery = z.output<typeof deliverySchema>;

/** How long GitHub can redeliver. */
export const REDELIVERY_WINDOW_MS = 3 * 24 * 3_600_000;
