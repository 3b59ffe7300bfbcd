import type { Column, Fields, SortKey } from '@rowpipe/common';
import type { Matches } from './matches';
import { slicer } from './ordering';
import { unserved, type Reader } from './reader';

export interface Window {
  /** The place among the candidates to go on from. */
  from: number;
  /** Matching rows to pass over, and then to give. */
  skip: number;
  limit: number;
}

export interface Results {
  rows: Fields[];
  total?: number;
  /** The `from` of the next page, if there is one. */
  next?: number;
}

/** A round of checking reads at most this many chunks. */
const MAX_ROUND = 128;

export function candidatesOf({ mask, scores }: Matches, size: number, isRanked: boolean): number[] {
  const rows = [];
  for (let row = 0; row < size; row++) if (mask?.[row] !== 0) rows.push(row);
  return scores && isRanked ? rows.sort((a, b) => scores[b]! - scores[a]!) : rows;
}

/** A page of the rows that match, in order. It depends on the files alone, not on when they arrive. */
export async function readResults(
  reader: Reader,
  matches: Matches,
  sort: readonly SortKey[],
  columns: readonly Column<Fields>[],
  { from, skip, limit }: Window,
): Promise<Results> {
  const { mask, test, lack } = matches;
  if (!mask && test && lack && !reader.canScan) throw unserved(lack.what, lack.remedy);
  const candidates = candidatesOf(matches, reader.manifest.rowCount, sort.length === 0);
  const slice = slicer(reader, columns);

  if (!test) {
    const end = from + skip + limit;
    const rows = await reader.rows(await slice(candidates, sort, from + skip, end));
    return { rows, total: candidates.length, next: end < candidates.length ? end : undefined };
  }

  const rows: Fields[] = [];
  let place = from;
  let found = 0;
  // One row too many shows that there is a next page.
  for (
    let size = Math.min(Math.ceil((skip + limit + 1) * 1.1), MAX_ROUND);
    place < candidates.length;
  ) {
    const numbers = await slice(candidates, sort, place, place + size);
    const loaded = await reader.rows(numbers);
    const given = [];
    for (const [at, row] of loaded.entries()) {
      if (!test(row, numbers[at]!) || ++found <= skip) continue;
      if (rows.length === limit) return { rows, next: place + at };
      rows.push(row);
      given.push(numbers[at]!);
    }
    place += numbers.length;
    const read = reader.chunkCount(numbers);
    if (place < candidates.length)
      reader.spend(read - reader.chunkCount(given), lack?.remedy ?? 'Search for a longer word');
    const needed = (1.5 * (skip + limit + 1 - found) * (place - from)) / found;
    size = Math.ceil(Math.min(needed, size * 4, (size * MAX_ROUND) / read));
  }
  return { rows, total: from === 0 ? found : undefined };
}
