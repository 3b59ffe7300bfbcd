import { deepFreeze } from '@test/deep-freeze';
import fc from 'fast-check';
import orderBy from 'lodash/orderBy';
import { byColumns, sorter, strategies } from 'sortabular/rows';

const columns = [{ property: 'v' }];
const by = (direction) => ({ 0: { direction, position: 0 } });
const sortValues = (values, direction = 'asc', options = {}) =>
  sorter({ columns, sortingColumns: by(direction), ...options })(
    deepFreeze(values.map((v) => ({ v }))),
  ).map(({ v }) => v);

test('blanks go last in both directions, in input order', () => {
  expect(sortValues([6, null, 0, undefined, 2])).toStrictEqual([0, 2, 6, null, undefined]);
  expect(sortValues([6, null, 0, undefined, 2], 'desc')).toStrictEqual([6, 2, 0, null, undefined]);
  const invalid = new Date(NaN);
  expect(sortValues(['', NaN, 1, invalid, 2], 'desc', { blanks: 'first' })).toEqual([
    '',
    NaN,
    invalid,
    2,
    1,
  ]);
});

test.each([
  ['numbers', [1.5, -20, 1.25, -3, 0], [-20, -3, 0, 1.25, 1.5]],
  ['infinities', [Infinity, 0, -Infinity], [-Infinity, 0, Infinity]],
  ['text with digits', ['rowB', 'row10', '3rd', 'row2'], ['3rd', 'row2', 'row10', 'rowB']],
  ['bigints among numbers', [2n ** 53n + 1n, 2 ** 53, 1n, 1.5], [1n, 1.5, 2 ** 53, 2n ** 53n + 1n]],
  ['dates', [new Date(9), new Date(-1)], [new Date(-1), new Date(9)]],
  ['booleans', [true, false, true], [false, true, true]],
  ['arrays, by their text', [['b'], [], ['a', 'z']], [['a', 'z'], ['b'], []]],
  ['mixed kinds', ['a', true, new Date(0), 9, '1'], [9, new Date(0), true, '1', 'a']],
])('sorts %s', (_, values, sorted) => {
  expect(sortValues(values)).toEqual(sorted);
});

test('sorts objects by their number, or by their text when they refuse one', () => {
  const moment = (time, text) => ({ valueOf: () => time, toString: () => text });
  expect(sortValues([moment(2, 'Fri'), moment(1, 'Thu')]).join()).toBe('Thu,Fri');
  const plainDate = (text) => ({
    toString: () => text,
    valueOf() {
      throw new TypeError('use compare');
    },
  });
  expect(sortValues([plainDate('2025-02'), plainDate('2024-11')]).join()).toBe('2024-11,2025-02');
});

test("text follows the locale's alphabet", () => {
  const words = ['Örn', 'Zebra', 'Oxe', 'apa'];
  expect(sortValues(words, 'asc', { locale: 'sv' })).toEqual(['apa', 'Oxe', 'Zebra', 'Örn']);
  expect(sortValues(words, 'asc', { locale: 'de' })).toEqual(['apa', 'Örn', 'Oxe', 'Zebra']);
});

test('agrees with a plain stable sort on several columns', () => {
  const collator = new Intl.Collator('en', { numeric: true });
  const row = fc.record({
    text: fc.option(
      fc.string({ unit: fc.constantFrom('a', 'A', 'é', 'e\u0301', '0', '1', ' '), maxLength: 3 }),
    ),
    number: fc.option(fc.constantFrom(-0, 0, 1, -1.5, 1e300, NaN)),
  });
  const direction = fc.constantFrom('asc', 'desc');
  const isBlank = (value) => value === null || value === '' || Number.isNaN(value);

  fc.assert(
    fc.property(
      fc.array(row, { size: 'medium' }),
      fc.shuffledSubarray(['text', 'number']),
      fc.tuple(direction, direction),
      fc.constantFrom('first', 'last'),
      (rows, keys, directions, blanks) => {
        const compare = (key, index) => (x, y) => {
          const a = x[key];
          const b = y[key];
          if (isBlank(a) || isBlank(b))
            return (isBlank(a) - isBlank(b)) * (blanks === 'last' ? 1 : -1);
          return (
            (key === 'text' ? collator.compare(a, b) : a - b) *
            (directions[index] === 'asc' ? 1 : -1)
          );
        };
        const expected = rows.toSorted((x, y) =>
          keys.reduce((order, key, index) => order || compare(key, index)(x, y), 0),
        );
        const sorted = sorter({
          columns: [{ property: 'text' }, { property: 'number' }],
          sortingColumns: Object.fromEntries(
            keys.map((key, position) => [key, { direction: directions[position], position }]),
          ),
          strategy: strategies.byProperty,
          locale: 'en',
          blanks,
        })(deepFreeze(rows));
        expect(sorted.map((row) => rows.indexOf(row))).toEqual(
          expected.map((row) => rows.indexOf(row)),
        );
      },
    ),
  );
});

