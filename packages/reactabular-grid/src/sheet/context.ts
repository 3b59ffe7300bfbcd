import type { Column, ColumnCell, Problem } from 'edittabular';
import type { TableCommands, TableSnapshot } from 'storetabular';
import type { Labels } from '../labels';
import type { GridOptions } from '../props';
import type { Row, Rows } from '../row';

export interface SheetColumn extends Column<Row> {
  id: string;
  /** What menus and screen readers call it. */
  name: string;
  /** Reads the column's cells. The grid's own columns and shared headers have none. */
  model?: ColumnCell<Row>;
  problemOf?(value: unknown, row: Row): Problem | undefined;
  /** None of its cells can be edited. */
  isReadOnly?: boolean;
  /** Present on the column of `idField`. */
  keyRules?: {
    /** Whether the column allows an edit of this row's key, if the row is new. */
    isEditable(row: Row): boolean;
    /** A new row is not saved until the user has typed its key. */
    isTyped: boolean;
  };
}

type SnapshotPart =
  | 'state'
  | 'view'
  | 'allRows'
  | 'foundRows'
  | 'offset'
  | 'pageAt'
  | 'parentField'
  | 'selectedCount'
  | 'checkedOf'
  | 'isExpanded'
  | 'placeOf'
  | 'hasNext'
  | 'isComplete'
  | 'isSettled'
  | 'isLoading';

/** What the sheet reads of a store. */
export interface SheetTable
  extends Pick<TableSnapshot<Row>, SnapshotPart>, Pick<TableCommands<Row>, 'getRow' | 'getRows'> {
  /** The rows are still those from before the last change. */
  isStale: boolean;
}

/** The table as the user sees it. Commands read it, and never change it. */
export interface SheetContext {
  props: GridOptions<Row>;
  table: SheetTable;
  /** The rows on the screen: the table's, with the row of an open editor kept in its place. */
  rows: Rows;
  /** The columns on the screen. */
  columns: readonly SheetColumn[];
  /** A unique id for each of them. */
  columnIds: readonly string[];
  /** Hidden ones too. */
  allColumns: readonly SheetColumn[];
  /** The first column that holds data. Those before it are the grid's own. */
  firstColumn: number;
  hasFilters: boolean;
  /** Some of the rows may be placeholders. */
  isWindowed: boolean;
  /** How many rows the pages before this one have. */
  rowsBefore: number;
  idField: string;
  parentField: string;
  labels: Labels;
  locale?: string;
  timeZone?: string;
  isEditable: boolean;
  canInsert: boolean;
  canRemove: boolean;
}

/** What it takes to find selected cells on the screen. */
export type Layout = Pick<
  SheetContext,
  'rows' | 'columns' | 'columnIds' | 'firstColumn' | 'idField' | 'isWindowed'
>;

/** Whether the grid keeps the rows itself, with the edits that a server has yet to confirm. */
export const isSaving = (props: GridOptions<Row>): boolean =>
  Boolean(props.onCreateRows ?? props.onUpdateRows ?? props.onDeleteRows ?? props.source);

/** How a source is paged. With no page size, it loads the rows that the user scrolls to. */
export function pagingOf(props: GridOptions<Row>): NonNullable<typeof props.paging> {
  const { perPage, defaultState, transforms } = props;
  const paging =
    props.paging ?? (perPage === undefined && !defaultState?.perPage ? 'scroll' : 'offset');
  // Transforms need an array, so they rule out windows.
  return paging === 'scroll' && transforms?.length ? 'more' : paging;
}

/** Whether a source's rows are one list, with no pages. */
export const isScrolled = (props: GridOptions<Row>): boolean =>
  props.source !== undefined && (pagingOf(props) === 'more' || pagingOf(props) === 'scroll');

/** A unique id for each column. A checkbox column has none of its own, and two columns may show one property. */
export function uniqueColumnIds(columns: readonly { id?: unknown }[]): string[] {
  const counts = new Map<unknown, number>();
  return columns.map(({ id = '' }) => {
    const count = counts.get(id) ?? 0;
    counts.set(id, count + 1);
    return `${count}:${String(id)}`;
  });
}
