import { assertObject, cellValue, columnKey, type Column } from '@rowpipe/common';
import { compileCellTest } from './matching/cell-test';
import type { CellMatchingOptions, Term } from './types';

export interface ColumnMatchesOptions<Row> extends Omit<CellMatchingOptions<Row>, 'words'> {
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
  const key = columnKey(column);
  if (key === undefined) return false;
  assertObject('_columnMatches', 'row', row);
  return compileCellTest(query ?? '', options)(column).test(cellValue(row, key));
}
