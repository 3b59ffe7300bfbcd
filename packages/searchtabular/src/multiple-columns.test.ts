import { runs } from '@test/runs';
import fc from 'fast-check';
import { multipleColumns, singleColumn, strategies } from 'searchtabular/rows';

const columns = [{ property: 'v' }];
const find = (values, term, options = {}) =>
  multipleColumns({ columns, query: { all: term }, ...options })(values.map((v) => ({ v }))).map(
    ({ v }) => v,
  );

test.each([
  ['0', [0]],
  ['false', [false]],
  ['7', [71]],
  ['null', []],
  [0, [0]],
  [71, [71]],
])('among 0, false, 71 and null, %p finds %p', (term, found) => {
  expect(find([0, false, 71, null], term)).toEqual(found);
  expect(find([0, false, 71, null], term, { transform: (text) => text.toUpperCase() })).toEqual(
    found,
  );
});

test('numbers in an array cell match, with any options', () => {
  for (const options of [
    {},
    { strategy: strategies.prefix },
    { transform: (text) => text.trim() },
  ]) {
    expect(find([[1, null, [25]], [3]], '2', options)).toEqual([[1, null, [25]]]);
  }
});

test('a resolved 0 is searched in place of the raw value', () => {
  const rows = [{ v: 'raw', _v: 0 }];
  expect(singleColumn({ columns, query: '0' })(rows)).toEqual(rows);
  expect(singleColumn({ columns, query: 'raw' })(rows)).toEqual([]);
});

test('searchable: false keeps a column out of all; filterable: false does not', () => {
  const rows = [{ v: 'oak' }];
  const search = (column, query) =>
    multipleColumns({ columns: [{ property: 'v', ...column }], query })(rows);
  expect(search({ searchable: false }, { all: 'oak' })).toEqual([]);
  expect(search({ searchable: false }, { v: 'oak' })).toEqual(rows);
  expect(search({ filterable: false }, { all: 'oak' })).toEqual(rows);
});

test('array rows, and properties named like members of every object', () => {
  const rows = [['oak', 'elm']];
  expect(multipleColumns({ columns: [{ property: 0 }], query: { 0: 'oak' } })(rows)).toEqual(rows);
  expect(singleColumn({ columns: [{ property: 'constructor' }], query: 'object' })([{}])).toEqual(
    [],
  );
});

test('an empty query gives the same array, and a search gives the same rows', () => {
  const rows = [{ v: 'a' }];
  for (const query of [undefined, null, {}, { all: '' }, { v: undefined, all: false }]) {
    expect(multipleColumns({ columns, query })(rows)).toBe(rows);
  }
  expect(multipleColumns({ columns, query: { all: 'a' } })(rows)[0]).toBe(rows[0]);
});

test('a strategy with its own transform gets terms of any type', () => {
  const strategy = ({ min }) => ({ evaluate: (value) => value >= min });
  const options = { strategy, transform: (v) => v, castingStrategy: (v) => v };
  expect(find([1, 5, 9], { min: 5 }, options)).toEqual([5, 9]);
});

test('the options are compiled once, however many rows there are', () => {
  const strategy = jest.fn(strategies.infix);
  find(['a', 'b', 'c'], 'a', { strategy });
  expect(strategy).toHaveBeenCalledTimes(1);
});

test('the default search is exactly a search of lower-cased text, with İ as i', () => {
  const unit = fc.constantFrom(...'kK\u212aiIİı\u0307sSſßẞσςΣåÅ\u212bǅǆµΜ𐐀𐐨.\\[-e+015');
  const lower = (text) => String(text).replaceAll('İ', 'i').toLowerCase();
  const value = fc.oneof(fc.string({ unit, maxLength: 4 }), fc.double(), fc.bigInt());
  fc.assert(
    fc.property(
      fc.array(value, { size: 'medium' }),
      fc.string({ unit, minLength: 1, maxLength: 2 }),
      (values, term) => {
        const expected = values.filter((v) => lower(v).includes(lower(term)));
        expect(find(values, term)).toEqual(expected);
      },
    ),
    runs(2000),
  );
});

test('a huge term is a search like any other', () => {
  const term = 'k'.repeat(200_000);
  expect(find([`a${term}`, 'k'], term)).toHaveLength(1);
});

test('bad options are named', () => {
  expect(() => multipleColumns({ columns, query: 'oak' })).toThrow(/Invalid query.*all: 'text'/);
  expect(() => multipleColumns({ columns, strategy: 'prefix' })).toThrow(/Invalid strategy/);
  const search = multipleColumns({ query: { all: 'a' } });
  expect(() => search([])).toThrow('multipleColumns: Missing columns.');
});
