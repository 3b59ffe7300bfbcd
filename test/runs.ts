/** For a property that needs more cases than most. `RUNS` can still ask for more. */
export const runs = (least: number) => ({
  numRuns: Math.max(least, Number(process.env.RUNS ?? 0)),
});
