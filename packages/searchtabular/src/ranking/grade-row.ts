import { cellReader, columnKey, searchedColumns, toText, type Column } from '@rowpipe/common';
import { mapItems, prepareTerm, withDefaults } from '../matching/prepare-text';
import type { SearchOptions } from '../matching/search-rows';

const EXACT = 0;
const PREFIX = 1;
const WORD_START = 2;
const INFIX = 3;
const APPROXIMATE = 4;
const NO_MATCH = 5;

/** How well a row matches one term. Lower is better, in this order of importance. */
export type Grade = [tier: number, column: number, distance: number];

export type Grader<Row> = (row: Row) => Grade;

const ENDS_IN_WORD = /[\p{L}\p{N}\p{M}]$/u;

function tierOf(text: string, term: string): number {
  let place = text.indexOf(term);
  if (place < 0) return APPROXIMATE;
  if (place === 0) return text.length === term.length ? EXACT : PREFIX;
  for (; place >= 0; place = text.indexOf(term, place + 1)) {
    if (!ENDS_IN_WORD.test(text.slice(Math.max(0, place - 2), place))) return WORD_START;
  }
  return INFIX;
}

export function compareGrades(a: readonly number[], b: readonly number[]): number {
  for (let index = 0; index < a.length; index++) {
    if (a[index] !== b[index]) return a[index]! - b[index]!;
  }
  return 0;
}

/** Makes a function for the grade of a row's best cell, among the columns that `key` searches. */
export function compileGrader<Row>(
  key: string,
  term: unknown,
  options: SearchOptions<Row>,
): Grader<Row> {
  const { castingStrategy } = options;
  const { strategy, transform } = withDefaults(options);
  const prepared = prepareTerm(term, options);
  const matcher = strategy(prepared);
  const fold = (text: string): string => matcher.fold?.(text) ?? text;
  const needle = fold(toText(prepared));
  const cells = searchedColumns(options.columns, key).map((column: Column<Row>) => ({
    column,
    read: cellReader(columnKey(column)!),
  }));

  return (row) => {
    let best: Grade = [NO_MATCH, 0, 0];
    cells.forEach(({ column, read }, place) => {
      const value = read(row);
      if (value == null) return;
      mapItems(castingStrategy ? castingStrategy(value, column) : value, (item: unknown) => {
        const text = transform(toText(item));
        if (!matcher.evaluate(text)) return;
        const tier = tierOf(fold(text), needle);
        const grade: Grade = [
          tier,
          place,
          tier === APPROXIMATE ? -(matcher.score?.(text) ?? 0) : 0,
        ];
        if (compareGrades(grade, best) < 0) best = grade;
      });
    });
    return best;
  };
}
