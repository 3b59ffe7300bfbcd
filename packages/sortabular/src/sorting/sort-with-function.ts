import { columnKey, drawnField, resolvedField, type Column } from '@rowpipe/common';

/** The signature of lodash's `orderBy`. */
export type SortFunction<Row> = {
  sort(rows: Row[], iteratees: ((row: Row) => unknown)[], directions: ('asc' | 'desc')[]): Row[];
}['sort'];

function iterateeFor(column: Column | undefined): (row: unknown) => unknown {
  const key = columnKey(column);
  if (key === undefined) return () => undefined;

  return (row) => {
    // A resolved `null` is passed on, for the function to place as it sees fit.
    const resolved = resolvedField(column!, key, row);
    const value = resolved === undefined ? drawnField(column!, key, row) : resolved;
    return typeof value === 'string' ? value.toLowerCase() : value;
  };
}

/** Hands the rows to the user's function, even with no sorted column: it may have a default order. */
export function sortWithFunction<Row>(
  rows: readonly Row[],
  columns: { column: Column | undefined; direction: string }[],
  sort: SortFunction<Row>,
): Row[] {
  const sorted = sort(
    rows as Row[],
    columns.map(({ column }) => iterateeFor(column)),
    // A custom `sortingOrder` can name other directions, for a function that knows them.
    columns.map(({ direction }) => direction as 'asc' | 'desc'),
  );
  const isIdle =
    columns.length === 0 &&
    Array.isArray(rows) &&
    sorted?.length === rows.length &&
    sorted.every((row, index) => row === rows[index]);
  return isIdle ? (rows as Row[]) : sorted;
}
