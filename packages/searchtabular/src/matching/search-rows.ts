import {
  acceptingLists,
  assertFunction,
  engineOf,
  searchedColumns,
  toArray,
  type CacheOptions,
  type Column,
  type DisplayOptions,
  type Probe,
} from '@rowpipe/common';
import type { CellMatchingOptions } from '../types';
import { compileProbes } from './cell-test';
import { assertMatchingOptions } from './prepare-text';
import { askedTerms, type Pair } from './terms';

export interface SearchOptions<Row> extends CellMatchingOptions<Row>, CacheOptions, DisplayOptions {
  columns: readonly Column<Row>[];
}

/** For each term, a probe for each column that its key searches. A row matches if one probe of every term passes. */
export function compileSteps<Row>(asked: Pair[], options: SearchOptions<Row>): Probe[][] {
  return asked.map(([key, term]) =>
    searchedColumns(options.columns, key).flatMap((column) => compileProbes(term, column, options)),
  );
}

function keepMatching<Row>(rows: readonly Row[], probes: Probe[]): Row[] {
  return rows.filter((row) => {
    for (let index = 0; index < probes.length; index++) {
      const probe = probes[index]!;
      if (probe.test(probe.field.read(row))) return true;
    }
    return false;
  });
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

  const cache = engineOf(caller, options);
  const asked = askedTerms(pairs, options.words);
  if (asked.length === 0) return (rows) => rows as Row[];

  let steps: Probe[][] | undefined;
  return acceptingLists(caller, (rows) => {
    // Columns may still be missing when the transform is made, as long as it is not run.
    const columns = toArray(caller, 'columns', options.columns);
    steps ??= compileSteps(asked, { ...options, columns });
    if (!cache) return steps.reduce(keepMatching, rows as Row[]);
    return steps.reduce((kept, probes) => kept.keep(probes), cache.open(rows)).toRows() as Row[];
  });
}
