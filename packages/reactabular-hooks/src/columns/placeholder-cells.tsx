import {
  isPlaceholderRow,
  type CellExtra,
  type Column,
  type Formatter,
  type PlaceholderInfo,
} from '@rowpipe/common';
import type { ReactElement } from 'react';
import type { TableCommands } from 'storetabular';
import type { TableLabels } from './labels';
import { format } from './outline-cells';

/** A placeholder has no cells, so the column's own formatters and transforms are kept from it. */
export function forPlaceholders<Row>(column: Column<Row>): Column<Row> {
  const draw: Formatter<CellExtra<Row>> = (value, extra) =>
    isPlaceholderRow(extra.rowData) ? null : format(column, value, extra);
  const transforms = column.cell?.transforms?.map(
    (transform) => (value: unknown, extra: CellExtra<Row>) =>
      isPlaceholderRow(extra.rowData) ? undefined : transform(value, extra),
  );
  return { ...column, cell: { ...column.cell, formatters: [draw], transforms } };
}

/** Says what a placeholder waits for, with a button if that is the user. */
export function placeholderStatus<Row>(
  loadChildren: TableCommands<Row>['loadChildren'],
  labels: TableLabels<Row> = {},
): Formatter<CellExtra<Row>> {
  const { loading = 'Loading…', retry = 'Try again', showMore = 'Show more' } = labels;
  const { loadFailed = (cause) => `The rows could not be loaded. ${cause}` } = labels;

  function draw({ status, error, parentId }: PlaceholderInfo): ReactElement {
    return (
      <span className="row-placeholder" data-placeholder={status}>
        {status === 'loading' ? (
          loading
        ) : (
          <button type="button" onClick={() => loadChildren(parentId)}>
            {error ? retry : showMore}
          </button>
        )}
        {error && <span className="row-placeholder-cause"> {loadFailed(error.message)}</span>}
      </span>
    );
  }
  return (value, { rowData }) => (isPlaceholderRow(rowData) ? draw(rowData._placeholder) : value);
}
