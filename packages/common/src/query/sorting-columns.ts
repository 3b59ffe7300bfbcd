import type { SortKey } from '../types/query';

/** A query's sort as sortabular's state, for `strategies.byProperty`. */
export const toSortingColumns = (
  sort: readonly SortKey[] = [],
): Record<string, { direction: string; position: number }> =>
  Object.fromEntries(
    sort.map(({ property, direction }, position) => [property, { direction, position }]),
  );

export const toSortKeys = (
  sortingColumns: Readonly<Record<string, { direction: string; position: number }>>,
): SortKey[] =>
  Object.entries(sortingColumns)
    .sort(([, a], [, b]) => a.position - b.position)
    .map(([property, { direction }]) => ({
      property,
      direction: direction === 'desc' ? 'desc' : 'asc',
    }));
