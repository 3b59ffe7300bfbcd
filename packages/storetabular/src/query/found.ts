import type { Filter } from '../plan/filter';
import { compareRowsTo, type Order } from '../plan/order';
import type { ChunkedList, Locator } from '../rows/chunked-list';
import type { RowSet } from '../rows/row-set';
import { isMarked, type Mask } from './mask';

export interface Query {
  rows: RowSet;
  filter: Filter | undefined;
  order: Order | undefined;
}

/** The rows that match a query, in its order. */
export interface Found extends Query {
  list: ChunkedList;
  /** Which rows match. Without it, all do. */
  mask: Mask | undefined;
}

/** The first of the rows that match a query, in its order. More may follow. */
export interface FirstRows extends Query {
  list: ChunkedList;
}

export const everyRow = (rows: RowSet): Found => ({
  rows,
  filter: undefined,
  order: undefined,
  list: rows.order,
  mask: undefined,
});

export const isFound = ({ rows, mask }: Found, slot: number): boolean =>
  mask ? isMarked(mask, slot) : rows.has(slot);

export const isMatch = ({ rows, filter }: Query, slot: number): boolean =>
  rows.has(slot) && (!filter || filter.test(rows.at(slot)));

/** Finds a slot's place in a query's order. Ties keep the order of the rows, so no two slots are equal. */
export function locatorOf({ rows, order }: Query, slot: number): Locator {
  const position = rows.positionOf(slot);
  if (!order) return (other) => rows.positionOf(other) - position;
  const compare = compareRowsTo(order, rows.at(slot));
  return (other) => compare(rows.at(other)) || rows.positionOf(other) - position;
}

/** Whether `locatorOf` agrees with a sort of these rows. See `hasValue` of a sorted column. */
export function isComparable({ rows, order = [] }: Query, list: ChunkedList): boolean {
  return order.every(({ hasValue }) => {
    if (!hasValue) return true;
    for (const slot of list) if (hasValue(rows.at(slot))) return true;
    return false;
  });
}
