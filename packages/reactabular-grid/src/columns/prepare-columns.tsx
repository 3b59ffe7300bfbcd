import { clsx } from 'clsx';
import { cellOf, validateValue, type ColumnCell } from 'edittabular';
import { isGroupRow } from 'grouptabular';
import type { ReactNode } from 'react';
import type { Labels } from '../labels';
import type { GridColumn, GridProps } from '../props';
import { formatCount, type Row } from '../row';
import type { SheetColumn } from '../sheet/context';

export interface PreparedColumn extends GridColumn<Row>, Omit<SheetColumn, keyof GridColumn<Row>> {
  id: string;
  children?: PreparedColumn[];
}

export interface ColumnOptions extends Pick<
  GridProps<Row>,
  'locale' | 'timeZone' | 'rowMeta' | 'cellMeta'
> {
  labels: Labels;
  idField: string;
  isEditable: boolean;
  /** The properties that hold numbers, among the columns with no type. */
  numeric: readonly unknown[];
}

const ALIGNMENTS: Record<string, string> = { number: 'end', duration: 'end', boolean: 'center' };
/** The least width, in pixels, of a column that has none of its own. */
const MIN_WIDTH = 120;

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
  { aggregate, type = 'number' }: GridColumn<Row>,
  model: ColumnCell<Row>,
  locale: string | undefined,
): (total: unknown) => string {
  const isCount = aggregate === 'count' || aggregate === 'uniqueCount';
  const isArithmetic = aggregate === 'sum' || aggregate === 'mean' || aggregate === 'median';
  const isPlainNumber = isCount || (isArithmetic && type !== 'number' && type !== 'duration');
  return (total) => {
    if (typeof total === 'number' && isPlainNumber) return formatCount(total, locale);
    const items = aggregate === 'unique' || aggregate === 'extent' ? [total].flat() : [total];
    return items.map((item) => model.format(item)).join(aggregate === 'extent' ? ' – ' : ', ');
  };
}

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
  const { property, type, footer, aggregate, editable = true } = given;
  const column = {
    ...given,
    format: { labels: [labels.yes, labels.no] as const, ...given.format },
    // A field such as `_id` is the row's own data.
    cell: { resolved: Boolean(given.cell?.resolve), ...given.cell },
  };
  const { cell } = column;
  const model = cellOf({ column, locale, timeZone });
  const showTotal = aggregateText(column, model, locale);
  const isDrawnByUser = Boolean(cell.formatters) || typeof cell.format === 'function';
  const alignment = ALIGNMENTS[type ?? (options.numeric.includes(property) ? 'number' : 'text')];
  const allowsEdit = (row: Row): boolean =>
    isEditable &&
    (typeof editable === 'function' ? editable(row) : editable) &&
    !rowMeta?.(row)?.disabled &&
    !cellMeta?.(row, String(model.key))?.disabled;

  function draw(value: unknown, { rowData }: { rowData: Row }): ReactNode {
    if (!isGroupRow(rowData)) {
      // Only a checkbox is drawn from the value, and not from the text.
      const drawn = type === 'boolean' ? model.value(rowData) : value;
      return drawValue(column, drawn, model.format(value, rowData));
    }
    const isName = rowData._group.property === model.key && value === rowData._group.value;
    return isName || !aggregate ? drawValue(column, value, model.format(value)) : showTotal(value);
  }

  return {
    model,
    format: column.format,
    sort: sortByLabels(given, model),
    // Nobody sees the word `true` there.
    searchable: given.searchable ?? type !== 'boolean',
    minWidth: given.minWidth ?? (given.width === undefined ? MIN_WIDTH : undefined),
    props: {
      ...given.props,
      className: clsx(
        given.props?.className as string,
        `grid-${given.align ?? alignment ?? 'start'}`,
        given.wrap && 'grid-wrap',
      ),
    },
    cell: isDrawnByUser ? cell : { ...cell, formatters: [draw] },
    footer: footer ?? (aggregate && { formatters: [showTotal] }),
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
      header: { label: name, ...header, props: { title, ...header?.props } },
    };
  });
}
