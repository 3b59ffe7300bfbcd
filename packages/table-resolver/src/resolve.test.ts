import { byFunction, nested, resolve } from 'table-resolver';

test('fields that no column shows survive', () => {
  const rows = [{ id: 1, name: { first: 'Ines' }, secret: true }];
  expect(resolve({ columns: [{ property: 'name.first' }], method: nested })(rows)).toEqual([
    { ...rows[0], _index: 0, 'name.first': 'Ines' },
  ]);
});

test('rows that have not loaded give none', () => {
  expect(resolve({ columns: [] })()).toEqual([]);
});

test('a path reads own fields only, whatever their names', () => {
  const method = nested({ column: { property: 'a.constructor' } });
  expect(method({ a: {} })).toEqual({ a: {} });
  expect(method({ a: { constructor: 0 } })['a.constructor']).toBe(0);
});

test('byFunction names a resolver that is no function', () => {
  expect(() =>
    byFunction('cell.resolve')({ column: { property: 'a', cell: { resolve: 3 } } }),
  ).toThrow('byFunction: Invalid column.cell.resolve. It takes a function, not 3.');
});
