import * as z from 'zod';
import { type Delivery, deliverySchema, REDELIVERY_WINDOW_MS } from '../delivery.ts';

/** One line of the journal. */
export const entrySchema = z.discriminatedUnion('type', [
  deliverySchema.extend({ type: z.literal('received') }),
  z.object({ type: z.literal('done'), id: z.string(), at: z.number() }),
  z.object({ type: z.literal('dead'), id: z.string() }),
]);

export type Entry = z.output<typeof entrySchema>;

// Forgetting one costs only requests, because the handlers are safe to repeat.
const MOST_REMEMBERED = 20_000;

/** What the journal's entries add up to. */
export class Backlog {
  readonly pending = new Map<string, Delivery>();
  /** When each was completed. */
  readonly completed = new Map<string, number>();
  /** The pending deliveries of each key, oldest first. */
  readonly lanes = new Map<string, Set<Delivery>>();

  apply(entry: Entry): void {
    const known = this.pending.get(entry.id);
    if (entry.type === 'received') {
      if (known || this.completed.has(entry.id)) return;
      const { type: _type, ...delivery } = entry;
      this.pending.set(delivery.id, delivery);
      this.lanes.set(delivery.key, (this.lanes.get(delivery.key) ?? new Set<Delivery>()).add(delivery));
      return;
    }
    if (entry.type === 'done') this.remember(entry.id, entry.at);
    if (!known) return;
    this.pending.delete(known.id);
    const lane = this.lanes.get(known.key);
    if (lane?.delete(known) && lane.size === 0) this.lanes.delete(known.key);
  }

  /** The fewest entries that add up to the same. */
  entries(): Entry[] {
    return [
      ...[...this.completed].map(([id, at]): Entry => ({ type: 'done', id, at })),
      ...[...this.pending.values()].map((delivery): Entry => ({ type: 'received', ...delivery })),
    ];
  }

  private remember(id: string, now: number): void {
    this.completed.set(id, now);
    for (const [oldest, at] of this.completed) {
      if (this.completed.size <= MOST_REMEMBERED && now - at < REDELIVERY_WINDOW_MS) return;
      this.completed.delete(oldest);
    }
  }
}
