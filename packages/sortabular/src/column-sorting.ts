import type { Column, ColumnSorting } from '@rowpipe/common';

/** A column's `sort` in its long form. */
export function sortingOf<Row>(column: Column<Row> | undefined): ColumnSorting<Row> {
  const sort = column?.sort;
  return typeof sort === 'function' ? { compare: sort } : (sort ?? {});
}
