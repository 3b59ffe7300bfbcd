import { assertObject, type RowTransform } from '@rowpipe/common';
import { searchRows } from './matching/search-rows';
import { askedTerms, queryPairs, type Pair } from './matching/terms';
import type { MultipleColumnsOptions } from './multiple-columns';
import { compareGrades, compileGrader, type Grader } from './ranking/grade-row';

/**
 * Keeps the rows that `multipleColumns` would, best first: exact matches, then those at the start,
 * at the start of a word, inside a word, and approximate ones. Earlier columns win among equals,
 * and ties keep their order.
 *
 * @example rank({ columns, query: { all: 'york' } })(rows) // York, Yorkton, New York
 */
export function rank<Row>(options: MultipleColumnsOptions<Row>): RowTransform<Row>;
export function rank<Row>(options: MultipleColumnsOptions<Row>): (rows: readonly Row[]) => Row[] {
  assertObject('rank', 'options', options);
  const pairs = queryPairs('rank', options.query);
  const search = searchRows('rank', pairs, options);
  const terms = askedTerms(pairs, options.words);
  if (terms.length === 0) return search;
  // With `words`, a row that has them together, as they were typed, comes first.
  const phrases = options.words ? askedTerms(pairs, false) : [];
  const compile = ([key, term]: Pair): Grader<Row> =>
    compileGrader(key, options.words && typeof term === 'string' ? term.trim() : term, options);
  let compiled: [Grader<Row>[], Grader<Row>[]] | undefined;

  return (rows) => {
    const found = search(rows);
    const [graders, phraseGraders] = (compiled ??= [
      terms.map(compile),
      // One word is its own phrase.
      terms.length > 1 ? phrases.map(compile) : [],
    ]);

    const graded = found.map((row) => {
      const total = [0, 0, 0, 0];
      for (const grade of phraseGraders) total[0]! += grade(row)[0];
      for (const grade of graders) grade(row).forEach((part, index) => (total[index + 1]! += part));
      return { row, total };
    });
    return graded.sort((a, b) => compareGrades(a.total, b.total)).map(({ row }) => row);
  };
}
