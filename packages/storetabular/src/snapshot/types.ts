import type { GroupRow, RowView } from '@rowpipe/common';
import type { PageOptions } from 'pagetabular/rows';
import type { Checked } from 'selectabular/rows';
import type { RowPlace } from '../outline/outline';
import type { TableState } from '../state/table-state';

/** The rows to draw: those of the page, or all if there are no pages. While grouped, group rows are among them. */
export interface TableView<Row> extends RowView<Row> {
  /** Until the table is settled, these may be only the first rows. They are always the right ones. */
  readonly length: number;
  /** Works as an array's `slice` does, and costs only as much as the rows that it returns. */
  slice(start?: number, end?: number): Row[];
  /** The index of the row with this row's id, or -1. */
  indexOf(row: Partial<Row>): number;
}

/** A table at one moment. It never changes. */
export interface TableSnapshot<Row> extends TableView<Row> {
  readonly state: TableState;
  /** The number of matching rows. It is `undefined` until they are counted, or if a source does not count them. */
  readonly total: number | undefined;
  /** The number of rows before any search or condition. It is known only if they are all in memory. */
  readonly unfilteredTotal: number | undefined;
  /** Each column's `aggregate` over all matching rows. It is `undefined` until they are summed, here or by the source. */
  readonly totals: Record<string, unknown> | undefined;
  /** Whether the rows, their order, the count and the totals are all final. */
  readonly isSettled: boolean;
  /** How far the work on the rows has got, from 0 to 1. It is an estimate. */
  readonly progress: number;
  /** The last rows that there were, while the new ones cannot take their place yet. Draw these to avoid a flash. */
  readonly previous: TableSnapshot<Row> | undefined;
  /** Whether a request to the source is under way. */
  readonly isLoading: boolean;
  /** Why the source failed, or what a function of yours threw during work in the background. */
  readonly error: Error | undefined;
  /** Whether all the matching rows are loaded. */
  readonly isComplete: boolean;
  /** Whether only the rows that are needed are loaded. `isPlaceholderRow` then tells those that are not. */
  readonly isWindowed: boolean;
  readonly hasNext: boolean;
  /** The page that is shown. `total` counts what `perPage` does, which in a tree is roots. */
  readonly pagination: PageOptions & { total: number | undefined; hasNext: boolean };
  /** Where the page starts in `allRows`. */
  readonly offset: number;
  /** The field of a row that holds the id of its parent or group. Grouping never overwrites a field of yours. */
  readonly parentField: string;
  /** `length`, `slice` and `indexOf` alone. It stays the same object while the rows do. */
  readonly view: TableView<Row>;
  /** The same rows as an array, which is built when it is first read. */
  readonly rows: Row[];
  /** The rows of all pages, with no placeholders. Reading it finishes any work that is left. */
  readonly allRows: Row[];
  /** The matching rows of all pages, in order and with no groups. Reading it finishes any work that is left. */
  readonly foundRows: Row[];
  /** How many rows are selected. A row that has been removed does not count. */
  readonly selectedCount: number;
  /** The page that shows the row at an index of `allRows`. */
  pageAt(index: number): number;
  isExpanded(id: unknown): boolean;
  /** A row's level in a tree or among groups, and whether it can be opened. */
  placeOf(row: Row): RowPlace;
  /** A group's value as its column shows it. @internal */
  groupText(row: GroupRow): string;
  /** What a row's checkbox shows, or with no row, the header's. */
  checkedOf(row?: Row): Checked;
  /** Whether a row, or one below it, can be selected. With no row, whether any can. */
  canSelect(row?: Row): boolean;
}
