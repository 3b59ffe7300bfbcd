import {
  compose,
  tree,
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
import type { Place } from '../../data/places';
import {
  kind,
  place,
  population,
} from '../../parts/columns';

export interface View {
  text: string;
  descendants: boolean;
  sortingColumns: SortingColumns;
}

const columns: Column<Place>[] = [
  place,
  kind,
  population,
];

export const searchFor = (text: string) => ({
  columns,
  query: { all: text },
  words: true,
  transform: foldAccents,
});

// #region
export function find(view: View, places: Place[]) {
  const { descendants, sortingColumns } = view;
  const search = searchFor(view.text);

  return compose(
    // 3. Sort every set of siblings.
    tree.wrap({
      operations: [
        sorter({ columns, sortingColumns }),
      ],
      deep: true,
    }),
    // 2. Hide what is under a closed row.
    tree.filter({ fieldName: 'showingChildren' }),
    // 1. Keep the matches and their branches.
    tree.search({
      operation: multipleColumns(search),
      descendants,
    }),
  )(places);
}
// #endregion
