import {
  assertFunction,
  columnKey,
  drawnField,
  resolvedKey,
  withField,
  type Column,
  type Fields,
} from '@rowpipe/common';

/** `nested` for one column. The caller reads its path, so that lodash stays out of `resolveCells`. */
export function storeNested<Row>(
  column: Column<Row>,
  toPath: (property: string) => string[],
  has: (owner: object, step: string) => boolean = Object.hasOwn,
): (row: Row) => Row {
  const key = columnKey(column);
  if (key === undefined) return (row) => row;

  const property: unknown = column.property;
  // Not under the column's `id`, which may be the name of a field.
  if (typeof property === 'function')
    return (row) => withField(row, String(property), property(row));

  const path = toPath(property as string);
  return (row) => {
    if (row == null || Object.hasOwn(row, key)) return row;
    let value: unknown = row;
    for (const step of path) {
      if (value == null || !has(value, step)) return row;
      value = (value as Fields)[step];
    }
    return withField(row, key, value);
  };
}

/** `byFunction` for one column, whose resolver was found at `path`. */
export function storeResolved<Row>(
  caller: string,
  column: Column<Row>,
  resolver: unknown,
  path: string,
): (row: Row) => Row {
  const property = columnKey(column);
  if (property === undefined || !resolver) return (row) => row;
  assertFunction(caller, `column.${path}`, resolver);

  const key = resolvedKey(property);
  const resolve = resolver as (value: unknown, extra: object) => unknown;
  return (rowData) =>
    withField(rowData, key, resolve(drawnField(column, property, rowData), { property, rowData }));
}
