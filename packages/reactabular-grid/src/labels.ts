import type { FilterLabels } from 'filtertabular';
import type { PaginationProps } from 'pagetabular';
import type { TypedOptions } from 'react-edit';
import type { TableLabels } from 'reactabular-hooks';

/** Every text of the grid. A `count` comes formatted, with its number after it for choosing a plural. */
export interface GridLabels {
  /** The grid's name when it has no caption. */
  grid: string;
  /** Read to those who enter an editable grid with a screen reader. */
  instructions: string;
  search: string;
  filter(column: string): string;
  filterHint: string;
  filterHelp: string;
  any: string;
  yes: string;
  no: string;
  groupBy: string;
  noGrouping: string;
  total: string;
  rowNumber: string;
  details: string;
  undo: string;
  redo: string;
  cut: string;
  copy: string;
  copyWithHeaders?: string;
  paste: string;
  clearCells: string;
  addRow: string;
  insertAbove: string;
  insertBelow: string;
  removeRows: string;
  filterByValue: string;
  clearFilters: string;
  sortAgain: string;
  menu: string;
  /** The name of the Ctrl key in a shortcut. */
  ctrl: string;
  deleteKey: string;
  findAndReplace: string;
  find: string;
  replaceWith: string;
  findNext: string;
  replace: string;
  replaceAll: string;
  matchCase: string;
  wholeCell: string;
  regex: string;
  inSelection: string;
  notFound: string;
  badPattern: string;
  replaced(count: string, number: number): string;
  columns: string;
  resetColumns: string;
  exportCsv: string;
  /** `total` is missing if the source does not count its rows. */
  exporting?(count: string, total: string | undefined): string;
  cancel?: string;
  exportFailed?(cause: string): string;
  close: string;
  loading: string;
  /** Names the progress bar, while a large table is searched or sorted. */
  working?: string;
  /** In place of the number of rows meanwhile. */
  counting?: string;
  empty: string;
  noMatches: string;
  loadFailed(cause: string): string;
  retry: string;
  rowCount(count: string, number: number): string;
  selectedCount(count: string, number: number): string;
  count: string;
  sum: string;
  mean: string;
  saving: string;
  saved: string;
  saveFailed(cause: string): string;
  changedByServer: string;
  refused(count: string, number: number): string;
  /** Follows the reason why a pasted text was refused. */
  refusedText?(text: string): string;
  /** Where a refused cell is. */
  place(row: string, column: string): string;
  tooManyCells: string;
  /** @deprecated An export has no limit, so this is never shown. */
  tooManyRows: string;
  stillLoading?: string;
  notLoaded?: string;
  branchNotLoaded?: string;
  draftLost: string;
  selectionMoved: string;
  clipboardBlocked: string;
  cannotCopy?: string;
  cellLocked?: string;
  rowGone?: string;
  /** The tooltip of the mark on a required column. */
  required?: string;
  keyNeeded?: string;
  keyTaken?: string;
  undone?(count: string, number: number): string;
  redone?(count: string, number: number): string;
  /** An undo or a redo has left newer values alone. */
  skipped?(count: string, number: number): string;
  /** The status while rows are filtered. `number` is that of all the rows. */
  rowCountOf?(count: string, total: string, number: number): string;
  /** The names of aggregates, beside `sum`, `mean` and `count`. */
  median?: string;
  min?: string;
  max?: string;
  extent?: string;
  unique?: string;
  uniqueCount?: string;
  first?: string;
  last?: string;
  /** Names a header's menu and its button. */
  columnMenu?(column: string): string;
  sortAscending?: string;
  sortDescending?: string;
  clearSort?: string;
  openFilter?: string;
  clearFilter?: string;
  aggregate?: string;
  noAggregate?: string;
  /** Names a column's own aggregate function. */
  ownAggregate?: string;
  pinLeft?: string;
  pinRight?: string;
  moveLeft?: string;
  moveRight?: string;
  fitColumn?: string;
  hideColumn?: string;
  /** Leaves a submenu. */
  back?: string;
  /** Names the toolbar's menu on a narrow screen. */
  moreTools?: string;
  /** A part of the grid that is loaded on demand could not be. */
  toolFailed?(cause: string): string;
  /** The kinds of filter. */
  filterValues?: string;
  filterRange?: string;
  filterConditions?: string;
  valuesFailed?(cause: string): string;
  thenBy?: string;
  /** Names the list of the columns that the rows are grouped by. */
  groupLevels?: string;
  ungroup?(column: string): string;
  expandAll?: string;
  collapseAll?: string;
  /** The texts of the parts that the grid is made of. */
  pagination?: PaginationProps['i18n'];
  editors?: TypedOptions['i18n'];
  table?: TableLabels;
  filters?: Partial<FilterLabels>;
}

type PartLabels = 'pagination' | 'editors' | 'table' | 'filters';

/** The user's texts, with English ones for the rest. */
export type Labels = Required<Omit<GridLabels, PartLabels | 'tooManyRows'>> &
  Pick<GridLabels, PartLabels>;
