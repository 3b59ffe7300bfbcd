import { List } from 'immutable';
import orderBy from 'lodash/orderBy';
import * as originalSearch from 'original-searchtabular';
import * as originalSelect from 'original-selectabular';
import * as originalResolve from 'original-table-resolver';
import * as originalTree from 'original-treetabular';
import * as search from 'searchtabular';
import * as select from 'selectabular';
import { sorter } from 'sortabular';
import * as resolve from 'table-resolver';
import * as tree from 'treetabular';

const originals = {
  search: originalSearch,
  select: originalSelect,
  resolve: originalResolve,
  tree: originalTree,
};
const ours = { search, select, resolve, tree };

const makeRows = () => [
  { id: 1, a: 'oak', _index: 0, showingChildren: false },
  { id: 2, a: 'elm', _index: 1, parent: 1 },
];
const columns = [{ property: 'a' }];
const query = { all: 'el' };
const isFirst = ({ id }) => id === 1;
const kindAndItems = (list) => [List.isList(list), [...list]];

describe('an Immutable.List', () => {
  test.each([
    ['multipleColumns', ({ search }) => search.multipleColumns({ columns, query })],
    ['singleColumn', ({ search }) => search.singleColumn({ columns, query: 'el' })],
    [
      'highlighter',
      ({ search }) => search.highlighter({ columns, query, matches: search.matches }),
    ],
    ['resolve', ({ resolve }) => resolve.resolve({ columns, method: resolve.nested })],
    ['tree.filter', ({ tree }) => tree.filter({ fieldName: 'showingChildren' })],
    ['tree.fixOrder', ({ tree }) => tree.fixOrder()],
    ['tree.expandAll', ({ tree }) => tree.expandAll()],
    ['tree.collapseAll', ({ tree }) => tree.collapseAll()],
    ['select.all', ({ select }) => select.all],
    ['select.none', ({ select }) => select.none],
    ['select.toggle', ({ select }) => select.toggle(isFirst)],
    [
      'select.rows',
      ({ select }) =>
        (rows) =>
          select.rows(isFirst)(rows).selectedRows,
    ],
  ])('of rows goes through %s as an array does, and is still a List', (_, make) => {
    const expected = make(ours)(makeRows());
    expect(kindAndItems(make(ours)(List(makeRows())))).toEqual([true, expected]);
    expect(List.isList(make(originals)(List(makeRows())))).toBe(true);
  });

  test('of rows is resolved', () => {
    const columns = [{ property: 'a.0' }];
    const resolved = resolve.resolve({ columns, method: resolve.nested })(List(makeRows()));
    expect(resolved.map((row) => row['a.0']).toArray()).toEqual(['o', 'e']);
  });

  test.each([
    ['tree.pack', tree.pack()],
    ['tree.unpack', tree.unpack()],
    ['tree.wrap', tree.wrap({ operations: [] })],
    ['tree.search', tree.search({ operation: search.multipleColumns({ columns, query }) })],
  ])('loses no row in %s', (_, transform) => {
    expect(transform(List(makeRows()))).toEqual(transform(makeRows()));
  });

  test.each([undefined, orderBy])('of columns is sorted by (%#)', (sort) => {
    const sortingColumns = { 0: { direction: 'asc', position: 0 } };
    const sorted = sorter({ columns: List(columns), sortingColumns, sort })(makeRows());
    expect(sorted.map(({ a }) => a)).toEqual(['elm', 'oak']);
  });

  test('of rows is sorted', () => {
    const sortingColumns = { 0: { direction: 'asc', position: 0 } };
    const sorted = sorter({ columns, sortingColumns })(List(makeRows()));
    expect(kindAndItems(sorted)).toEqual([true, makeRows().reverse()]);
  });

  test.each([
    ['multipleColumns', (columns) => search.multipleColumns({ columns, query })(makeRows())],
    [
      'highlighter',
      (columns) => search.highlighter({ columns, query, matches: search.matches })(makeRows()),
    ],
    ['resolve', (columns) => resolve.resolve({ columns, method: resolve.nested })(makeRows())],
    ['columnChildren', (columns) => resolve.columnChildren({ columns })],
    ['headerRows', (columns) => resolve.headerRows({ columns })],
    ['countRowSpan', resolve.countRowSpan],
  ])('of columns is read by %s', (_, run) => {
    const nested = (toList) => toList([...columns, { children: toList([{ property: 'id' }]) }]);
    expect(run(nested(List))).toEqual(run(nested(Array.from)));
  });
});

test.each([undefined, null, false, 0, '', {}])(
  '%j in place of rows that are loading is read as the originals read it',
  (placeholder) => {
    const run = ({ tree }) =>
      [tree.pack(), tree.unpack(), tree.wrap({ operations: [] }), tree.fixOrder()].map(
        (transform) => transform(placeholder),
      );
    expect(run(ours)).toEqual(run(originals));
  },
);
