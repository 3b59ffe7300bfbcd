import { deepFreeze } from '@test/deep-freeze';
import fc from 'fast-check';
import * as original from 'original-reactabular-dnd/dist/move';
import { move, moveChildrenLabels, moveLabels, moveRows, moveTreeRows } from '..';

const ids = (rows) =>
  rows?.map(({ id, parent }) => (parent === undefined ? id : `${id}<${parent}`)).join(' ');

describe('as the original', () => {
  test('move and moveRows', () => {
    const rows = deepFreeze([0, 1, 2, 3, 4].map((id) => ({ id, key: `k${id}` })));
    fc.assert(
      fc.property(fc.nat(4), fc.integer({ min: -2, max: 6 }), (from, to) => {
        expect(move(rows, from, to)).toEqual(original.move(rows, from, to));
        for (const options of [
          { sourceRowId: from, targetRowId: to },
          { sourceRowId: `k${to}`, targetRowId: `k${from}`, idField: 'key' },
        ])
          expect(moveRows(options)(rows)).toEqual(original.moveRows(options)(rows));
      }),
    );
  });

  test('moveLabels and moveChildrenLabels', () => {
    const column = (label, ...children) => ({
      header: { label },
      children: children.map((one) => column(one)),
    });
    const columns = deepFreeze([
      column('A', 'a', 'b', 'c'),
      {},
      column('B'),
      column('C', 'd', 'e'),
    ]);
    const label = fc.constantFrom(...'ABCabcdex');
    fc.assert(
      fc.property(fc.record({ sourceLabel: label, targetLabel: label }), (labels) => {
        expect(moveLabels(columns, labels)).toEqual(original.moveLabels(columns, labels));
        expect(moveChildrenLabels(columns, labels)).toEqual(
          original.moveChildrenLabels(columns, labels),
        );
      }),
    );
  });
});

test('move refuses an index with no item, where the original adds undefined', () => {
  expect(() => move(['a'], 1, 0)).toThrow('move: Invalid sourceIndex');
});

test.each([
  [0, 2, 'before', '1 0 2 3'],
  [0, 2, 'after', '1 2 0 3'],
  [3, 1, 'before', '0 3 1 2'],
  [3, 1, 'after', '0 1 3 2'],
  [1, 1, 'after', '0 1 2 3'],
])('moveRows puts %d by %d, %s', (sourceRowId, targetRowId, place, result) => {
  expect(
    ids(moveRows({ sourceRowId, targetRowId, place })([0, 1, 2, 3].map((id) => ({ id })))),
  ).toBe(result);
});

describe('moveTreeRows', () => {
  const rows = deepFreeze([
    { id: 0 },
    { id: 1, parent: 0 },
    { id: 2, parent: 1 },
    { id: 3 },
    { id: 4, parent: 3 },
  ]);

  test.each([
    [1, 3, 'inside', '0 3 4<3 1<3 2<1'],
    [1, 4, 'before', '0 3 1<3 2<1 4<3'],
    [1, 0, 'after', '0 1 2<1 3 4<3'],
    [4, 0, 'inside', '0 1<0 2<1 4<0 3'],
    [0, 3, 'after', '3 4<3 0 1<0 2<1'],
    [0, 2, 'inside', undefined],
    [0, 9, 'inside', undefined],
  ])('puts %d by %d, %s', (sourceRowId, targetRowId, place, result) => {
    expect(ids(moveTreeRows({ sourceRowId, targetRowId, place })(rows))).toBe(result);
  });

  test('any run of moves keeps every row, each after its parent, and copies only the one that moved', () => {
    const one = fc.record({
      sourceRowId: fc.nat(4),
      targetRowId: fc.nat(4),
      place: fc.constantFrom('before', 'after', 'inside'),
    });
    fc.assert(
      fc.property(fc.array(one), (moves) => {
        moves.reduce((now, options) => {
          const next = moveTreeRows(options)(now) ?? now;
          const order = next.map(({ id }) => id);
          expect(order.toSorted()).toEqual([0, 1, 2, 3, 4]);
          expect(
            next.filter(({ id, parent }) => order.indexOf(parent) >= order.indexOf(id)),
          ).toEqual([]);
          expect(
            next.filter((row) => !now.includes(row) && row.id !== options.sourceRowId),
          ).toEqual([]);
          return next;
        }, rows);
      }),
    );
  });
});

test('a row with no id is not moved, and a flat list has no inside', () => {
  const rows = [{}, { id: 1 }];
  expect(moveTreeRows({ sourceRowId: undefined, targetRowId: 1, place: 'after' })(rows)).toBeNull();
  expect(() => moveRows({ sourceRowId: 1, targetRowId: 2, place: 'inside' })).toThrow(
    'Invalid place',
  );
});
