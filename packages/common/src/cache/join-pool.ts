import type { Pool } from './pool';

/** A pool may hold this many times the rows of an array. Past that, the array starts a new one. */
const MAX_SLACK = 1.5;
/** How far ahead a row is looked for, to step over rows that were removed. */
const LOOKAHEAD = 32;
/** After this many rows in a row are not found nearby, all are looked up by identity. */
const MAX_MISSES = 64;

/** A few rows from all over an array. */
export const samplesOf = (rows: readonly unknown[]): unknown[] =>
  [0.13, 0.37, 0.61, 0.87].map((share) => rows[Math.floor(share * (rows.length - 1))]);

/** How many rows from `index` on are the same as those of the latest array from `next` on. */
function countSame(
  { rows: known, latest }: Pool,
  next: number,
  rows: readonly unknown[],
  index: number,
): number {
  const most = Math.min(latest.length - next, rows.length - index);
  let count = 0;
  // Unlike `===`, `Object.is` can tell that two references are one without loading the row.
  while (count < most && Object.is(known[latest[next + count]!], rows[index + count])) count++;
  return count;
}

/**
 * Finds the rows of a new array in the pool, by identity, and adds those that are not there. It
 * gives their positions, or nothing if the array has too little in common with the pool.
 */
export function joinPool(pool: Pool, rows: readonly unknown[]): Uint32Array | undefined {
  const { rows: known, latest } = pool;
  const room = rows.length * MAX_SLACK - known.length;
  if (room < 0 || !samplesOf(rows).some((row) => known.includes(row))) return undefined;

  const positions = new Uint32Array(rows.length);
  const added: unknown[] = [];
  let byIdentity: Map<unknown, number> | undefined;
  let next = 0;
  let misses = 0;

  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    const end = byIdentity ? next : Math.min(next + LOOKAHEAD, latest.length);
    let place = next;
    while (place < end && !Object.is(known[latest[place]!], row)) place++;
    if (place < end) {
      next = place + countSame(pool, place, rows, index);
      positions.set(latest.subarray(place, next), index);
      index += next - place - 1;
      misses = 0;
      continue;
    }

    // Rows added at the end are no reason to index the rest. A row taken for new is only read again.
    if (next < latest.length && ++misses > MAX_MISSES && !byIdentity) {
      byIdentity = new Map();
      for (let position = 0; position < known.length; position++)
        byIdentity.set(known[position], position);
    }
    positions[index] = byIdentity?.get(row) ?? known.length + added.push(row) - 1;
    if (added.length > room) return undefined;
  }

  for (const row of added) known.push(row);
  pool.latest = positions;
  return positions;
}
