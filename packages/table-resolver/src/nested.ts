import { assertObject, type Column } from '@rowpipe/common';
import toPath from 'lodash/toPath';
import { storeNested } from './methods';

/**
 * A `method` for `resolve` that stores the value at a dotted `property`, or the result of a
 * function `property`, under a flat key. A row that lacks the path is left as it is.
 *
 * @example nested({ column: { property: 'a.b' } })({ a: { b: 1 } }) // { a: { b: 1 }, 'a.b': 1 }
 */
export function nested<Row>(extra: { column: Column<Row> }): (row: Row) => Row {
  assertObject('nested', 'column', extra?.column);
  return storeNested(extra.column, toPath);
}
