const { FC_SEED = '1', FC_RUNS } = process.env;

/** Fixed, so that the suite is quick and repeatable. Set FC_SEED and FC_RUNS to search further. */
export function seeded(runs: number): { seed: number; numRuns: number } {
  return { seed: Number(FC_SEED), numRuns: Number(FC_RUNS ?? runs) };
}
