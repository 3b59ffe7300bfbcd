import { getField } from '@rowpipe/common';
import type { ColumnSort, SortingColumns } from '../types';

export type ColumnId = string | number;

export function sortOf(
  state: SortingColumns | null | undefined,
  key: ColumnId,
): ColumnSort | undefined {
  return (getField(state, key) ?? undefined) as ColumnSort | undefined;
}

/** The sorted columns, the one that is compared first at the front. */
export function inPriorityOrder(state: SortingColumns): [string, ColumnSort][] {
  return Object.entries(state)
    .filter(([, sort]) => sort != null)
    .sort(([, a], [, b]) => (a.position ?? 0) - (b.position ?? 0));
}

/** Moves the positions of the columns that `isMoved` picks by `step`. */
export function shift(
  state: SortingColumns,
  step: number,
  isMoved: (position: number) => boolean,
): Record<string, ColumnSort> {
  return Object.fromEntries(
    Object.entries(state).map(([key, sort]) => [
      key,
      isMoved(sort.position) ? { ...sort, position: sort.position + step } : { ...sort },
    ]),
  );
}

/** The state without one sorted column. Those behind it move up. */
export function without(state: SortingColumns, key: ColumnId): SortingColumns {
  const removed = state[key]!;
  const rest = shift(state, -1, (position) => position > removed.position);
  delete rest[key];
  return rest;
}
