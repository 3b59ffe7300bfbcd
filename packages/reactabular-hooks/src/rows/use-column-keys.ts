'use client';

import { isEqual, sortKeyOf, type Column } from '@rowpipe/common';
import { columnChildren } from 'table-resolver';
import { useEqual } from '../use-equal';

/** The keys that say what a column's cells mean. */
export const meaningOf = <Row>({ type, format, options, cell }: Column<Row>): Column<Row> => ({
  type,
  format,
  options,
  cell: { resolve: cell?.resolve, resolved: cell?.resolved },
});

/** The part of each leaf column that one step reads. Inline columns then do not make the step run again. */
export function useColumnKeys<Row>(
  columns: readonly Column<Row>[],
  pick: (column: Column<Row>) => Column<Row> | false | undefined,
): Column<Row>[] {
  const parts = columnChildren({ columns }).flatMap((column) => {
    const part = sortKeyOf(column) !== undefined && pick(column);
    return part ? [{ id: column.id, property: column.property, ...part }] : [];
  });
  return useEqual(parts, isEqual);
}
