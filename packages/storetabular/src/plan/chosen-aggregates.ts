import { columnKey, getField, mapColumns, type Column } from '@rowpipe/common';
import type { TableState } from '../state/table-state';

/** The columns with the aggregates that the user has chosen. It is the same array if there are none. */
export function withChosenAggregates<Row>(
  columns: readonly Column<Row>[],
  aggregates: TableState['aggregates'] = {},
): readonly Column<Row>[] {
  if (Object.keys(aggregates).length === 0) return columns;
  return mapColumns(columns, (column, isLeaf) => {
    const key = isLeaf ? columnKey(column) : undefined;
    const chosen = key === undefined ? undefined : getField(aggregates, key);
    if (chosen === undefined) return column;
    return { ...column, aggregate: (chosen || undefined) as Column['aggregate'] };
  });
}
