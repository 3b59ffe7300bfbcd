'use client';

import { isEqual, type Column } from '@rowpipe/common';
import { columnChildren } from 'table-resolver';
import { useEqual } from '../use-equal';

/** The part of each leaf column that one step reads. Inline columns then do not make the step run again. */
export function useColumnKeys<Row>(
  columns: readonly Column<Row>[],
  pick: (column: Column<Row>) => Column<Row> | false | undefined,
): Column<Row>[] {
  const parts = columnChildren({ columns }).flatMap((column) => {
    const part = column.property !== undefined && pick(column);
    return part ? [{ property: column.property, ...part }] : [];
  });
  return useEqual(parts, isEqual);
}
