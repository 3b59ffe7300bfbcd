import { clsx } from 'clsx';
import { cellOf, validateValue, type ColumnCell } from 'edittabular';
import { isGroupRow } from 'grouptabular';
import type { ReactNode } from 'react';
import type { CellExtra, ColumnExtra } from 'reactabular-table';
import type { Labels } from '../labels';
import type { GridColumn, GridProps } from '../props';
import { formatCount, type Row } from '../row';
import type { SheetColumn } from '../sheet/context';

export interface PreparedColumn extends GridColumn<Row>, Omit<SheetColumn, keyof GridColumn<Row>> {
  id: string;
  children?: PreparedColumn[];
  /** The `width` that the column declares. The user's own is in `width`. */
  ownWidth?: number;
  /** The `aggregate` that it declares. The user's own is in `aggregate`. */
  ownAggregate?: GridColumn<Row>['aggregate'];
  /** The formatters that it declares for its cells. */
  ownFormatters?: NonNullable<GridColumn<Row>['cell']>['formatters'];
  /** The footer that it declares. */
  ownFooter?: GridColumn<Row>['footer'];
  isNumeric?: boolean;
  /** Its cells are numbers, dates or times, of which a part would mislead. */
  isFigure?: boolean;
  hasMenu?: boolean;
}

export interface ColumnOptions extends Pick<
  GridProps<Row>,
  'locale' | 'timeZone' | 'rowMeta' | 'cellMeta' | 'columnMenu'
> {
  labels: Labels;
  idField: string;
  isEditable: boolean;
  /** The properties that hold numbers, among the columns with no type. */
  numeric: ReadonlySet<unknown>;
}

const ALIGNMENTS: Record<string, string> = { number: 'end', duration: 'end', boolean: 'center' };
const FIGURES: readonly unknown[] = ['number', 'duration', 'date', 'datetime', 'time'];

