'use client';

import { inferColumns, withSamples } from 'edittabular';
import { useMemo, useState } from 'react';
import { columnChildren } from 'table-resolver';
import type { GridColumn } from '../props';
import type { Row } from '../row';

/** Enough to tell a column of numbers, and few enough to read again after every edit. */
const ALIGNMENT_ROWS = 100;
/** With more columns than this, a fifth of those rows are read. */
const MANY_COLUMNS = 100;

const NONE: never[] = [];

type Columns = readonly GridColumn<Row>[];

/** The keys that are merged with the defaults, and do not replace them. */
const MERGED = ['header', 'cell', 'footer', 'format', 'props'] as const;

function withDefaults(columns: Columns, defaults: GridColumn<Row>): Columns {
  return columns.map((column) => {
    if (column.children?.length)
      return { ...column, children: withDefaults(column.children, defaults) };
    const own = Object.entries(column).filter(([, value]) => value !== undefined);
    const merged = MERGED.filter((key) => defaults[key] && column[key]).map((key) => [
      key,
      { ...defaults[key], ...column[key] },
    ]);
    return { ...defaults, ...Object.fromEntries([...own, ...merged]) };
  });
}

/** The columns of the props, or else those that the rows suggest, with the defaults for all. */
export function useGivenColumns(
  declared: Columns | undefined,
  defaults: GridColumn<Row> | undefined,
  rows: readonly Row[],
): Columns {
  const inferred = useMemo(() => (declared ? NONE : inferColumns(rows)), [declared, rows]);
  const [kept, setKept] = useState(inferred);
  const fieldsOf = (columns: GridColumn<Row>[]): string =>
    JSON.stringify(columns.map(({ property }) => property));
  // An edit, or a search that finds nothing, must not change a column's type.
  const isOtherTable = inferred.length > 0 && fieldsOf(inferred) !== fieldsOf(kept);
  if (isOtherTable) setKept(inferred);
  const columns = declared ?? (isOtherTable ? inferred : kept);
  return useMemo(() => (defaults ? withDefaults(columns, defaults) : columns), [columns, defaults]);
}

/** The properties of the columns that have no type and hold numbers. It stays the same set while they do. */
export function useNumericProperties(columns: Columns, rows: readonly Row[]): ReadonlySet<unknown> {
  const names = useMemo(() => {
    const untyped = columnChildren({ columns }).filter(({ type, cell }) => !type && !cell?.resolve);
    const rowCount = untyped.length > MANY_COLUMNS ? ALIGNMENT_ROWS / 5 : ALIGNMENT_ROWS;
    const numeric = withSamples({ columns: untyped })(rows.slice(0, rowCount)).filter(
      ({ sample }) => typeof sample === 'number' || typeof sample === 'bigint',
    );
    return JSON.stringify(numeric.map(({ property }) => property));
  }, [columns, rows]);
  return useMemo(() => new Set(JSON.parse(names)), [names]);
}
