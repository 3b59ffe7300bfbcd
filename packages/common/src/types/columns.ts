import type { AggregateFunction, AggregateName } from './aggregates';
import type { PropertyOf } from './rows';
import type { Strategy } from './search';
import type { ColumnType, Option, Problem, ValueFormat } from './values';

/** Props for an element, such as `className`, `style` or `onClick`. */
export type Props = Record<string, unknown>;

/** The second argument of a header's or footer's transforms and formatters. */
export interface ColumnExtra<Row = unknown> {
  column: Column<Row>;
  columnIndex: number;
  /** The key of the column's values in a row. */
  property: string | number | undefined;
}

/** The second argument of a body cell's transforms and formatters. */
export interface CellExtra<Row = unknown> extends ColumnExtra<Row> {
  rowData: Row;
  /** The row's `_index` if it has one, else its place among the rows drawn. */
  rowIndex: number;
  rowKey: string;
}

// A method's parameters are bivariant, so a callback may say which type of value it expects.
type Callback<Extra, Result> = { call(value: unknown, extra: Extra): Result }['call'];

/** Turns a value into what the cell shows, or into the input of the next formatter. */
export type Formatter<Extra> = Callback<Extra, unknown>;

/** Turns a value into props for the cell's element. */
export type Transform<Extra> = Callback<Extra, object | null | undefined>;

/** How a column is drawn in one part of the table. */
export interface Section<Row, Extra> {
  /** Drawn when the column has no `property` of its own. Search and sort do not read it. */
  property?: NoInfer<PropertyOf<Row>>;
  props?: Props;
  transforms?: readonly Transform<Extra>[];
  /** Run first to last. */
  formatters?: readonly Formatter<Extra>[];
  /** One formatter, for when there are no `formatters`. */
  format?: Formatter<Extra>;
}

export interface LabelSection<Row> extends Section<Row, ColumnExtra<Row>> {
  /** Text, or anything else that React can draw. */
  label?: unknown;
}

export interface CellSection<Row> extends Section<Row, CellExtra<Row>> {
  /** Computes the value that is shown, searched, filtered, sorted, grouped and summed. */
  resolve?: Callback<{ rowData: Row; property: string | number }, unknown>;
  /**
   * Whether a row's `_<property>` field is this column's resolved value. Set it to `false` if that
   * field is other data, as MongoDB's `_id` is.
   * @default true. In `Grid` and `arraySource`, whether the column has a `resolve`
   */
  resolved?: boolean;
}

/** Compares two values of a column, for ascending order. It also gets their rows. */
export type Comparator<Row> = {
  compare(a: unknown, b: unknown, rowA: Row, rowB: Row): number;
}['compare'];

/** Where blanks go: at one end in both directions, or as the lowest or the highest value. */
export type BlankPlace = 'last' | 'first' | 'lowest' | 'highest';

/** How the built-in sorter and the headers treat one column. */
export interface ColumnSorting<Row> {
  /** Your own order. It never sees a blank. */
  compare?: Comparator<Row>;
  /** These values come first, in this order. */
  order?: readonly unknown[];
  /**
   * `'caseSensitive'` and `'codeUnit'` are the order of `<`, with A–Z before a–z. They differ in `numeric`.
   * @default 'locale'
   */
  text?: 'locale' | 'caseSensitive' | 'codeUnit';
  /** Whether digits in text are read as numbers. @default true, but for `'codeUnit'` */
  numeric?: boolean;
  /** Reverses the rows but not the arrow, as for a ranking where 1 is the best. */
  inverted?: boolean;
  blanks?: BlankPlace;
  /** The first click sorts in descending order. */
  descendingFirst?: boolean;
  /** `false` makes a click on the column always replace the other sorted columns. */
  multi?: boolean;
}

/** The one column shape. Each package reads its own keys and ignores the rest. */
export interface Column<Row = unknown> {
  /** Where the value is: a field, a dotted path, or a function. Queries name a function's column by its `id`. */
  property?: NoInfer<PropertyOf<Row>> | { read(row: Row): unknown }['read'];
  header?: LabelSection<NoInfer<Row>>;
  cell?: CellSection<NoInfer<Row>>;
  footer?: LabelSection<NoInfer<Row>>;
  /** Props for the column's header, body and footer cells alike. */
  props?: Props;
  /** Columns under this one. table-resolver flattens them. */
  children?: readonly Column<Row>[];
  /** Names the column in stored order, widths and visibility. @default its property, or its label */
  id?: string | number;
  /** When only some of a table's columns are drawn, this one's place among them all. It is then the `columnIndex`. */
  _index?: number;
  /** `false` hides the column from `layoutColumns` on. The table itself draws all it is given. */
  visible?: boolean;
  /** In pixels. Columns with none share the room that is left. */
  width?: number;
  /** The limits of resizing, in pixels. */
  minWidth?: number;
  maxWidth?: number;
  /** `false` keeps the user from resizing the column. */
  resizable?: boolean;
  /** Keeps the column at an edge while the rest scroll. A right-to-left page swaps the two. */
  pinned?: 'left' | 'right' | false;
  /** How `useTable` sums the column up, in group rows and in its totals. */
  aggregate?: AggregateName | AggregateFunction<NoInfer<Row>>;
  /** `false` keeps the column out of a search of `all`. */
  searchable?: boolean;
  /** How a term matches this column, in place of the search's `strategy`. */
  searchStrategy?: Strategy;
  /** Decides whether a row meets this column's condition in `where`, in place of the built-in operators. */
  filterFn?(value: unknown, condition: unknown, row: NoInfer<Row>): unknown;
  /** `false` removes the column's search input. */
  filterable?: boolean;
  /** The placeholder of the column's search input. */
  filterPlaceholder?: string;
  /** `false` keeps the column from being sorted. */
  sortable?: boolean;
  /** How the column is sorted. A function is short for `{ compare }`. */
  sort?: ColumnSorting<NoInfer<Row>> | Comparator<NoInfer<Row>>;
  /** How the column's values are parsed, shown and edited. */
  type?: ColumnType;
  format?: ValueFormat;
  /** The values of a `select` or `multiselect`. */
  options?: readonly Option[] | { of(row: NoInfer<Row>): readonly Option[] | undefined }['of'];
  /** Allows values that are not among the `options`. @default false */
  freeText?: boolean;
  /** For text: `#` is a digit, `A` a letter, `*` any character, and `\` escapes one. */
  mask?: string;
  /** Text is edited in a field of several lines. @default when it has a line break */
  multiline?: boolean;
  /** @default true */
  editable?: boolean | { test(row: NoInfer<Row>): boolean }['test'];
  /** Refuses an empty value. */
  required?: boolean;
  /** Gives `false`, a message or a problem for a value that is wrong. It never sees an empty one. */
  validate?(
    value: unknown,
    row: NoInfer<Row>,
  ): boolean | string | (Partial<Problem> & { message: string }) | null | undefined;
  /** A value like the column's own. An empty cell is edited as that kind: a number, say, or a `Date`. */
  sample?: unknown;
  /** Only the server sets it: it is never edited, and never marked as changed. */
  serverOwned?: boolean;
}
