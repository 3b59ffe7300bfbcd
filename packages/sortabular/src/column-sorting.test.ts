import { deepFreeze } from '@test/deep-freeze';
import fc from 'fast-check';
import orderBy from 'lodash/orderBy';
import { sorter } from 'sortabular/rows';

const by = (direction) => ({ 0: { direction, position: 0 } });
const sortValues = (values, sort, direction = 'asc') =>
  sorter({ columns: [{ property: 'v', sort }], sortingColumns: by(direction), locale: 'en' })(
    deepFreeze(values.map((v) => ({ v }))),
  ).map(({ v }) => v);

test('sortable: false is not sorted, by either sorter', () => {
  const rows = [{ v: 2 }, { v: 1 }];
  for (const sort of [undefined, orderBy]) {
    expect(
      sorter({ columns: [{ property: 'v', sortable: false }], sortingColumns: by('asc'), sort })(
        rows,
      ),
    ).toBe(rows);
  }
});

test('a fixed order comes first, then the other values, then blanks', () => {
  const values = ['zzz', null, 'low', 'high', 'other'];
  expect(sortValues(values, { order: ['low', 'mid', 'high'] })).toEqual([
    'low',
    'high',
    'other',
    'zzz',
    null,
  ]);
  expect(sortValues(values, { order: ['low', 'mid', 'high'] }, 'desc')).toEqual([
    'zzz',
    'other',
    'high',
    'low',
    null,
  ]);
});

test.each([
  [{}, ['a2', 'a10', 'b', 'B', 'é']],
  [{ numeric: false }, ['a10', 'a2', 'b', 'B', 'é']],
  [{ text: 'caseSensitive' }, ['B', 'a2', 'a10', 'b', 'é']],
  [{ text: 'codeUnit' }, ['B', 'a10', 'a2', 'b', 'é']],
])('text with %j', (sort, sorted) => {
  expect(sortValues(['é', 'B', 'a10', 'b', 'a2'], sort)).toEqual(sorted);
});

test('case-sensitive text reads numbers of any length', () => {
  fc.assert(
    fc.property(fc.array(fc.bigInt({ min: 0n })), (numbers) => {
      const expected = numbers.toSorted((a, b) => Number(a - b)).map((number) => `v${number}x`);
      expect(
        sortValues(
          numbers.map((number) => `v${number}x`),
          { text: 'caseSensitive' },
        ),
      ).toEqual(expected);
    }),
  );
});

test.each([
  [{ inverted: true }, [2, 1, null], [1, 2, null]],
  [{ blanks: 'first' }, [null, 1, 2], [null, 2, 1]],
  [{ blanks: 'lowest' }, [null, 1, 2], [2, 1, null]],
  [{ blanks: 'highest' }, [1, 2, null], [null, 2, 1]],
])('%j', (sort, ascending, descending) => {
  expect([sortValues([1, null, 2], sort), sortValues([1, null, 2], sort, 'desc')]).toEqual([
    ascending,
    descending,
  ]);
});

test('a comparator sees no blanks, keeps ties in order, and leaves them to the next column', () => {
  const row = fc.record({ v: fc.option(fc.string({ maxLength: 3 })), w: fc.nat(2) });
  fc.assert(
    fc.property(fc.array(row), fc.constantFrom('asc', 'desc'), (rows, direction) => {
      const columns = [{ property: 'v', sort: (a, b) => a.length - b.length }, { property: 'w' }];
      const sortingColumns = { ...by(direction), 1: { direction: 'asc', position: 1 } };
      const expected = orderBy(
        rows,
        [({ v }) => !v, ({ v }) => v?.length ?? 0, 'w'],
        ['asc', direction, 'asc'],
      );
      expect(sorter({ columns, sortingColumns })(rows).map((r) => rows.indexOf(r))).toEqual(
        expected.map((r) => rows.indexOf(r)),
      );
    }),
  );
});

test('a comparator gets the rows, and needs no property', () => {
  const columns = [{ sort: { compare: (_a, _b, x, y) => x.w * x.h - y.w * y.h } }];
  const rows = [
    { w: 2, h: 3 },
    { w: 4, h: 1 },
  ];
  expect(sorter({ columns, sortingColumns: by('asc') })(rows)).toEqual(rows.toReversed());
});

test.each([{ text: 'natural' }, { order: 'abc' }, { compare: 1 }, { blanks: true }])(
  '%j is named as invalid',
  (sort) => {
    expect(() => sortValues([1], sort)).toThrow(`Invalid column.sort.${Object.keys(sort)[0]}`);
  },
);

test('a fixed order takes dates, and no comparator beside it', () => {
  expect(sortValues([new Date(1), new Date(2)], { order: [new Date(2)] })).toEqual([
    new Date(2),
    new Date(1),
  ]);
  expect(() => sortValues([], { order: [], compare: () => 0 })).toThrow('not both');
});
