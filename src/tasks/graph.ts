import type { Task } from './task.ts';

export interface Schedule {
  /** The heaviest chain of dependent tasks, first to last. */
  criticalPath: number[];
  /** Each task is in the first wave after all that it depends on. */
  waves: number[][];
}

const WEIGHTS: Record<Task['complexity'], number> = { Low: 1, Medium: 2, High: 3 };

/** Empty when there is a cycle. Unknown dependencies are passed over, and the lower number wins a tie. */
export function scheduleOf(tasks: readonly Task[]): Schedule {
  const known = new Set(tasks.map(({ number }) => number));
  const chains = new Map<number, { weight: number; path: number[] }>();
  const heaviest = (numbers: Iterable<number>): { weight: number; path: number[] } =>
    [...numbers]
      .sort((a, b) => a - b)
      .flatMap((number) => chains.get(number) ?? [])
      .reduce((best, chain) => (chain.weight > best.weight ? chain : best), { weight: 0, path: [] });
  const waves: number[][] = [];
  for (let waiting = tasks; waiting.length > 0; waiting = waiting.filter(({ number }) => !chains.has(number))) {
    const ready = waiting.filter(({ dependsOn }) => dependsOn.every((other) => chains.has(other) || !known.has(other)));
    if (ready.length === 0) return { criticalPath: [], waves: [] };
    for (const { number, dependsOn, complexity } of ready) {
      const { weight, path } = heaviest(dependsOn);
      chains.set(number, { weight: weight + WEIGHTS[complexity], path: [...path, number] });
    }
    waves.push(ready.map(({ number }) => number).sort((a, b) => a - b));
  }
  return { criticalPath: heaviest(known).path, waves };
}

/** Tells whether one task waits for another, directly or through others. */
export function precedenceOf(tasks: readonly Task[]): (later: number, earlier: number) => boolean {
  const direct = new Map(tasks.map(({ number, dependsOn }) => [number, dependsOn]));
  const upstream = new Map<number, Set<number>>();
  for (const { number, dependsOn } of tasks) {
    const reached = new Set(dependsOn);
    for (const each of reached) for (const next of direct.get(each) ?? []) reached.add(next);
    upstream.set(number, reached);
  }
  return (later, earlier) => upstream.get(later)?.has(earlier) ?? false;
}
