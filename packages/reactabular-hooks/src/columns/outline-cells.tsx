import {
  columnKey,
  isGroupRow,
  toText,
  type CellExtra,
  type Column,
  type Formatter,
  type GroupRow,
} from '@rowpipe/common';
import type { ReactElement, ReactNode } from 'react';

type CellFormatter<Row> = Formatter<CellExtra<Row>>;

export const formattersOf = <Extra,>(section?: {
  formatters?: readonly Formatter<Extra>[];
  format?: Formatter<Extra>;
}): readonly Formatter<Extra>[] =>
  section?.formatters ?? (typeof section?.format === 'function' ? [section.format] : []);

/** These give a count or a list, which the column's own formatters do not expect. */
const OTHER_KINDS: unknown[] = ['count', 'uniqueCount', 'unique', 'extent'];

function format<Row>(column: Column<Row>, value: unknown, extra: CellExtra<Row>): unknown {
  return formattersOf(column.cell).reduce((shown, formatter) => formatter(shown, extra), value);
}

/** A group row has only aggregates, so the column's own formatters and transforms are kept from the rest of it. */
export function forGroups<Row>(column: Column<Row>): Column<Row> {
  const { cell, aggregate } = column;
  const draw: CellFormatter<Row> = (value, extra) => {
    if (!isGroupRow(extra.rowData)) return format(column, value, extra);
    if (!aggregate || value == null) return null;
    if (OTHER_KINDS.includes(aggregate))
      return [value]
        .flat()
        .map(toText)
        .join(aggregate === 'extent' ? ' – ' : ', ');
    return format(column, value, extra);
  };
  const transforms = cell?.transforms?.map(
    (transform) => (value: unknown, extra: CellExtra<Row>) =>
      isGroupRow(extra.rowData) ? undefined : transform(value, extra),
  );
  return { ...column, cell: { ...cell, formatters: [draw], transforms } };
}

/** Draws a group row's value, as its own column would, and its number of rows. */
export function groupName<Row>(
  leaves: readonly Column<Row>[],
  blank: string,
  locale: string | undefined,
): CellFormatter<Row> {
  const counts = new Intl.NumberFormat(locale);

  function drawName(
    { property, value, count }: GroupRow['_group'],
    extra: CellExtra<Row>,
  ): ReactElement {
    const column = leaves.find((leaf) => String(columnKey(leaf)) === property) ?? {};
    const shown = value === null ? blank : format(column, value, { ...extra, column, property });
    return (
      <>
        <span className="group-name">{shown === value ? toText(value) : (shown as ReactNode)}</span>{' '}
        <span className="group-count">{counts.format(count)}</span>
      </>
    );
  }
  return (value, extra) =>
    isGroupRow(extra.rowData) ? drawName(extra.rowData._group, extra) : value;
}
