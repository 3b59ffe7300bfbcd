import type { Rows } from '../../row';

/** How many rows on each side have a say. */
const NEIGHBORS = 8;

interface Move {
  before: Rows;
  after: Rows;
  idField: string;
  id: unknown;
  /** The row's index in `before`, or the gap that it had left there. */
  from: number;
  /** Its index in `after`, or -1. */
  to: number;
}

/**
 * Where a row would be if only the others had moved: the index that keeps most of its neighbors on
 * their sides. The row itself is not counted.
 */
export function indexAmongNeighbors({ before, after, idField, id, from, to }: Move): number {
  const start = Math.max(0, from - NEIGHBORS);
  const neighbors = before
    .slice(start, from + NEIGHBORS + 1)
    .map((row, at) => ({
      offset: start + at - from,
      index: row[idField] === id ? -1 : after.indexOf(row),
    }))
    .filter(({ index }) => index >= 0)
    .map(({ offset, index }) => ({ offset, index: to >= 0 && index > to ? index - 1 : index }))
    .sort((a, b) => Math.abs(a.offset) - Math.abs(b.offset));
  if (neighbors.length === 0) return to >= 0 ? to : Math.min(from, after.length);

  const crossings = (candidate: number): number =>
    neighbors.filter(({ offset, index }) => offset < 0 !== index < candidate).length;
  const beside = neighbors.map(({ offset, index }) => (offset < 0 ? index + 1 : index));
  return (to >= 0 ? [to, ...beside] : beside).reduce((best, candidate) =>
    crossings(candidate) < crossings(best) ? candidate : best,
  );
}
