import {
  queryKeysOf,
  toSortingColumns,
  type Column,
  type DisplayOptions,
  type SortKey,
} from '@rowpipe/common';
import { assertLocale, compileColumn, type SortedColumn } from 'sortabular/internal';

export interface OrderColumn extends SortedColumn {
  /** All that its ranks depend on, which the direction is not part of. */
  definition: unknown;
}

/** A sort, compiled. It has at least one column. */
export type Order = readonly OrderColumn[];

/** Returns nothing if the rows keep their own order. A key that names no sortable column is skipped. */
export function compileOrder(
  sort: readonly SortKey[],
  columns: readonly Column[],
  { locale, timeZone }: DisplayOptions,
): Order | undefined {
  const keys = Object.entries(toSortingColumns(sort)).sort(
    ([, a], [, b]) => a.position - b.position,
  );
  const order = keys.flatMap(([key, { direction }]) => {
    const column = columns.find((one) => queryKeysOf(one).includes(key));
    if (!column || column.sortable === false) return [];
    assertLocale(locale);
    const compiled = compileColumn(column, direction, { locale, timeZone, blanks: 'last' });
    return compiled ? { ...compiled, definition: [column, locale, timeZone] } : [];
  });
  return order.length > 0 ? order : undefined;
}

/** Makes a function that is negative for the rows that come before this one, and 0 for its ties. */
export function compareRowsTo(order: Order, row: unknown): (other: unknown) => number {
  const comparisons = order.map((column) => column.compareTo(row));
  if (comparisons.length === 1) return comparisons[0]!;
  return (other) => {
    for (const compare of comparisons) {
      const result = compare(other);
      if (result) return result;
    }
    return 0;
  };
}
