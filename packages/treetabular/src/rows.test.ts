import { deepFreeze } from '@test/deep-freeze';
import { quietConsole } from '@test/quiet-console';
import { chain, ids, tangles, tree } from '@test/trees';
import fc from 'fast-check';
import * as api from 'treetabular/rows';

const { filter, fixOrder, getChildren, getLevel, moveRows, pack, search, unpack, wrap } = api;

test('a closed row hides its own children only', () => {
  const shown = filter({ fieldName: 'open' })(tree('A+ B<A C<B D<A'));
  expect(ids(shown)).toBe('A B D');
  expect(getLevel({ index: 2 })(shown)).toBe(1);
});

test('fixOrder puts a child that comes first after its parent', () => {
  expect(ids(fixOrder()(tree('leaf<x y x')))).toBe('y x leaf');
});

test("an orphan, or a cycle's first row, becomes a root", () => {
  expect(ids(fixOrder()(tree('tail<c a b<c c<b self<self')))).toBe('a b c tail self');

  const warn = quietConsole('warn');
  expect(pack()(tree('a lost<gone kid<lost other<gone'))).toEqual([
    { id: 'a' },
    { id: 'lost', parent: 'gone', children: [{ id: 'kid' }] },
    { id: 'other', parent: 'gone' },
  ]);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/gone of row lost.*: 2/)]]);
});

test('no row is lost, whatever the parents are', () => {
  quietConsole('warn');
  fc.assert(
    fc.property(tangles, (rows) => {
      const ordered = fixOrder()(deepFreeze(rows));
      expect(ordered.toSorted((a, b) => a.id - b.id)).toEqual(rows);
      expect(fixOrder()(ordered)).toEqual(ordered);
      expect(ids(wrap({ operations: [] })(rows))).toBe(ids(ordered));
      expect(ids(filter({ fieldName: 'open' })(api.expandAll({ property: 'open' })(rows)))).toBe(
        ids(rows),
      );
    }),
  );
});

test.each([0, 'constructor', '__proto__'])('%p is an ordinary id', (id) => {
  const rows = [{ id }, { id: 'kid', parent: id }];
  expect(wrap({ operations: [] })(rows)).toEqual([{ id, _isParent: true }, rows[1]]);
  expect(unpack({ parent: id })([{ id: 'kid' }])).toEqual([rows[1]]);
  expect(filter({ fieldName: 'open' })(rows)).toEqual([{ id }]);
  expect(getChildren({ index: 0 })(rows)).toEqual([rows[1]]);
  expect(getChildren({ index: 0 })([{ id: 'other' }, rows[1]])).toEqual([]);
});

test('rows with no id are plain roots', () => {
  const rows = [{ a: 1 }, { a: 2 }];
  expect(api.hasChildren({ index: 0 })(rows)).toBe(false);
  expect(wrap({ operations: [(roots) => roots.toReversed()] })(rows)).toEqual(rows.toReversed());
});

test('unpack follows childrenField down every level', () => {
  const packed = [{ id: 1, sub: [{ id: 2, sub: [{ id: 3 }] }] }];
  expect(unpack({ childrenField: 'sub' })(packed).at(-1)).toEqual({ id: 3, parent: 2 });
});

test('wrap follows parentField', () => {
  const rows = [{ id: 1 }, { id: 2, up: 1 }, { id: 3 }];
  expect(ids(wrap({ parentField: 'up', operations: [(roots) => roots.toReversed()] })(rows))).toBe(
    '3 1 2',
  );
});

test('data in a field named children is never lost', () => {
  const people = [
    { id: 1, children: 0 },
    { id: 2, children: ['Ann'] },
  ];
  expect(wrap({ operations: [] })(people)).toEqual(people);

  const staff = [...people, { id: 3, parent: 1 }];
  expect(() => wrap({ operations: [] })(staff)).toThrow(/Row 1.*childrenField/);
  expect(wrap({ operations: [], childrenField: 'sub' })(staff)[0].children).toBe(0);
});

test('unpack refuses a row that contains itself', () => {
  const row = { id: 'a', children: [] };
  row.children.push(row);
  expect(() => unpack()([row])).toThrow('Row a is among its own descendants');
});

test('moveRows refuses an operation that drops rows', () => {
  expect(() => moveRows({ operation: (rows) => rows.slice(1) })(tree('a b'))).toThrow(
    'turned 2 into 1',
  );
});

const wide = (length) =>
  Array.from({ length }, (_, id) => ({ id, open: true, ...(id > 0 && { parent: 0 }) }));

test.each([
  ['a chain 100,000 deep', () => chain(100_000)],
  ['200,000 children of one row', () => wide(200_000)],
])('every function works on %s', (_, makeRows) => {
  const rows = makeRows();
  const { length } = rows;
  expect([
    fixOrder()(rows.toReversed()).length,
    filter({ fieldName: 'open' })(rows).length,
    search({ operation: (all) => all.slice() })(rows).length,
    wrap({ operations: [] })(rows).length,
    moveRows({ operation: (all) => all.reverse() })(rows).length,
    getChildren({ index: 0 })(rows).length + 1,
  ]).toEqual(Array(6).fill(length));
  expect(getLevel({ index: length - 1 })(rows)).toBe(rows.at(-1).parent + 1);
});
