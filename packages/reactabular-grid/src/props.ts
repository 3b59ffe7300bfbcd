import type { CellRange, Change, Column } from 'edittabular';
import type { PaginationProps } from 'pagetabular';
import type { ComponentType, CSSProperties, JSXElementConstructor, ReactNode, Ref } from 'react';
import type { UseTableOptions, Where } from 'reactabular-hooks';
import type { GridLabels } from './labels';

export type GridTheme =
  'light' | 'dark' | 'contrast' | 'ledger' | 'sheet' | 'paper' | 'violet' | 'midnight';

/** filtertabular's controls take these too. */
export interface FilterControlProps {
  property: string;
  label: string;
  where: Where;
  onChange(where: Where): void;
}

export interface GridColumn<Row = unknown> extends Column<Row> {
  children?: readonly GridColumn<Row>[];
  /** @default 'end' for numbers and durations, 'center' for booleans, or else 'start' */
  align?: 'start' | 'center' | 'end';
  /** Long text takes more lines, in place of an ellipsis. @default false */
  wrap?: boolean;
  /** The header's tooltip. */
  title?: string;
  /** Shown in an empty editor. */
  placeholder?: string;
  /** In place of the editor of the column's type. It gets react-edit's `EditorProps`. */
  editor?: JSXElementConstructor<never>;
  /** In place of the column's filter. */
  filter?: ComponentType<FilterControlProps>;
  /** Whether the user may group by the column. @default the grid's `groupable` */
  groupable?: boolean;
  /** Whether the header has a menu. @default the grid's `columnMenu` */
  menu?: boolean;
}

export type GridIconName =
  | 'search'
  | 'undo'
  | 'redo'
  | 'add'
  | 'find'
  | 'columns'
  | 'export'
  | 'more'
  | 'close'
  | 'menu'
  | 'filtered'
  | 'expandAll'
  | 'collapseAll'
  | 'sortAscending'
  | 'sortDescending'
  | 'unsorted'
  | keyof NonNullable<PaginationProps['icons']>;

export type GridIcons = Partial<Record<GridIconName, ReactNode>>;

export interface Meta {
  className?: string;
  style?: CSSProperties;
  /** The tooltip. */
  title?: string;
  /** Cannot be edited, or if a row, removed. */
  disabled?: boolean;
}

export interface CellProblem {
  id: unknown;
  property: string;
  message: string;
  /** @default 'error' */
  severity?: 'error' | 'warning';
}

/** The saved rows as the server has them, in the order in which they were sent, and what is wrong with their cells. */
export interface SaveResult<Row> {
  rows?: readonly Row[];
  problems?: readonly CellProblem[];
}

export interface GridSelection<Row> {
  /** The active range, as places among the rows and the columns on the screen, counted from 0. */
  range: CellRange;
  /** The data rows that have a selected cell. */
  readonly rows: Row[];
  columns: GridColumn<Row>[];
}

/** A selection with all its ranges. */
export interface GridRanges<Row> extends GridSelection<Row> {
  /** The last one is `range`. */
  ranges: CellRange[];
}

export interface MenuItem {
  label: string;
  onSelect(): void;
  /** Shown beside the label. The grid does not listen for it. */
  shortcut?: string;
  disabled?: boolean;
}

/** It may give a promise, and `Row[]` or a `SaveResult`. An error that it throws may have `problems`. */
type Save<Row> = (rows: Row[], changes: readonly Change<Row>[]) => unknown;

type TableOptions<Row> = Omit<
  UseTableOptions<Row>,
  'columns' | 'i18n' | 'resizable' | 'movable' | 'highlight' | 'heldRows' | 'edits' | 'sync'
>;

/** What `apiRef` holds. */
export interface GridHandle<Row> {
  /** Shows changes from outside, such as a live feed, without a new array of `rows`. They are not saved, and cannot be undone. */
  applyChanges(changes: readonly Change<Row>[]): void;
  /** All the rows in their own order, with those changes. */
  getRows(): readonly Row[];
  /** Resolves when the rows, their order, the count and the totals are final. */
  settled(): Promise<void>;
}

