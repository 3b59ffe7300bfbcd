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
  /** The texts of the parts that the grid is made of. */
  pagination?: PaginationProps['i18n'];
  editors?: TypedOptions['i18n'];
  table?: TableLabels;
}

type PartLabels = 'pagination' | 'editors' | 'table';

/** The user's texts, with English ones for the rest. */
export type Labels = Required<Omit<GridLabels, PartLabels | 'tooManyRows'>> &
  Pick<GridLabels, PartLabels>;

const plural = (one: string, many: string) => (count: string, number: number) =>
  `${count} ${number === 1 ? one : many}`;

export const ENGLISH: Labels = {
  grid: 'Data',
  instructions: 'Enter edits a cell. To leave the grid, press Escape and then Tab.',
  search: 'Search',
  filter: (column) => `Filter ${column}`,
  filterHint: 'Filter',
  filterHelp:
    'Type a value, or >5, <=5, <>5, 5..9, = alone for empty cells, or <> alone for the others',
  any: 'Any',
  yes: 'Yes',
  no: 'No',
  groupBy: 'Group by',
  noGrouping: 'No groups',
  total: 'Total',
  rowNumber: 'Row',
  details: 'Details',
  undo: 'Undo',
  redo: 'Redo',
  cut: 'Cut',
  copy: 'Copy',
  copyWithHeaders: 'Copy with headers',
  paste: 'Paste',
  clearCells: 'Clear cells',
  addRow: 'Add a row',
  insertAbove: 'Insert a row above',
  insertBelow: 'Insert a row below',
  removeRows: 'Remove rows',
  filterByValue: 'Filter by this value',
  clearFilters: 'Clear filters',
  sortAgain: 'Sort and filter again',
  menu: 'Cell actions',
  ctrl: 'Ctrl',
  deleteKey: 'Delete',
  findAndReplace: 'Find and replace',
  find: 'Find',
  replaceWith: 'Replace with',
  findNext: 'Find next',
  replace: 'Replace',
  replaceAll: 'Replace all',
  matchCase: 'Match case',
  wholeCell: 'Whole cell',
  regex: 'Regular expression',
  inSelection: 'In the selection',
  notFound: 'Not found',
  badPattern: 'This is not a valid regular expression.',
  replaced: plural('cell changed', 'cells changed'),
  columns: 'Columns',
  resetColumns: 'Reset',
  exportCsv: 'Export CSV',
  exporting: (count, total) => `Exporting… ${count}${total === undefined ? '' : ` of ${total}`}`,
  cancel: 'Cancel',
  exportFailed: (cause) => `The export failed. ${cause}`,
  close: 'Close',
  loading: 'Loading…',
  working: 'Working…',
  counting: 'Counting rows…',
  empty: 'No rows',
  noMatches: 'Nothing matches',
  loadFailed: (cause) => `The rows could not be loaded. ${cause}`,
  retry: 'Try again',
  rowCount: plural('row', 'rows'),
  selectedCount: (count) => `${count} selected`,
  count: 'Count',
  sum: 'Sum',
  mean: 'Mean',
  saving: 'Saving…',
  saved: 'Saved',
  saveFailed: (cause) => `A change could not be saved, and was undone. ${cause}`,
  changedByServer: 'The server changed this value.',
  refused: plural('cell was not changed.', 'cells were not changed.'),
  refusedText: (text) => `Received “${text}”.`,
  place: (row, column) => `Row ${row}, ${column}`,
  tooManyCells: 'That is too many cells at once. The limit is 2,000,000.',
  draftLost: 'The row is gone, and your text was not entered. Press Enter.',
  selectionMoved: 'The rows have moved. Select them again.',
  stillLoading: 'The row was not loaded yet, and your text was not entered. Press Enter.',
  notLoaded: 'Some of the selected rows are not loaded. Scroll through them, or select fewer.',
  branchNotLoaded:
    'To remove a row with its children, clear the filters and open all of them first.',
  clipboardBlocked: 'The browser did not allow this. Use the keyboard shortcut instead.',
  cannotCopy: 'To copy several ranges, select the same rows or the same columns in each.',
  cellLocked: 'The cell can no longer be edited, so your text was not entered.',
  rowGone: 'The row that you were filling in is gone. Press Enter.',
  required: 'Required',
  keyNeeded: 'The row needs a key.',
  keyTaken: 'Another row has this key.',
  undone: plural('change undone', 'changes undone'),
  redone: plural('change redone', 'changes redone'),
  skipped: plural(
    'change was skipped, because the data has changed since.',
    'changes were skipped, because the data has changed since.',
  ),
};
