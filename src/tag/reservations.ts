/** IDs, each with the fingerprint of the requirement that has it. */
export type Claims = ReadonlyMap<string, string>;

/** The IDs that pull requests hold, as one of them sees it. */
export interface Reservations {
  own: Claims;
  others: ReadonlyMap<string, readonly Holder[]>;
}

export interface Holder {
  pull: number;
  fingerprint: string;
}

export const NO_RESERVATIONS: Reservations = { own: new Map(), others: new Map() };
