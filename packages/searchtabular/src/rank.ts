import { assertObject, type RowTransform } from '@rowpipe/common';
import { searchRows } from './matching/search-rows';
import { askedTerms, queryPairs } from './matching/terms';
import type { MultipleColumnsOptions } from './multiple-columns';
import { compareGrades, compileGrader } from './ranking/grade-row';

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

  return (rows) => {
    const found = search(rows);
    const graders = terms.map(([key, term]) => compileGrader(key, term, options));
    const phraseGraders = phrases.map(([key, term]) =>
      compileGrader(key, typeof term === 'string' ? term.trim() : term, options),
    );

    const graded = found.map((row) => {
      const total = [0, 0, 0, 0];
      for (const grade of phraseGraders) total[0]! += grade(row)[0];
      for (const grade of graders) grade(row).forEach((part, index) => (total[index + 1]! += part));
      return { row, total };
    });
    return graded.sort((a, b) => compareGrades(a.total, b.total)).map(({ row }) => row);
  };
}
