import { searchedColumns, toText, type Column } from '@rowpipe/common';
import { compileProbes } from '../matching/cell-test';
import { forColumn, mapItems, prepareTerm, withDefaults } from '../matching/prepare-text';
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

/** Makes a function that grades a cell's texts. `place` is that of its column. */
function compileCellGrader<Row>(
  term: unknown,
  column: Column<Row>,
  place: number,
  options: SearchOptions<Row>,
): (row: Row, visit: (grade: Grade) => void) => void {
  const { castingStrategy } = options;
  const { strategy, transform } = withDefaults(options);
  const prepared = prepareTerm(term, options);
  const matcher = strategy(prepared);
  const fold = (text: string): string => matcher.fold?.(text) ?? text;
  const needle = fold(toText(prepared));
  const fields = compileProbes(term, column, options).map(({ field }) => field);

  return (row, visit) => {
    for (const { read } of fields) {
      const value = read(row);
      if (value == null) continue;
      mapItems(castingStrategy ? castingStrategy(value, column) : value, (item: unknown) => {
        const text = transform(toText(item));
        if (!matcher.evaluate(text)) return;
        const tier = tierOf(fold(text), needle);
        visit([tier, place, tier === APPROXIMATE ? -(matcher.score?.(text) ?? 0) : 0]);
      });
    }
  };
}

/** Makes a function for the grade of a row's best cell, among the columns that `key` searches. */
export function compileGrader<Row>(
  key: string,
  term: unknown,
  options: SearchOptions<Row>,
): Grader<Row> {
  const graders = searchedColumns([...options.columns], key).map((column, place) =>
    compileCellGrader(term, column, place, forColumn(options, column)),
  );
  return (row) => {
    let best: Grade = [NO_MATCH, 0, 0];
    const keepBest = (grade: Grade): void => {
      if (compareGrades(grade, best) < 0) best = grade;
    };
    for (const gradeCell of graders) gradeCell(row, keepBest);
    return best;
  };
}
