// Ways to find the rows of the visible window long before the whole result is known.
import type { Work } from '@rowpipe/common';
import { widthOf, type Filter } from '../plan/filter';
import { ChunkedList } from '../rows/chunked-list';
import { fewChanges } from '../rows/row-set';
import { bestItems } from './best-items';
import { locatorOf, type FirstRows, type Query } from './found';
import { isMarked, type Mask } from './mask';
import { patchFirstRows } from './patch';
import type { Ranker } from './ranker';

/** Rows are tested one by one only while that promises to fill the window within this many cells. */
const MAX_TESTED_CELLS = 30_000;
const CELLS_PER_STEP = 1000;

export const firstRowsOf = (query: Query, slots: readonly number[]): FirstRows => ({
  rows: query.rows,
  filter: query.filter,
  order: query.order,
  list: ChunkedList.from(Uint32Array.from(slots)),
});

/** Tests the first rows of a sorted list that holds all the matches. That needs no index, and is quick if many rows match. */
export function* testFirstRows(
  query: Query & { filter: Filter },
  sorted: ChunkedList,
  count: number,
): Work<FirstRows> {
  const { rows, filter } = query;
  const cellsPerRow = widthOf(filter);
  const most = Math.min(sorted.length, Math.max(4 * count, MAX_TESTED_CELLS / cellsPerRow));
  const stepSize = Math.ceil(CELLS_PER_STEP / cellsPerRow);
  const matches: number[] = [];

  for (let tested = 0; tested < most && matches.length < count; tested += stepSize) {
    const isHopeless = tested > most / 3 && matches.length < (count * tested) / most / 4;
    if (isHopeless) break;
    for (const slot of sorted.slice(tested, Math.min(tested + stepSize, sorted.length)))
      if (filter.test(rows.at(slot))) matches.push(slot);
    yield;
  }
  return firstRowsOf(query, matches);
}

/** The first rows of a sort, by comparing the matches with the best so far. */
export function* compareFirstRows(
  query: Query,
  matches: ChunkedList,
  count: number,
): Work<FirstRows> {
  const slots = matches.slice();
  const best = yield* bestItems({
    length: slots.length,
    count,
    locatorOf(index) {
      const compare = locatorOf(query, slots[index]!);
      return (other) => compare(slots[other]!);
    },
  });
  return firstRowsOf(
    query,
    best.map((index) => slots[index]!),
  );
}

/** The same from the ranks of an earlier sort, if those cover this one. */
export function* rankFirstRows(
  query: Query,
  mask: Mask | undefined,
  ranker: Ranker | undefined,
  count: number,
): Work<FirstRows | undefined> {
  const comparison = ranker?.comparisonOf(query.order!);
  const changed = comparison && fewChanges(query.rows, ranker!.rows);
  if (!comparison || !changed) return undefined;

  const { slots } = ranker!;
  const isChanged = new Set(changed);
  const best = yield* bestItems({
    length: slots.length,
    count,
    ...comparison,
    isCandidate: (index) =>
      (!mask || isMarked(mask, slots[index]!)) && !isChanged.has(slots[index]!),
  });
  const unchanged = firstRowsOf(
    query,
    best.map((index) => slots[index]!),
  );
  return changed.length > 0 ? patchFirstRows(unchanged, query.rows, changed) : unchanged;
}
