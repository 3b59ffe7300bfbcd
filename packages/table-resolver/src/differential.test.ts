import { deepFreeze } from '@test/deep-freeze';
import fc from 'fast-check';
import cloneDeep from 'lodash/cloneDeep';
import * as original from 'original-table-resolver';
import { compose } from 'redux';
import * as ours from 'table-resolver';

const value = fc.constantFrom(0, 7, '', 'oak', false, null, undefined);
const row = fc.record(
  {
    a: value,
    n: fc.oneof(
      value,
      fc.record({ f: value, list: fc.array(value) }, { requiredKeys: [], noNullPrototype: true }),
    ),
    'n.f': value,
    _index: fc.nat(3),
  },
  { requiredKeys: [], noNullPrototype: true },
);
const describeCell = (cell, { property, rowData }) => `${cell}/${property}/${rowData._index}`;
const flatColumns = fc.array(
  fc.record(
    {
      property: fc.constantFrom('a', 'n.f', 'n.list[0]', 'n.list.1', 'missing', 'a.b.c'),
      cell: fc.constantFrom({}, { resolve: describeCell }, { resolve: () => 0 }),
    },
    { requiredKeys: [] },
  ),
  { maxLength: 4 },
);
const methods = [
  () => undefined,
  (lib) => lib.nested,
  (lib) => lib.byFunction('cell.resolve'),
  (lib) => (extra) => compose(lib.byFunction('cell.resolve')(extra), lib.nested(extra)),
];

test('resolve, with each method', () => {
  fc.assert(
    fc.property(
      fc.array(row),
      flatColumns,
      fc.constantFrom(...methods),
      fc.constantFrom(undefined, 'at'),
      (rows, columns, methodOf, indexKey) => {
        const run = (lib, input) =>
          lib.resolve({ columns, indexKey, method: methodOf(lib) })(input);
        expect(run(ours, deepFreeze(rows))).toStrictEqual(run(original, cloneDeep(rows)));
      },
    ),
  );
});

test('nested, with a function as the property', () => {
  const column = { property: (data) => data.a };
  fc.assert(
    fc.property(row, (data) => {
      expect(ours.nested({ column })(deepFreeze(data))).toEqual(
        original.nested({ column })({ ...data }),
      );
    }),
  );
});

const { nestedColumns } = fc.letrec((tie) => ({
  nestedColumns: fc.array(tie('column'), { maxLength: 3 }),
  column: fc.record(
    {
      property: fc.string({ maxLength: 2 }),
      props: fc.constantFrom({ className: 'a' }, { colSpan: 9 }, { rowSpan: 9 }),
      children: fc.oneof({ maxDepth: 3 }, fc.constant([]), tie('nestedColumns')),
    },
    { requiredKeys: ['property'], noNullPrototype: true },
  ),
}));

test('columnChildren, headerRows and countRowSpan', () => {
  fc.assert(
    fc.property(nestedColumns, (columns) => {
      deepFreeze(columns);
      expect(ours.columnChildren({ columns })).toEqual(original.columnChildren({ columns }));
      expect(ours.headerRows({ columns })).toEqual(original.headerRows({ columns }));
      expect(ours.countRowSpan(columns)).toBe(original.countRowSpan(columns));
    }),
  );
});

test.each(['resolve', 'columnChildren', 'headerRows'])('%s throws without columns', (name) => {
  expect(() => original[name]({})).toThrow();
  expect(() => ours[name]({})).toThrow(`${name}: Missing columns. It takes an array.`);
});
