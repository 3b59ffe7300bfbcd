import { assertArray, assertFunction, cellReader, columnKey, type Column } from '@rowpipe/common';
import type { CellMatchingOptions } from '../types';
import { compileCellTest } from './cell-test';
import { assertMatchingOptions } from './prepare-text';
import { askedTerms, columnsFor, type Pair } from './terms';

export interface SearchOptions<Row> extends CellMatchingOptions<Row> {
  columns: readonly Column<Row>[];
}

type RowTest = (row: unknown) => boolean;

function compileRowTest<Row>(key: string, term: unknown, options: SearchOptions<Row>): RowTest {
  const columns = columnsFor(options.columns, key);
  const readers = columns.map((column) => cellReader(columnKey(column)!));
  const test = compileCellTest(term, options);

  return (row) => {
    for (let index = 0; index < readers.length; index++) {
      if (test(readers[index]!(row), columns[index]!)) return true;
    }
    return false;
  };
}

/** Keeps the rows that match every pair of a query key and a term. */
export function searchRows<Row>(
  caller: string,
  pairs: Pair[],
  options: SearchOptions<Row>,
): (rows: readonly Row[]) => Row[] {
  assertMatchingOptions(caller, options);
  if (options.castingStrategy != null) {
    assertFunction(caller, 'castingStrategy', options.castingStrategy);
  }

  const asked = askedTerms(pairs, options.words);
  if (asked.length === 0) return (rows) => rows as Row[];

  let tests: RowTest[] | undefined;
  return (rows) => {
    // Columns may still be missing when the transform is made, as long as it is not run.
    assertArray(caller, 'columns', options.columns);
    assertArray(caller, 'rows', rows);
    tests ??= asked.map(([key, term]) => compileRowTest(key, term, options));
    return tests.reduce((kept, test) => kept.filter(test), rows as Row[]);
  };
}