/** The props of `Grid`. */
export interface GridOptions<Row> extends TableOptions<Row> {
  /** @default one for each field of the rows, with a header and a type from its name and values */
  columns?: readonly GridColumn<NoInfer<Row>>[];
  /** Keys for every column that does not set them itself. */
  defaultColumn?: Omit<GridColumn<NoInfer<Row>>, 'id' | 'property' | 'children'>;
  /** Shows pages of this size. Without it, the rows scroll. */
  perPage?: number;
  /** The page sizes to offer. `0` is All, and `[]` hides the list. @default [10, 25, 50, 100] */
  perPageOptions?: readonly number[];
  /** In place of pagetabular's `Pagination`, whose props it gets. */
  pager?: ComponentType<PaginationProps>;
  /** `false` removes the menus of the headers. @default true */
  columnMenu?: boolean;
  /** `false` keeps the user from dragging headers, and from moving columns with their menus. @default true */
  movable?: boolean;
  /** Opens the groups that hold matches, for as long as there is a search. @default true */
  expandOnSearch?: boolean;
  /** Names the grid, above it and for screen readers. */
  caption?: string;
  /** `false` removes the search, the buttons and the caption above the grid. @default true */
  toolbar?: boolean;
  /** `false` removes the row of filters. @default true */
  filters?: boolean;
  /** Lets the user group by a column. @default false */
  groupable?: boolean;
  /** @default whether the grid is editable */
  rowNumbers?: boolean;
  /** Gives each row a button that shows this under it. */
  renderDetail?(row: NoInfer<Row>): ReactNode;
  rowMeta?(row: NoInfer<Row>): Meta | undefined;
  cellMeta?(row: NoInfer<Row>, property: string): Meta | undefined;

  /** Makes the grid editable. It gets all the rows after each edit, undo and rollback. Prefer `onChanges` if anything else updates the rows. */
  onRowsChange?(rows: NoInfer<Row>[]): void;
  /** In place of `onRowsChange`, it gets only the changes of each edit and undo, so no array is copied. Not for use with the save callbacks or a `source`. */
  onChanges?(changes: readonly Change<NoInfer<Row>>[]): void;
  /** Called after an undo, with its changes. Those reach `onChanges` and the other callbacks as well. */
  onUndo?(changes: readonly Change<NoInfer<Row>>[]): void;
  /** The same for a redo. */
  onRedo?(changes: readonly Change<NoInfer<Row>>[]): void;
  onCreateRows?: Save<NoInfer<Row>>;
  onUpdateRows?: Save<NoInfer<Row>>;
  onDeleteRows?: Save<NoInfer<Row>>;
  /** The values of a new row. It gets an id unless it has one. */
  createRow?(): Partial<NoInfer<Row>>;
  /** Which click on a cell edits it. @default 'secondClick' */
  editOn?: 'click' | 'secondClick';
  /** Gets the selected cells. Ticked rows are in the state's `selection`. */
  onSelectionChange?(selection: GridRanges<NoInfer<Row>>): void;
  /** More items for the context menu. `'-'` is a line. */
  menuItems?(selection: GridRanges<NoInfer<Row>>): readonly (MenuItem | '-')[];

  apiRef?: Ref<GridHandle<NoInfer<Row>>>;
  /** Searches and sorts a large table at once, which blocks the page meanwhile. @default false */
  sync?: boolean;

  /** For `rows` that you load yourself. */
  isLoading?: boolean;
  error?: ReactNode;
  /** Your own text for the status bar. */
  status?: ReactNode;
  i18n?: Partial<GridLabels>;
  /** In place of any of the grid's own. */
  icons?: GridIcons;
  /** @default light or dark, as the page's `color-scheme` says */
  theme?: GridTheme;
  dir?: 'ltr' | 'rtl';
  className?: string;
  style?: CSSProperties;
}

/** The props of a `Grid` that declares its columns. */
export interface GridProps<Row> extends GridOptions<Row> {
  columns: readonly GridColumn<NoInfer<Row>>[];
}
