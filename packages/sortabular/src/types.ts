import type { Column } from '@rowpipe/common';

export interface ColumnSort {
  /** `'asc'` or `'desc'`. Only a `sort` function of your own understands other values. */
  direction: string;
  /** The column with the lowest position is compared first. */
  position: number;
}

/** The sort state, by column index or by property, as the strategy says. */
export type SortingColumns = Readonly<Record<string | number, ColumnSort>>;

/** Each direction names the next. `FIRST` starts the cycle, and `''` or no entry ends the sort. */
export type SortingOrder = Readonly<{ FIRST: string } & Record<string, string | undefined>>;

/** What the keys of the sort state mean. */
export interface Strategy {
  /** Which field of a header's `extra` is its key. */
  fieldName: string;
  getColumn<Row>(columns: readonly Column<Row>[], key: string): Column<Row> | undefined;
}
