import { eq } from 'drizzle-orm';
import type { Db } from './client.js';
import { batchCheckpointsTable as table } from './schema.js';

/** The items that a batch has finished, so that the next run can skip them. */
export class Checkpoints {
  constructor(
    private readonly db: Db,
    private readonly job: string,
  ) {}

  pending(items: string[]): string[] {
    const rows = this.db.select().from(table).where(eq(table.job, this.job)).all();
    const done = new Set(rows.map(({ item }) => item));
    return items.filter((item) => !done.has(item));
  }

  markDone(item: string): void {
    this.db.insert(table).values({ job: this.job, item }).run();
  }

  clear(): void {
    this.db.delete(table).where(eq(table.job, this.job)).run();
  }
}
