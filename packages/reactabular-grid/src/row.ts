import type { TableView } from 'reactabular-hooks';

/** A row, as the grid's own code sees it. Only `Grid` itself is generic. */
export type Row = Record<string, unknown>;

export const formatCount = (count: number, locale: string | undefined): string =>
  count.toLocaleString(locale);

export const messageOf = (error: unknown): string =>
  typeof error === 'string' ? error : String((error as Error | undefined)?.message ?? '');

export type Rows = TableView<Row>;

/** The row at an index, if there is one. The header and the filters have negative indexes. */
export const rowAt = (rows: Rows, index: number): Row | undefined =>
  index < 0 ? undefined : rows.slice(index, index + 1)[0];
