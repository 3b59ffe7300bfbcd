import type { Column } from '@rowpipe/common';
import get from 'lodash/get';
import { storeResolved } from './methods';

/**
 * Makes a `method` for `resolve` that calls the function found at `path` in each column, and
 * stores the result under `_<property>`. That value is then shown, searched and sorted.
 *
 * @example
 * const column = { property: 'kg', cell: { resolve: (kg) => `${kg} kg` } };
 * byFunction('cell.resolve')({ column })({ kg: 3 }) // { kg: 3, _kg: '3 kg' }
 */
export function byFunction(
  path: string,
): <Row>(extra: { column: Column<Row> }) => (row: Row) => Row {
  return ({ column }) => storeResolved('byFunction', column, get(column, path), path);
}