test('reads each value once, and prefers the resolved one', () => {
  const read = jest.fn((value) => value);
  const rows = [3, 0, 2, 1].map((rank, v) => ({
    v,
    get _v() {
      return read(rank);
    },
  }));
  expect(sorter({ columns, sortingColumns: by('asc') })(rows).map(({ v }) => v)).toEqual([
    1, 3, 2, 0,
  ]);
  expect(read).toHaveBeenCalledTimes(4);
});

test('gives the same array when nothing is sorted', () => {
  const rows = [{ v: 2 }, { v: 1 }];
  for (const sortingColumns of [
    undefined,
    null,
    {},
    by(''),
    { 5: { direction: 'asc', position: 0 } },
  ]) {
    expect(sorter({ columns, sortingColumns })(rows)).toBe(rows);
  }
  expect(sorter({ columns, sortingColumns: {}, sort: orderBy })(rows)).toBe(rows);
});

test("a sort function's order stands, even with no sorted column", () => {
  const sort = (rows) => rows.toReversed();
  expect(sorter({ columns, sortingColumns: {}, sort })([1, 2])).toEqual([2, 1]);
});

test('a column named constructor is an ordinary one', () => {
  const sortingColumns = byColumns({ sortingColumns: {}, selectedColumn: 'constructor' });
  const options = {
    columns: [{ property: 'constructor' }],
    sortingColumns,
    strategy: strategies.byProperty,
  };
  expect(sorter(options)([{}, { constructor: 'z' }])).toEqual([{ constructor: 'z' }, {}]);
});

test('sorts a million rows', () => {
  const rows = Array.from({ length: 1_000_000 }, (_, index) => ({ v: (index * 7919) % 1000 }));
  const sorted = sorter({ columns, sortingColumns: by('desc') })(rows);
  expect([sorted.length, sorted[0].v, sorted.at(-1).v]).toEqual([1_000_000, 999, 0]);
});

test('bad options are named', () => {
  expect(() => sorter({ columns, blanks: 'top' })).toThrow(
    'sorter: Invalid blanks. It takes "last" or "first" or "lowest" or "highest", not "top".',
  );
  expect(() => sorter({ columns, locale: 'en_US' })).toThrow(/Invalid locale.*not "en_US"/);
  expect(() => sortValues([1], 'up')).toThrow(/Invalid direction/);
});

test.each(['en', 'sv', 'cs', 'da', 'de-u-co-phonebk', 'th', 'ja'])(
  'thousands of texts come in exactly the order of %s',
  (locale) => {
    const unit = fc.constantFrom(...'aAbchHåäßz -019ぁア漢เก😀', 'é', 'e\u0301', '\u00ad');
    const texts = fc.sample(fc.string({ unit, minLength: 1, maxLength: 12 }), 3000);
    expect(sortValues(texts, 'asc', { locale })).toEqual(
      texts.toSorted(new Intl.Collator(locale, { numeric: true }).compare),
    );
  },
);

test.each([[[]], [[0.5]], [[2 ** 31]]])(
  'thousands of integers, with blanks and %j, sort as numbers do',
  (others) => {
    const values = [...fc.sample(fc.option(fc.integer()), 5000), ...others];
    const numbers = values.filter((v) => v !== null);
    const blanks = values.filter((v) => v === null);
    expect(sortValues(values)).toEqual([...numbers.toSorted((a, b) => a - b), ...blanks]);
    expect(sortValues(values, 'desc', { blanks: 'first' })).toEqual([
      ...blanks,
      ...numbers.toSorted((a, b) => b - a),
    ]);
  },
);
