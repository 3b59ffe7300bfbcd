import {
  getField,
  hasKey,
  isGroupRow,
  toText,
  type CellExtra,
  type Column,
  type Formatter,
  type GroupRow,
} from '@rowpipe/common';
import { Fragment, type ReactElement, type ReactNode } from 'react';
import { ID_AGGREGATE } from 'storetabular/internal';
import type { TableLabels } from './labels';

type CellFormatter<Row> = Formatter<CellExtra<Row>>;

export const formattersOf = <Extra,>(section?: {
  formatters?: readonly Formatter<Extra>[];
  format?: Formatter<Extra>;
}): readonly Formatter<Extra>[] =>
  section?.formatters ?? (typeof section?.format === 'function' ? [section.format] : []);

/** Says how many values a total left out. It returns the total as it is if there are none. */
export type NoteSkipped = (total: unknown, count: unknown) => unknown;

export const noteSkipped =
  (label: TableLabels['skipped'], locale: string | undefined): NoteSkipped =>
  (total, count) => {
    if (typeof count !== 'number') return total;
    const text = count.toLocaleString(locale);
    const note = label?.(text, count) ?? `(${text} left out)`;
    return (
      <span title={note}>
        {total as ReactNode} <small className="aggregate-note">{note}</small>
      </span>
    );
  };

export function format<Row>(column: Column<Row>, value: unknown, extra: CellExtra<Row>): unknown {
  return formattersOf(column.cell).reduce((shown, formatter) => formatter(shown, extra), value);
}

function formatAggregate<Row>(column: Column<Row>, value: unknown, extra: CellExtra<Row>): unknown {
  const { aggregate } = column;
  if (aggregate === 'unique' || aggregate === 'extent') {
    return [value].flat().map((item, index) => {
      const shown = format(column, item, extra);
      return (
        <Fragment key={index}>
          {index > 0 && (aggregate === 'extent' ? ' – ' : ', ')}
          {shown === item ? toText(item) : (shown as ReactNode)}
        </Fragment>
      );
    });
  }
  if (aggregate !== 'count' && aggregate !== 'uniqueCount') return format(column, value, extra);
  try {
    return format(column, value, extra) ?? value;
  } catch {
    // A formatter that was written for the column's texts or dates may not take a number.
    return value;
  }
}

/** A group row has only aggregates, so the column's own formatters and transforms are kept from the rest of it. */
export function forGroups<Row>(
  column: Column<Row>,
  note: NoteSkipped,
  idField = 'id',
): Column<Row> {
  const { cell, aggregate } = column;
  const draw: CellFormatter<Row> = (value, extra) => {
    if (!isGroupRow(extra.rowData)) return format(column, value, extra);
    if (!aggregate) return null;
    const total = extra.property === idField ? getField(extra.rowData, ID_AGGREGATE) : value;
    const skipped = getField(getField(extra.rowData, '_skipped'), String(extra.property));
    return note(total == null ? null : formatAggregate(column, total, extra), skipped);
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
    const column = leaves.find((leaf) => hasKey(leaf, String(property))) ?? {};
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
