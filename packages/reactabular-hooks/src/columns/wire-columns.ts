import {
  columnKey,
  columnName,
  getField,
  isGroupRow,
  mapColumns,
  MATCHING,
  sortKeyOf,
  type CellExtra,
  type Column,
  type ColumnExtra,
  type Formatter,
  type Transform,
} from '@rowpipe/common';
import { createElement, Fragment, type ReactNode } from 'react';
import { highlightValue, matches, type Strategy } from 'searchtabular';
import type { TableState } from 'storetabular';
import { format, formattersOf, type NoteSkipped } from './outline-cells';

export const withCellFormatters = <Row>(
  column: Column<Row>,
  ...added: Formatter<CellExtra<Row>>[]
): Column<Row> => ({
  ...column,
  cell: { ...column.cell, formatters: [...formattersOf(column.cell), ...added] },
});

export function withHeader<Row>(
  column: Column<Row>,
  transform: Transform<ColumnExtra<Row>> | undefined,
  formatters: Formatter<ColumnExtra<Row>>[],
): Column<Row> {
  const { header } = column;
  const isNamed = formatters.length > 0 && typeof header?.label === 'string';
  return {
    ...column,
    header: {
      ...header,
      // Otherwise the names of the handles would be read before every cell of the column.
      props: isNamed ? { 'aria-label': columnName(column), ...header.props } : header?.props,
      transforms: transform ? [...(header?.transforms ?? []), transform] : header?.transforms,
      formatters: [...formattersOf(header), ...formatters],
    },
  };
}

/** A count that the user has chosen must not be drawn by formatters that were written for prices, say. */
export function withCountFormatters<Row>(
  columns: readonly Column<Row>[],
  aggregates: TableState['aggregates'],
  locale: string | undefined,
): readonly Column<Row>[] {
  const counted = Object.entries(aggregates ?? {}).filter(
    ([, name]) => name === 'count' || name === 'uniqueCount',
  );
  if (counted.length === 0) return columns;
  const showCount = (count: unknown): unknown =>
    typeof count === 'number' ? count.toLocaleString(locale) : count;

  return mapColumns(columns, (column, isLeaf) => {
    if (!isLeaf || !counted.some(([key]) => key === String(columnKey(column)))) return column;
    const draw: Formatter<CellExtra<Row>> = (value, extra) =>
      isGroupRow(extra.rowData) ? showCount(value) : format(column, value, extra);
    return {
      ...column,
      cell: { ...column.cell, formatters: [draw] },
      footer: { ...column.footer, formatters: [showCount] },
    };
  });
}

/** Has a footer say how many values its total left out. */
export function withSkippedNote<Row>(
  column: Column<Row>,
  skipped: unknown,
  note: NoteSkipped,
): Column<Row> {
  const count = getField(skipped, String(columnKey(column)));
  if (count === undefined) return column;
  const formatters = [...formattersOf(column.footer), (total: unknown) => note(total, count)];
  return { ...column, footer: { ...column.footer, formatters } };
}

/** A column that only has a comparator has no property, so a header's transform is told its `id`. */
export const withSortKey =
  <Row, Result>(draw: (label: unknown, extra: ColumnExtra<Row>) => Result) =>
  (label: unknown, extra: ColumnExtra<Row>): Result =>
    draw(label, { ...extra, property: extra.property ?? sortKeyOf(extra.column) });

/** A header formatter that adds the column's place in a sort by several. */
export const withPriority =
  <Extra>(draw: (label: unknown, extra: Extra) => ReactNode) =>
  (label: unknown, extra: Extra): ReactNode =>
    createElement(Fragment, null, label as ReactNode, draw(label, extra));

/** Marks the search's words in what the column's own formatters give, if that is text. */
export function withHighlights<Row>(
  column: Column<Row>,
  search: TableState['search'],
  strategy: Strategy | undefined,
): Column<Row> {
  const key = columnKey(column);
  const terms = [getField(search, String(key)), column.searchable !== false && search.all];
  const query = terms.filter(Boolean).join(' ');
  if (key === undefined || query === '') return column;
  return withCellFormatters(column, (value, { rowData }) =>
    (typeof value === 'string' || typeof value === 'number') && !isGroupRow(rowData)
      ? highlightValue(
          value,
          matches({ ...MATCHING, value, query, strategy: column.searchStrategy ?? strategy }),
        )
      : value,
  );
}
