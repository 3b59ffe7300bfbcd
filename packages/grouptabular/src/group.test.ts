import { deepFreeze } from '@test/deep-freeze';
import fc from 'fast-check';
import { group, isGroupRow } from 'grouptabular';
import { sorter } from 'sortabular/rows';
import * as tree from 'treetabular';

const rows = deepFreeze([
  { id: 1, land: 'FI', town: 'Oulu', n: 1 },
  { id: 2, land: 'SE', town: 'Umeå', n: 20 },
  { id: 3, land: 'FI', town: 'Vaasa', n: 2 },
]);

test('a group row carries its value and aggregates, and a leaf its parent', () => {
  const [finland, oulu] = group({ by: ['land'], aggregates: { n: 'sum' }, expanded: true })(rows);
  expect(finland).toStrictEqual({
    id: 'group/land="FI"',
    land: 'FI',
    n: 3,
    showingChildren: true,
    _group: { property: 'land', value: 'FI', count: 2, depth: 0 },
  });
  expect(oulu).toEqual({ ...rows[0], parent: finland.id });
});

test('agrees with a plain model, on any number of levels', () => {
  const key = fc.constantFrom(0, '0', false, 'a', 'a"/b="a', '__proto__', null, '', undefined);
  const data = fc
    .array(fc.record({ a: key, b: key, c: key, n: fc.option(fc.nat(9)) }))
    .map((all) => all.map((row, id) => ({ id, ...row })));
  const keyOf = (value) => (value == null || value === '' ? null : value);

  fc.assert(
    fc.property(
      data,
      fc.shuffledSubarray(['a', 'b', 'c'], { minLength: 1 }),
      fc.func(fc.boolean()),
      (rows, by, isOpen) => {
        const options = { by, aggregates: { n: 'mean' } };
        const whole = group({ ...options, expanded: true })(deepFreeze(rows));

        const model = (members, depth) =>
          depth === by.length
            ? members
            : [...new Set(members.map((row) => keyOf(row[by[depth]])))].flatMap((value) => {
                const own = members.filter((row) => keyOf(row[by[depth]]) === value);
                const numbers = own.map(({ n }) => n).filter((n) => n !== null);
                const n = numbers.length ? numbers.reduce((x, y) => x + y) / numbers.length : null;
                return [
                  { n, _group: { property: by[depth], value, count: own.length, depth } },
                  ...model(own, depth + 1),
                ];
              });
        expect(whole).toMatchObject(model(rows, 0));
        expect(new Set(whole.map(({ id }) => id)).size).toBe(whole.length);
        expect(tree.fixOrder()(whole)).toEqual(whole);

        const closed = whole
          .filter((row) => isGroupRow(row) && !isOpen(row.id))
          .map(({ id }) => id);
        const expanded = new Set(whole.map(({ id }) => id).filter((id) => !closed.includes(id)));
        expect(group({ ...options, expanded })(rows)).toEqual(
          tree.filter({ fieldName: 'showingChildren' })(tree.collapse({ ids: closed })(whole)),
        );
      },
    ),
  );
});

test('groups by a function, a named function, a path or a date', () => {
  const values = (by, input = rows) => group({ by: [by] })(input).map(({ _group }) => _group.value);
  expect(values((row) => row.n > 9)).toEqual([false, true]);
  expect(group({ by: [{ property: 'size', value: (row) => row.n > 9 }] })(rows)[1].size).toBe(true);
  expect(values('a.b', [{ a: { b: 1 } }, { 'a.b': 1 }])).toEqual([1]);
  expect(
    values('at', [{ at: new Date(1) }, { at: new Date(1) }, { at: new Date(2) }]),
  ).toHaveLength(2);
});

test('a closed group copies no rows', () => {
  const ownKeys = jest.fn(Reflect.ownKeys);
  const watched = rows.map((row) => new Proxy({ ...row }, { ownKeys }));
  group({ by: ['land'], aggregates: { n: 'sum' }, expanded: ['group/land="SE"'] })(watched);
  expect(new Set(ownKeys.mock.calls.map(([row]) => row.land))).toEqual(new Set(['SE']));
});

test("works with treetabular's functions, and a closed group still has its toggle", () => {
  const options = { by: ['land', 'town'], aggregates: { n: 'sum' } };
  const byN = sorter({
    columns: [{ property: 'n' }],
    sortingColumns: { 0: { direction: 'desc', position: 0 } },
  });
  const sorted = tree.wrap({ operations: [byN], deep: true })(
    group({ ...options, expanded: true })(rows),
  );
  expect(sorted.map(({ n }) => n)).toEqual([20, 20, 20, 3, 2, 2, 1, 1]);
  expect(tree.getLevel({ index: 2 })(sorted)).toBe(2);

  const closed = group(options)(rows);
  const toggle = tree.toggleChildren({
    getRows: () => closed,
    getShowingChildren: () => false,
    toggleShowingChildren() {},
  });
  expect(tree.hasChildren({ index: 0 })(closed)).toBe(true);
  expect(toggle('FI', { rowData: closed[0] }).props.className).toBe('has-children');
});

test('follows idField and parentField, and gives the same array with no levels', () => {
  const [head, leaf] = group({ by: ['a'], idField: 'key', parentField: 'up', expanded: true })([
    { parent: 'kept' },
  ]);
  expect(leaf).toEqual({ parent: 'kept', up: head.key });
  expect(group({ by: [] })(rows)).toBe(rows);
});

test('groups a million rows', () => {
  const many = Array.from({ length: 1_000_000 }, (_, id) => ({ id, n: id }));
  const result = group({ by: [() => 'all'], aggregates: { n: 'max' }, expanded: true })(many);
  expect([result.length, result[0].n]).toEqual([1_000_001, 999_999]);
});

test('mistakes are named', () => {
  expect(() => group({ by: 'land' })).toThrow('group: Invalid by. It takes an array');
  expect(() => group({ by: [null] })).toThrow('Missing by[0]');
  expect(() => group({ by: ['land'], aggregates: { id: 'count' } })).toThrow('_group.count');
  expect(() => group({ by: ['land'], expanded: 'all' })).toThrow('Invalid expanded');
});
