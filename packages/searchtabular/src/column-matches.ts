import { assertObject, columnKey, type Column, type DisplayOptions } from '@rowpipe/common';
import { compileProbes } from './matching/cell-test';
import type { CellMatchingOptions, Term } from './types';

export interface ColumnMatchesOptions<Row>
  extends Omit<CellMatchingOptions<Row>, 'words'>, DisplayOptions {
  column: Column<Row>;
  row: Row;
  query?: Term;
}

/**
 * Whether one cell matches a term. To search many rows, `singleColumn` is much faster.
 *
 * @example _columnMatches({ column: { property: 'a' }, row: { a: 'Oak' }, query: 'oa' }) // true
 */
export function _columnMatches<Row>(options: ColumnMatchesOptions<Row>): boolean {
  assertObject('_columnMatches', 'options', options);
  const { column, row, query } = options;
  if (columnKey(column) === undefined) return false;
  assertObject('_columnMatches', 'row', row);
  return compileProbes(query ?? '', column, options).some(({ field, test }) =>
    test(field.read(row)),
  );
}
