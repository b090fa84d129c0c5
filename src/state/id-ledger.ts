import * as z from 'zod';
import type { Claims, Holder, Reservations } from '../tag/reservations.ts';
import { compareText } from '../text/collections.ts';

export const ID_LEDGER_PATH = 'ids.json';

const ledgerSchema = z.object({
  version: z.literal(1),
  /** By pull request number: each ID that it holds, with the fingerprint of its requirement. */
  pulls: z.record(z.string().regex(/^\d+$/), z.record(z.string(), z.string())),
});

type Pulls = z.output<typeof ledgerSchema>['pulls'];

/** Which pull request holds which IDs. Entries outlive their pull requests, so that no number is given out twice. */
export class IdLedger {
  private constructor(private readonly pulls: Pulls) {}

  static readonly empty = new IdLedger({});

  /** Nothing for a file that is damaged or from a later release, which must not be overwritten. */
  static parse(text: string | undefined): IdLedger | undefined {
    if (text === undefined) return IdLedger.empty;
    try {
      return new IdLedger(ledgerSchema.parse(JSON.parse(text)).pulls);
    } catch {
      return undefined;
    }
  }

  claimsOf(pull: number): Claims {
    return new Map(Object.entries(this.pulls[pull] ?? {}));
  }

  /** The IDs of `yielding` pull requests are still not given out, but no longer stand against one that has them. */
  reservationsFor(pull: number, yielding: ReadonlySet<number>): Reservations {
    const others = new Map<string, Holder[]>();
    for (const [key, claims] of Object.entries(this.pulls)) {
      const holder = Number(key);
      for (const [id, fingerprint] of holder === pull ? [] : Object.entries(claims)) {
        others.set(id, [...(others.get(id) ?? []), ...(yielding.has(holder) ? [] : [{ pull: holder, fingerprint }])]);
      }
    }
    return { own: this.claimsOf(pull), others };
  }

  /** Replaces a pull request's claims, taking them from any `yielding` one that has them. */
  withClaims(pull: number, claims: Claims, yielding: ReadonlySet<number>): IdLedger {
    const pulls: Pulls = {
      ...this.pulls,
      [pull]: Object.fromEntries([...claims].sort(([a], [b]) => compareText(a, b))),
    };
    for (const other of yielding)
      pulls[other] = Object.fromEntries([...this.claimsOf(other)].filter(([id]) => !claims.has(id)));
    return new IdLedger(Object.fromEntries(Object.entries(pulls).filter(([, held]) => Object.keys(held).length > 0)));
  }

  toString(): string {
    return `${JSON.stringify({ version: 1, pulls: this.pulls }, null, 2)}\n`;
  }
}
