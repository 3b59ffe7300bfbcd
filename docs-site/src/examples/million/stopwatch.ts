import type { City } from '../../data/cities';

type Step = (rows: readonly City[]) => City[];

export type Timed = (name: string, step: Step) => Step;

export interface Timing {
  name: string;
  milliseconds: number;
  rowCount: number;
}

/** Runs a pipeline, and notes what each of its timed steps took and gave. */
export function runTimed(
  build: (timed: Timed) => Step,
  input: City[],
): { rows: City[]; timings: Timing[] } {
  const timings: Timing[] = [];
  const rows = build((name, step) => (given) => {
    const start = performance.now();
    const result = step(given);
    timings.push({ name, milliseconds: performance.now() - start, rowCount: result.length });
    return result;
  })(input);
  return { rows, timings };
}
