/** Options for fast-check: the same cases on every run, unless SEED names other ones. */
export function seeded(numRuns = 100) {
  return { seed: Number(process.env.SEED ?? 1), numRuns };
}
