import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findCycles } from '../../src/dependencies/cycles.ts';
import { seeded } from './settings.ts';

type Graph = Map<number, number[]>;

// With repeated edges, loops, and edges to nodes that do not exist.
const graphs = fc
  .array(fc.array(fc.nat(7), { maxLength: 7 }), { maxLength: 7 })
  .map((edges): Graph => new Map(edges.entries()));

function cyclesByBruteForce(graph: Graph): number[][] {
  const extend = (start: number, path: number[], last: number): number[][] =>
    [...new Set(graph.get(last))].flatMap((next) => {
      if (next === start) return path.length > 1 ? [path] : [];
      return next > start && !path.includes(next) ? extend(start, [...path, next], next) : [];
    });
  return [...graph.keys()].flatMap((start) => extend(start, [start], start));
}

it('finds the cycles that brute force finds, each once, up to the limit', () => {
  fc.assert(
    fc.property(graphs, fc.integer({ min: 1, max: 20 }), (graph, limit) => {
      const all = findCycles(graph, Number.POSITIVE_INFINITY);
      expect(all.toSorted()).toEqual(cyclesByBruteForce(graph).toSorted());
      expect(findCycles(graph, limit)).toEqual(all.slice(0, limit));
    }),
    seeded(500),
  );
});

it('follows a cycle that is longer than the call stack is deep', () => {
  const size = 50_000;
  const ring: Graph = new Map(Array.from({ length: size }, (_, node) => [node, [(node + 1) % size]]));
  expect(findCycles(ring, 10).map((cycle) => cycle.length)).toEqual([size]);
});
