import type { Change } from 'edittabular';
import { isGroupRow, isPlaceholderRow, type TableView } from 'storetabular';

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

export const NO_ROWS: Rows = { length: 0, slice: () => [], indexOf: () => -1 };

export const idOfChange = (change: Change<Row>, idField: string): unknown =>
  change.type === 'insert' ? change.row[idField] : change.id;

/** Whether a row is one of the user's, and not a group or a placeholder. */
export const isDataRow = (row: Row): boolean => !isGroupRow(row) && !isPlaceholderRow(row);

export const byId = (rows: readonly Row[], idField: string): Map<unknown, Row> =>
  new Map(rows.map((row) => [row[idField], row]));
