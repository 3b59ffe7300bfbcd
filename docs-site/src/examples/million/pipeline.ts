import { filter } from 'filtertabular';
import {
  compose,
  createCache,
  type Column,
} from 'rowpipe';
import {
  foldAccents,
  multipleColumns,
} from 'searchtabular';
import {
  sorter,
  type SortingColumns,
} from 'sortabular';
import type { City } from '../../data/cities';
import {
  country,
  name,
  population,
  region,
} from '../../parts/columns';
import type { Timed } from './stopwatch';

export interface View {
  text: string;
  isLargeOnly: boolean;
  sortingColumns: SortingColumns;
  isCached: boolean;
}

export const columns: Column<City>[] = [
  name,
  region,
  country,
  population,
];

export const searchFor = (text: string) => ({
  columns,
  query: { all: text },
  words: true,
  transform: foldAccents,
});

// #region
const sharedCache = createCache();

// The same transforms, with one more option.
export function find(view: View, timed: Timed) {
  const { sortingColumns } = view;
  const cache = view.isCached
    ? sharedCache
    : undefined;
  const search = searchFor(view.text);
  const where = view.isLargeOnly
    ? { population: { $gte: 100_000 } }
    : {};

  return compose(
    timed(
      'Sort',
      sorter({ columns, sortingColumns, cache }),
    ),
    timed(
      'Search',
      multipleColumns({ ...search, cache }),
    ),
    timed('Filter', filter({ where, cache })),
  );
}
// #endregion