function drawValue({ type }: GridColumn<Row>, value: unknown, text: string): ReactNode {
  if (type === 'boolean' && (value == null || typeof value === 'boolean'))
    return (
      <span
        className="grid-check"
        role="img"
        aria-label={text || '–'}
        data-checked={value || undefined}
      />
    );
  if (type !== 'color' || !/^#[\da-f]{3,8}$/i.test(text)) return text;
  return (
    <>
      <span className="grid-swatch" style={{ backgroundColor: text }} />
      {text}
    </>
  );
}

/** Writes a group's or the table's aggregate. A count, or a sum of codes, is no value of the column's type. */
function aggregateText(
  total: unknown,
  { aggregate, type = 'number' }: GridColumn<Row>,
  model: ColumnCell<Row>,
  locale: string | undefined,
): string {
  const isCount = aggregate === 'count' || aggregate === 'uniqueCount';
  const isArithmetic = aggregate === 'sum' || aggregate === 'mean' || aggregate === 'median';
  const isPlainNumber = isCount || (isArithmetic && type !== 'number' && type !== 'duration');
  if (typeof total === 'number' && isPlainNumber) return formatCount(total, locale);
  const items = aggregate === 'unique' || aggregate === 'extent' ? [total].flat() : [total];
  return items.map((item) => model.format(item)).join(aggregate === 'extent' ? ' – ' : ', ');
}

/** The label gets an element of its own, so that it is cut and the sort arrow is not. */
const drawLabel = (label: unknown): ReactNode => (
  <span className="grid-label">{label as ReactNode}</span>
);

const formattersOf = <Formatter,>(section?: {
  formatters?: readonly Formatter[];
  format?: Formatter;
}): readonly Formatter[] | undefined =>
  section?.formatters ?? (typeof section?.format === 'function' ? [section.format] : undefined);

/** A comparator gets the labels of a column's fixed options, as those are what the user sees. */
function sortByLabels(
  { sort, options, cell }: GridColumn<Row>,
  model: ColumnCell<Row>,
): GridColumn<Row>['sort'] {
  const sorting = typeof sort === 'function' ? { compare: sort } : sort;
  const compare = sorting?.compare;
  const hasLabels = Array.isArray(options) && typeof options[0] === 'object' && !cell?.formatters;
  if (!compare || !hasLabels) return sort;
  return {
    ...sorting,
    compare: (a, b, rowA, rowB) => compare(model.format(a), model.format(b), rowA, rowB),
  };
}

function prepareLeaf(given: GridColumn<Row>, options: ColumnOptions): Partial<PreparedColumn> {
  const { locale, timeZone, labels, idField, isEditable, rowMeta, cellMeta } = options;
  const { property, type, footer, editable = true } = given;
  const column = {
    ...given,
    format: { labels: [labels.yes, labels.no] as const, ...given.format },
    // A field such as `_id` is the row's own data.
    cell: { resolved: Boolean(given.cell?.resolve), ...given.cell },
  };
  const { cell } = column;
  const model = cellOf({ column, locale, timeZone });
  const ownFormatters = formattersOf(cell);
  const isNumeric = type ? type === 'number' : options.numeric.has(property);
  const isFigure = isNumeric || FIGURES.includes(type);
  const alignment = ALIGNMENTS[isNumeric ? 'number' : (type ?? 'text')];
  const allowsEdit = (row: Row): boolean =>
    isEditable &&
    (typeof editable === 'function' ? editable(row) : editable) &&
    !rowMeta?.(row)?.disabled &&
    !cellMeta?.(row, String(model.key))?.disabled;

  // The column that is drawn has the aggregate that the user has chosen.
  const showTotal = (total: unknown, { column: drawn }: ColumnExtra<Row>): unknown =>
    drawn.aggregate && total !== footer?.label ? aggregateText(total, drawn, model, locale) : total;

  function draw(value: unknown, extra: CellExtra<Row>): unknown {
    const { rowData } = extra;
    if (!isGroupRow(rowData)) {
      // Only a checkbox is drawn from the value, and not from the text.
      const drawn = type === 'boolean' ? model.value(rowData) : value;
      return drawValue(column, drawn, model.format(value, rowData));
    }
    const isName = rowData._group.property === model.key && value === rowData._group.value;
    return isName || !extra.column.aggregate
      ? drawValue(column, value, model.format(value))
      : showTotal(value, extra);
  }

  return {
    model,
    format: column.format,
    sort: sortByLabels(given, model),
    // Nobody sees the word `true` there.
    searchable: given.searchable ?? type !== 'boolean',
    ownWidth: given.width,
    ownAggregate: given.aggregate,
    ownFormatters,
    ownFooter: footer,
    isNumeric,
    isFigure,
    hasMenu: given.menu ?? options.columnMenu ?? true,
    props: {
      ...given.props,
      className: clsx(
        given.props?.className as string,
        `grid-${given.align ?? alignment ?? 'start'}`,
        given.wrap && 'grid-wrap',
        isFigure && 'grid-figure',
        ownFormatters && 'grid-own',
      ),
    },
    cell: ownFormatters ? cell : { ...cell, formatters: [draw] },
    footer: { ...footer, formatters: formattersOf(footer) ?? [showTotal] },
    editable: property !== idField && allowsEdit,
    isReadOnly: editable === false || given.serverOwned || typeof property === 'function',
    keyRules:
      property === idField && !given.serverOwned
        ? { isEditable: allowsEdit, isTyped: given.editable === true }
        : undefined,
    problemOf:
      isEditable || given.validate
        ? validateValue({ column, locale, i18n: labels.editors })
        : undefined,
  };
}

/** Gives each column a name, and its cells the text, alignment and rules of its type. */
export function prepareColumns(
  columns: readonly GridColumn<Row>[],
  options: ColumnOptions,
  parentId = '',
): PreparedColumn[] {
  return columns.map((column, place) => {
    const { header, children, title } = column;
    const key = typeof column.property === 'function' ? undefined : column.property;
    const name = typeof header?.label === 'string' ? header.label : String(column.id ?? key ?? '');
    const id = String(column.id ?? key ?? `${parentId}/${name || place}`);
    return {
      ...column,
      ...(children?.length
        ? { children: prepareColumns(children, options, id) }
        : { ...prepareLeaf({ ...column, id }, options), children: undefined }),
      id,
      name,
      header: {
        label: name,
        ...header,
        formatters: [...(formattersOf(header) ?? []), drawLabel],
        props: { title, 'data-column-id': id, ...header?.props },
      },
    };
  });
}
