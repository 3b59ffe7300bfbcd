'use client';

import { inferColumns, withSamples } from 'edittabular';
import { useMemo, useState } from 'react';
import { columnChildren } from 'table-resolver';
import type { GridColumn } from '../props';
import type { Row } from '../row';

/** Enough to tell a column of numbers, and few enough to read again after every edit. */
const ALIGNMENT_ROWS = 100;

const NONE: never[] = [];

/** The columns of the props, or else those that the rows suggest. */
export function useGivenColumns(
  declared: readonly GridColumn<Row>[] | undefined,
  rows: readonly Row[],
): readonly GridColumn<Row>[] {
  const inferred = useMemo(() => (declared ? NONE : inferColumns(rows)), [declared, rows]);
  const [kept, setKept] = useState(inferred);
  const fieldsOf = (columns: GridColumn<Row>[]): string =>
    JSON.stringify(columns.map(({ property }) => property));
  // An edit, or a search that finds nothing, must not change a column's type.
  const isOtherTable = inferred.length > 0 && fieldsOf(inferred) !== fieldsOf(kept);
  if (isOtherTable) setKept(inferred);
  return declared ?? (isOtherTable ? inferred : kept);
}

/** The properties of the columns that have no type and hold numbers. It stays the same array while they do. */
export function useNumericProperties(
  columns: readonly GridColumn<Row>[],
  rows: readonly Row[],
): unknown[] {
  const names = useMemo(() => {
    const untyped = columnChildren({ columns }).filter(({ type, cell }) => !type && !cell?.resolve);
    const numeric = withSamples({ columns: untyped })(rows.slice(0, ALIGNMENT_ROWS)).filter(
      ({ sample }) => typeof sample === 'number' || typeof sample === 'bigint',
    );
    return JSON.stringify(numeric.map(({ property }) => property));
  }, [columns, rows]);
  return useMemo(() => JSON.parse(names), [names]);
}
