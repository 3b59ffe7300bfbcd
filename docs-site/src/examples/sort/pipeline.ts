import { compose, type Column } from 'rowpipe';
import {
  pinRows,
  sorter,
  strategies,
  type SortingColumns,
} from 'sortabular';
import type { City } from '../../data/cities';
import { KINDS } from '../../data/city-file';
import {
  country,
  kind,
  name,
  population,
} from '../../parts/columns';

export interface View {
  sortingColumns: SortingColumns;
  locale: 'en' | 'sv' | 'cs';
  starred: number[];
}

// #region
export const columns: Column<City>[] = [
  name,
  country,
  { ...kind, sort: { order: KINDS } },
  {
    ...population,
    sort: { descendingFirst: true },
  },
];

export const arrange = (view: View) =>
  compose(
    pinRows({ top: view.starred }),
    sorter({
      columns,
      sortingColumns: view.sortingColumns,
      strategy: strategies.byProperty,
      locale: view.locale,
    }),
  );
// #endregion
