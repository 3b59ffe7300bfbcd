import { deepFreeze } from '@test/deep-freeze';
import fc from 'fast-check';
import sortBy from 'lodash/sortBy';
import { foldAccents, rank, strategies } from 'searchtabular/rows';

const columns = [{ property: 'a' }, { property: 'b' }];
const ranked = (values, all, options = {}) =>
  rank({ columns, query: { all }, ...options })(values.map((a) => ({ a }))).map(({ a }) => a);

test('exact, prefix, word start, infix, then approximate', () => {
  expect(
    ranked(['Yonkers Park', 'Newyork', 'Oslo', 'New York', 'Yorkton', 'York'], 'york', {
      strategy: strategies.fuzzy,
    }),
  ).toEqual(['York', 'Yorkton', 'New York', 'Newyork', 'Yonkers Park']);
});

test('a transform decides what is exact; arrays and numbers rank by their best text', () => {
  expect(ranked(['Lodzia', 'Łódź'], 'lodz', { transform: foldAccents })).toEqual([
    'Łódź',
    'Lodzia',
  ]);
  expect(ranked([170, [5, 70], 7], 7)).toEqual([7, [5, 70], 170]);
});

test('the closer of two typos comes first', () => {
  expect(ranked(['Reykjanes', 'Reykjavík'], 'reykjavic', { strategy: strategies.ngram })).toEqual([
    'Reykjavík',
    'Reykjanes',
  ]);
});

test('with words, the phrase as typed comes first', () => {
  expect(ranked(['York New', 'New York Mills', 'New York'], 'new york ', { words: true })).toEqual([
    'New York',
    'New York Mills',
    'York New',
  ]);
});

test('an empty query gives the same array', () => {
  const rows = [{ a: 'x' }];
  expect(rank({ columns, query: { all: '' } })(rows)).toBe(rows);
});

test('agrees with a plain model: tier, then column, then input order', () => {
  const text = fc.string({ unit: fc.constantFrom(...'xy '), maxLength: 5 });
  fc.assert(
    fc.property(
      fc.array(fc.record({ a: text, b: text }), { size: 'medium' }),
      fc.constantFrom('x', 'xy'),
      (rows, term) => {
        const tests = [`^${term}$`, `^${term}`, ` ${term}`, term].map(
          (source) => new RegExp(source),
        );
        const grade = (row) =>
          tests.flatMap((test) => [test.test(row.a), test.test(row.b)]).indexOf(true);
        const expected = sortBy(
          rows.filter((row) => grade(row) >= 0),
          grade,
        );
        const found = rank({ columns, query: { all: term } })(deepFreeze(rows));
        expect(found.map((row) => rows.indexOf(row))).toEqual(
          expected.map((row) => rows.indexOf(row)),
        );
      },
    ),
  );
});

test('ngram ranks as it matches, without accents', () => {
  expect(
    ranked(['Kumalmoa', 'East Malmo', 'Malmö'], 'malmo', { strategy: strategies.ngram }),
  ).toEqual(['Malmö', 'East Malmo', 'Kumalmoa']);
});

test('the fuzzy match that leaves out the least comes first', () => {
  expect(
    ranked(['Northwest Yarmouth Creek', 'New York'], 'nwyrk', { strategy: strategies.fuzzy })[0],
  ).toBe('New York');
});
