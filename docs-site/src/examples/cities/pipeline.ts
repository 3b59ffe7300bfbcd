import {
  paginate,
  type PageOptions,
} from 'pagetabular';
import { compose, type Column } from 'rowpipe';
import {
  createCache,
  foldAccents,
  highlighter,
  matches,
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

export interface View {
  text: string;
  sortingColumns: SortingColumns;
  cities: City[];
}

export const columns: Column<City>[] = [
  name,
  region,
  country,
  population,
];

// #region
const cache = createCache();

const searchFor = (text: string) => ({
  columns,
  query: { all: text },
  words: true,
  cache,
  transform: foldAccents,
});

// Right to left: search, then sort.
export function find(view: View) {
  const { text, sortingColumns } = view;
  return compose(
    sorter({ columns, sortingColumns, cache }),
    multipleColumns(searchFor(text)),
  )(view.cities);
}

// Only the page on screen is highlighted.
export const show = (
  text: string,
  paging: PageOptions,
) =>
  compose(
    highlighter({ ...searchFor(text), matches }),
    paginate(paging),
  );
// #endregion
