import type { Redis } from 'ioredis';
import { type Delivery, deliverySchema, REDELIVERY_WINDOW_MS } from '../delivery.ts';

const STORE = `
local done, pending, lane, unannounced = unpack(KEYS)
local id, delivery, key = unpack(ARGV)
if redis.call('EXISTS', done) == 1 then return 0 end
if redis.call('HSETNX', pending, id, delivery) == 1 then redis.call('RPUSH', lane, id) end
redis.call('HSET', unannounced, id, key)
return 1`;

const OLDEST = `
local pending, lane = unpack(KEYS)
local id = redis.call('LINDEX', lane, 0)
return id and redis.call('HGET', pending, id)`;

const SETTLE = `
local done, pending, lane, dead = unpack(KEYS)
local id, rememberMs, letter = unpack(ARGV)
if letter then
  redis.call('HSET', dead, id, letter)
else
  redis.call('SET', done, 1, 'PX', rememberMs)
  redis.call('HDEL', dead, id)
end
redis.call('HDEL', pending, id)
redis.call('LREM', lane, 1, id)`;

/** The deliveries in Redis: a list of IDs for each key, which gives the order that BullMQ alone does not keep. */
export class RedisLanes {
  private readonly pending: string;
  private readonly dead: string;
  private readonly unannounced: string;

  constructor(
    private readonly redis: Redis,
    private readonly prefix: string,
  ) {
    this.pending = `${prefix}:pending`;
    this.dead = `${prefix}:dead`;
    this.unannounced = `${prefix}:unannounced`;
  }

  /** False if it has been completed. */
  async store(delivery: Delivery): Promise<boolean> {
    const values = [delivery.id, JSON.stringify(delivery), delivery.key];
    return (await this.run(STORE, [...this.keysOf(delivery), this.unannounced], values)) === 1;
  }

  /** The ID and key of each delivery that has been stored, but that BullMQ may not have heard of. */
  async listUnannounced(): Promise<[id: string, key: string][]> {
    return Object.entries(await this.redis.hgetall(this.unannounced));
  }

  async markAnnounced(id: string): Promise<void> {
    await this.redis.hdel(this.unannounced, id);
  }

  async oldest(key: string): Promise<Delivery | undefined> {
    const stored = await this.run(OLDEST, [this.pending, this.lane(key)], []);
    return typeof stored === 'string' ? deliverySchema.parse(JSON.parse(stored)) : undefined;
  }

  /** Takes a delivery out of its lane: as completed, or else as a dead letter. */
  async settle(delivery: Delivery, letter?: string): Promise<void> {
    await this.run(
      SETTLE,
      [...this.keysOf(delivery), this.dead],
      [delivery.id, String(REDELIVERY_WINDOW_MS), ...(letter ? [letter] : [])],
    );
  }

  async counts(): Promise<{ pending: number; dead: number }> {
    const [pending, dead] = await Promise.all([this.redis.hlen(this.pending), this.redis.hlen(this.dead)]);
    return { pending, dead };
  }

  private keysOf({ id, key }: Delivery): string[] {
    return [`${this.prefix}:done:${id}`, this.pending, this.lane(key)];
  }

  private lane(key: string): string {
    return `${this.prefix}:lane:${key}`;
  }

  private run(script: string, keys: string[], values: string[]): Promise<unknown> {
    return this.redis.eval(script, keys.length, ...keys, ...values);
  }
}
