import {
  columnLookup,
  hasOwnOrder,
  isComputed,
  quote,
  toSortingColumns,
  type Column,
  type Fields,
  type SortKey,
} from '@rowpipe/common';
import { sorter, strategies } from 'sortabular/rows';
import { resolveCells } from 'table-resolver';
import type { SimpleEntry, ValueChunk, ValueRange } from '../format/files';
import { decodeRows } from '../format/row-numbers';
import { addSimple, unserved, type Reader } from './reader';

/** Gives the places from `start` to `end` of some rows, once they are sorted. The rows are in rising order. */
export type Slice = (
  rows: readonly number[],
  sort: readonly SortKey[],
  start: number,
  end: number,
) => Promise<number[]>;

/** A chunk's rows, in rising groups that sort alike. */
function groupsOf({ rows, tied }: ValueChunk, isWanted: (row: number) => boolean): number[][] {
  const isTied = new Set(tied);
  const groups: number[][] = [];
  rows.forEach((list, at) => {
    const own = decodeRows(list).filter(isWanted);
    groups.push(isTied.has(at) ? own.concat(groups.pop()!).sort((a, b) => a - b) : own);
  });
  return groups;
}

export function slicer(reader: Reader, columns: readonly Column<Fields>[]): Slice {
  const { rowCount, locale } = reader.manifest;
  const lookup = columnLookup(columns);
  /** A chunk counts once, however many groups or rounds look at it. */
  const counted = new Set<unknown>();
  const spend = (chunks: unknown[], remedy: string): void => {
    const before = counted.size;
    for (const chunk of chunks) counted.add(chunk);
    reader.spend(counted.size - before, remedy);
  };

  function indexOf(property: string): SimpleEntry | undefined {
    const column = lookup(property);
    return column && (isComputed(column) || hasOwnOrder(column))
      ? undefined
      : reader.simpleIndex(property);
  }

  async function sortRows(numbers: readonly number[], sort: readonly SortKey[]): Promise<number[]> {
    const sorted = sort.map(({ property }) => lookup(property) ?? { property });
    const rows = resolveCells({ columns: sorted })(await reader.rows(numbers));
    const numberOf = new Map(rows.map((row, at) => [row, numbers[at]!]));
    const sortingColumns = toSortingColumns(sort);
    const order = sorter({
      columns: sorted,
      sortingColumns,
      strategy: strategies.byProperty,
      locale,
    });
    return order(rows).map((row) => numberOf.get(row)!);
  }

  /** Reads an index from one end, in rounds, until the groups reach past `end`. */
  async function walk(
    all: readonly ValueRange[],
    rows: readonly number[],
    [key, ...rest]: readonly SortKey[],
    start: number,
    end: number,
  ): Promise<number[]> {
    const isFalling = key!.direction === 'desc';
    const filled = all.filter(({ blanks }) => !blanks);
    const ranges = [
      ...(isFalling ? filled.reverse() : filled),
      ...all.filter(({ blanks }) => blanks),
    ];
    const wanted = rows.length < rowCount ? new Set(rows) : undefined;
    const parts: [group: number[], offset: number][] = [];
    let next = 0;
    let passed = 0;
    while (!wanted && passed + ranges[next]!.rowCount <= start) passed += ranges[next++]!.rowCount;

    for (let margin = wanted ? 1.5 : 1; passed < end && next < ranges.length; margin *= 2) {
      const round: string[] = [];
      let hoped = ((end - passed) * margin * rowCount) / rows.length;
      for (
        ;
        hoped > 0 && next < ranges.length && round.length < 100;
        hoped -= ranges[next++]!.rowCount
      )
        round.push(ranges[next]!.hash);
      if (wanted) spend(round, 'Ask for an earlier page');
      for (const chunk of await Promise.all(round.map((hash) => reader.load<ValueChunk>(hash)))) {
        const groups = groupsOf(chunk, (row) => wanted?.has(row) ?? true);
        for (const group of isFalling ? groups.reverse() : groups) {
          if (passed < end && passed + group.length > start) parts.push([group, passed]);
          passed += group.length;
        }
      }
    }
    const sliced = parts.map(([group, offset]) =>
      slice(group, rest, Math.max(0, start - offset), end - offset),
    );
    return (await Promise.all(sliced)).flat();
  }

  const slice: Slice = async (rows, sort, start, wantedEnd) => {
    const end = Math.min(wantedEnd, rows.length);
    if (sort.length === 0 || rows.length < 2 || start >= end) return rows.slice(start, end);
    const { property } = sort[0]!;
    const index = indexOf(property);
    const remedy = reader.simpleIndex(property)
      ? `Give ${quote(property)} no order or value of its own`
      : addSimple(property);
    if (!index && rows.length === rowCount && !reader.canScan)
      throw unserved(`the sort by ${quote(property)}`, remedy);

    // Rows that are all on the page have to be fetched anyway.
    const isOnPage = start === 0 && end === rows.length;
    if (index && !isOnPage) {
      const ranges = await reader.load<ValueRange[]>(index.contents);
      if ((ranges.length * end) / rows.length < reader.chunkCount(rows))
        return walk(ranges, rows, sort, start, end);
    }
    const chunks = rows.map((row) => Math.floor(row / reader.manifest.dataChunkSize));
    if (!isOnPage) spend(chunks, index ? 'Ask for an earlier page' : remedy);
    return (await sortRows(rows, sort)).slice(start, end);
  };
  return slice;
}
