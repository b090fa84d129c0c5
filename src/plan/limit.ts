import { type Finding, finding, Refusal, topOf } from './finding.ts';

/** The most of something that a command takes on. docs/limits.md lists them all. */
export interface Limit {
  most: number;
  /** What is counted, in the plural. */
  of: string;
  wayOut: string;
}

export function overLimit(file: string, count: number, { most, of, wayOut }: Limit): Finding | undefined {
  if (count <= most) return undefined;
  const [actual, allowed] = [count, most].map((number) => number.toLocaleString('en-US'));
  return finding('LIMIT_EXCEEDED', topOf(file), `There are ${actual} ${of}, and the limit is ${allowed}. ${wayOut}`);
}

export function requireWithin(file: string, count: number, limit: Limit): void {
  const excess = overLimit(file, count, limit);
  if (excess) throw new Refusal(excess);
}
