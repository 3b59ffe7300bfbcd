import {
  assertArray,
  assertCount,
  assertFunction,
  assertObject,
  assertOneOf,
  type Change,
  type Column,
  type RowOperation,
  type RowSource,
  type Strategy,
  type TreeOptions,
} from '@rowpipe/common';
import type { FetchingOptions } from './loading/loader';
import type { ExpandingOptions } from './state/expansion';
import type { StateOptions } from './state/state-keeper';

export interface SelectingOptions<Row> {
  /** Whether rows can be selected. With `'single'`, one at a time. `useTable` adds a column of checkboxes. @default false */
  selectable?: boolean | 'single';
  isSelectable?(row: Row): boolean;
}

export interface TableOptions<Row>
  extends
    StateOptions<Row>,
    SelectingOptions<NoInfer<Row>>,
    Omit<FetchingOptions, 'paging'>,
    ExpandingOptions,
    TreeOptions {
  columns: readonly Column<Row>[];
  /** Replace the array and its rows to change them, or call `applyChanges`. */
  rows?: readonly Row[];
  /** In place of `rows`. */
  source?: RowSource<Row>;
  /**
   * How a source's rows are loaded. `'cursor'` steps from page to page, and `'more'` adds a page at each
   * `loadMore()`. `'scroll'` lists every row, and loads those in `setVisibleRange`.
   * @default 'offset'
   */
  paging?: FetchingOptions['paging'] | 'scroll';
  /** Changes to show over the rows of a source, such as those that the user has made since they were loaded. */
  edits?: readonly Change<NoInfer<Row>>[];
  /** The number of matching rows on your server. It turns `manual` on. */
  total?: number;
  /** `rows` are one page that you have fetched, and are not searched, sorted or paged again. @default whether there is a `total` */
  manual?: boolean;
  /** What `perPage` counts in a tree. With `'roots'`, a page keeps a parent with its children. @default 'roots' */
  pageTreeBy?: 'roots' | 'rows';
  /** The language that orders text and writes typed cells. Set it when a server renders too. @default the user's */
  locale?: string;
  /** The zone in which moments are shown, searched and filtered. @default the user's */
  timeZone?: string;
  /** How a word of the search matches rows in memory. @default strategies.infix */
  strategy?: Strategy;
  /** Your own steps. They run right to left, after the sort and before groups and pages. */
  transforms?: readonly RowOperation<NoInfer<Row>>[];
  /** By id, rows to search and sort in place of the real ones. Pass an edited row as it was, and it stays where it is. */
  heldRows?: ReadonlyMap<unknown, NoInfer<Row>>;
  /** Finishes all work at once, however large the table is. @default false, or true in `useTable` */
  sync?: boolean;
}

export function assertOptions<Row>(caller: string, options: TableOptions<Row>): void {
  assertObject(caller, 'options', options);
  const { columns, rows, source, total, transforms, isSelectable, pageTreeBy = 'roots' } = options;
  assertArray(caller, 'columns', columns);
  if (rows) assertArray(caller, 'rows', rows);
  if (source && rows) throw new Error(`${caller}: It takes rows or a source, not both.`);
  if (total != null) assertCount(caller, 'total', total);
  if (source && (options.manual || total != null))
    throw new Error(
      `${caller}: \`total\` and \`manual\` are for \`rows\`. A source counts its own rows.`,
    );
  if (isSelectable !== undefined) assertFunction(caller, 'isSelectable', isSelectable);
  assertOneOf(caller, 'pageTreeBy', ['roots', 'rows'], pageTreeBy);
  assertOneOf(caller, 'paging', ['offset', 'cursor', 'more', 'scroll'], options.paging ?? 'offset');
  if (transforms == null) return;
  assertArray(caller, 'transforms', transforms);
  transforms.forEach((transform, index) =>
    assertFunction(caller, `transforms[${index}]`, transform),
  );
}
