import { assertObject, columnKey, withField, type Column, type Fields } from '@rowpipe/common';
import toPath from 'lodash/toPath';

/**
 * A `method` for `resolve` that stores the value at a dotted `property`, or the result of a
 * function `property`, under a flat key. A row that lacks the path is left as it is.
 *
 * @example nested({ column: { property: 'a.b' } })({ a: { b: 1 } }) // { a: { b: 1 }, 'a.b': 1 }
 */
export function nested<Row>(extra: { column: Column<Row> }): (row: Row) => Row {
  assertObject('nested', 'column', extra?.column);
  const { column } = extra;
  const key = columnKey(column);
  if (key === undefined) return (row) => row;

  const property: unknown = column.property;
  if (typeof property === 'function') return (row) => withField(row, key, property(row));

  const path = toPath(property);
  return (row) => {
    if (row == null || Object.hasOwn(row, key)) return row;
    let value: unknown = row;
    for (const step of path) {
      if (value == null || !Object.hasOwn(value, step)) return row;
      value = (value as Fields)[step];
    }
    return withField(row, key, value);
  };
}
