import { clsx } from 'clsx';
import { compareDurations, formatValue, validateValue, type Problem } from 'edittabular';
import type { ReactNode } from 'react';
import type { GridLabels } from '../labels';
import type { GridColumn, GridProps } from '../props';
import type { Row } from '../row';

export interface PreparedColumn extends GridColumn<Row> {
  id: string;
  /** What menus and screen readers call it. */
  name: string;
  children?: PreparedColumn[];
  problemOf?(value: unknown, row: Row): Problem | undefined;
}

export interface ColumnOptions extends Pick<GridProps<Row>, 'locale' | 'rowMeta' | 'cellMeta'> {
  labels: GridLabels;
  idField: string;
  isEditable: boolean;
}

const ALIGNMENTS: Record<string, string> = { number: 'end', duration: 'end', boolean: 'center' };
/** These give a count or a list, and not a value of the column's type. */
const OTHER_KINDS: unknown[] = ['count', 'uniqueCount', 'unique', 'extent'];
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

function prepareLeaf(given: GridColumn<Row>, options: ColumnOptions): Partial<PreparedColumn> {
  const { locale, labels, idField, isEditable, rowMeta, cellMeta } = options;
  const { property, type = 'text', cell, footer, aggregate, editable = true } = given;
  const column = {
    ...given,
    format: { labels: [labels.yes, labels.no] as const, ...given.format },
  };
  const show = formatValue({ column, locale });
  const isDrawnByUser = Boolean(cell?.formatters) || typeof cell?.format === 'function';
  const hasLabels =
    type.endsWith('select') && Array.isArray(given.options) && typeof given.options[0] === 'object';
  const showTotal = OTHER_KINDS.includes(aggregate)
    ? (value: unknown) => [value].flat().join(aggregate === 'extent' ? ' – ' : ', ')
    : show;

  return {
    format: column.format,
    sort: given.sort ?? (type === 'duration' ? compareDurations : undefined),
    // Nobody sees the word `true` there.
    searchable: given.searchable ?? type !== 'boolean',
    minWidth: given.minWidth ?? (given.width === undefined ? MIN_WIDTH : undefined),
    props: {
      ...given.props,
      className: clsx(
        given.props?.className as string,
        `grid-${given.align ?? ALIGNMENTS[type] ?? 'start'}`,
        given.wrap && 'grid-wrap',
      ),
    },
    cell: isDrawnByUser
      ? cell
      : {
          // A resolved label is what is searched and sorted.
          ...(hasLabels && { resolve: labelResolver(given, show) }),
          ...cell,
          formatters: [
            (value, extra) =>
              hasLabels && !cell?.resolve && `_${extra.property}` in extra.rowData
                ? value
                : drawValue(column, value, show(value, extra)),
          ],
        },
    footer: footer ?? (aggregate && { formatters: [(value) => showTotal(value)] }),
    editable: (row) =>
      isEditable &&
      property !== idField &&
      (typeof editable === 'function' ? editable(row) : editable) &&
      !rowMeta?.(row)?.disabled &&
      !cellMeta?.(row, String(property))?.disabled,
    problemOf:
      isEditable || given.validate
        ? validateValue({ column, locale, i18n: labels.editors })
        : undefined,
  };
}

type Show = (value: unknown) => string;
const resolvers = /* @__PURE__ */ new WeakMap<object, Record<string, Show>>();

/** One for each list of options and way to show it, since a new function would have every row resolved again. */
function labelResolver({ options, type, format }: GridColumn<Row>, show: Show): Show {
  const known = resolvers.get(options!) ?? {};
  resolvers.set(options!, known);
  return (known[JSON.stringify([type, format])] ??= (value) => show(value));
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
        : { ...prepareLeaf(column, options), children: undefined }),
      id,
      name,
      header: { label: name, ...header, props: { title, ...header?.props } },
    };
  });
}
