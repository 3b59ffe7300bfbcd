import { useDeferredValue, useState } from 'react';
import type { Query } from 'searchtabular';
import { byColumn, sort, type SortingColumns } from 'sortabular';

export interface View {
  query: Query;
  sortingColumns: SortingColumns;
}

interface ViewState {
  /** What the rows follow. It lags behind `text`, so that typing never waits for a search. */
  view: View;
  isBusy: boolean;
  text: string;
  setText(text: string): void;
  sortable: ReturnType<typeof sort<'onClick'>>;
  page: number;
  setPage(page: number): void;
}

/** The search, sort and page of an example. A new search or sort returns to the first page. */
export function useView(): ViewState {
  const [wanted, setWanted] = useState<View>({ query: { all: '' }, sortingColumns: {} });
  const [page, setPage] = useState(1);
  const view = useDeferredValue(wanted);

  function change(part: Partial<View>): void {
    setWanted({ ...wanted, ...part });
    setPage(1);
  }

  const { query, sortingColumns } = wanted;
  return {
    view,
    isBusy: view !== wanted,
    text: String(query.all),
    setText: (all) => change({ query: { all } }),
    sortable: sort({
      getSortingColumns: () => sortingColumns,
      onSort: (selectedColumn) =>
        change({ sortingColumns: byColumn({ sortingColumns, selectedColumn }) }),
    }),
    page,
    setPage,
  };
}
