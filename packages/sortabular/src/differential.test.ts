import { deepFreeze } from '@test/deep-freeze';
import fc from 'fast-check';
import cloneDeep from 'lodash/cloneDeep';
import orderBy from 'lodash/orderBy';
import * as original from 'original-sortabular';
import * as ours from 'sortabular';

const cycles = ['byColumn', 'byColumns', 'byColumnsPrioritizeLastSorted'];
const orders = fc.constantFrom(
  undefined,
  { FIRST: 'desc', desc: 'asc', asc: 'desc' },
  { FIRST: 'desc', desc: '' },
);
const states = (keys) =>
  fc
    .tuple(fc.shuffledSubarray(keys), fc.infiniteStream(fc.constantFrom('asc', 'desc')))
    .map(([chosen, directions]) =>
      Object.fromEntries(
        chosen.map((key, position) => [key, { direction: directions.next().value, position }]),
      ),
    );

test('any run of clicks gives the same states', () => {
  const click = fc.tuple(fc.constantFrom(...cycles), fc.constantFrom(0, 1, 2, 'a', -1, undefined));
  fc.assert(
    fc.property(
      fc.constantFrom(undefined, null, {}, []),
      fc.array(click, { size: 'medium' }),
      orders,
      (start, clicks, sortingOrder) => {
        let sortingColumns = start;
        for (const [name, selectedColumn] of clicks) {
          const options = { sortingColumns, selectedColumn, sortingOrder };
          const expected = original[name](cloneDeep(options));
          sortingColumns = ours[name](deepFreeze(options));
          expect(sortingColumns).toEqual(expected);
        }
      },
    ),
  );
});

test.each([
  ['byIndex', [0, 1, 2, 9]],
  ['byProperty', ['a', 'b', 'gone']],
])('sorter with orderBy and %s', (strategy, keys) => {
  const value = fc.constantFrom('a', 'B', 'b', '', 0, 2, 10, null, undefined, true, new Date(5));
  const rows = fc.array(
    fc.record({ a: value, b: value, _b: value }, { requiredKeys: [], noNullPrototype: true }),
  );
  const columns = [{ property: 'a' }, { property: 'b' }, {}];
  fc.assert(
    fc.property(rows, fc.option(states(keys)), (rows, sortingColumns) => {
      deepFreeze([rows, sortingColumns]);
      const run = (lib) =>
        lib
          .sorter({ columns, sortingColumns, sort: orderBy, strategy: lib.strategies[strategy] })(
            rows,
          )
          .map((row) => rows.indexOf(row));
      expect(run(ours)).toEqual(run(original));
    }),
  );
});

test('sort and reset give the same classes and calls', () => {
  fc.assert(
    fc.property(states([0, 1, 2]), fc.nat(3), (state, columnIndex) => {
      function run(lib, sortingColumns) {
        const log = jest.fn();
        const options = { getSortingColumns: () => sortingColumns, onSort: log, onReset: log };
        const { className, id, onClick } = lib.sort(options)(
          '',
          { columnIndex },
          { className: 'own', id: 'a' },
        );
        onClick();
        lib.reset(options)('', { columnIndex }).onDoubleClick();
        return [className, id, log.mock.calls];
      }
      expect(run(ours, deepFreeze(state))).toEqual(run(original, cloneDeep(state)));
    }),
  );
});

test('missing options throw at the same call', () => {
  for (const lib of [original, ours]) {
    const sortRows = lib.sorter({ sort: orderBy });
    expect(() => sortRows([])).toThrow(/Missing "?columns/);
    expect(() => lib.header({})).toThrow('Missing getSortingColumns');
    expect(() => lib.order({})).toThrow('Missing getSortingColumns');
    expect(() => lib.reset()).toThrow();
    expect(lib.sort()('', { columnIndex: 0 }).className).toBe('sort sort-none');
  }
});

test.each([undefined, null])('sorter with orderBy, on rows that are %p', (rows) => {
  for (const sortingColumns of [null, {}, { 0: { direction: 'asc', position: 0 } }]) {
    const run = (lib) =>
      lib.sorter({ columns: [{ property: 'a' }], sortingColumns, sort: orderBy })(rows);
    expect(run(ours)).toEqual(run(original));
  }
});
