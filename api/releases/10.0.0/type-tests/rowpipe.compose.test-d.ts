import { expectTypeOf } from 'expect-type';
import { compose as reduxCompose } from 'redux';
import { compose, edit, resolve, search, sort, Table, tree, type Column } from 'rowpipe';

interface City {
  id: number;
  name: string;
  place: { country: string };
}
declare const rows: readonly City[];
declare const columns: Column<City>[];
const query = { all: 'a' };
const find = search.multipleColumns({ columns, query });

// Row survives, whichever step comes first, and past redux's limit of four steps.
expectTypeOf(compose(sort.sorter({ columns }), find)(rows)).toEqualTypeOf<City[]>();
expectTypeOf(compose(tree.fixOrder(), tree.filter({ fieldName: 'a' }))(rows)).toEqualTypeOf<
  City[]
>();
expectTypeOf(
  compose(
    tree.fixOrder(),
    tree.filter({ fieldName: 'open' }),
    sort.sorter({ columns }),
    tree.search({ operation: search.multipleColumns({ columns, query }) }),
    search.singleColumn({ columns, query: 'a' }),
    tree.fixOrder(),
  )(rows),
).toEqualTypeOf<City[]>();

// Added fields add up, and so do those that the columns do not know.
const [first] = compose(
  search.highlighter({ columns, query, matches: search.matches }),
  tree.wrap({ operations: [sort.sorter({ columns })] }),
  tree.expandAll(),
  resolve.resolve({ columns, method: resolve.nested }),
)(rows as (City & { extra: boolean })[]);
expectTypeOf(first!.name).toEqualTypeOf<string>();
expectTypeOf(first!.extra).toEqualTypeOf<boolean>();
expectTypeOf(first!._index).toEqualTypeOf<number>();
expectTypeOf(first!.showingChildren).toEqualTypeOf<boolean>();
expectTypeOf(first!._isParent).toEqualTypeOf<true | undefined>();
expectTypeOf(first!._highlights).toBeObject();

// The user's own steps: generic, plain, and one that changes the type.
const firstTen = <Row>(all: readonly Row[]) => all.slice(0, 10);
const named = (all: City[]) => all.filter((city) => city.name);
const toNames = (all: readonly City[]) => all.map((city) => city.name);
expectTypeOf(compose(firstTen, named, find)(rows)).toEqualTypeOf<City[]>();
expectTypeOf(compose(firstTen, toNames, find)(rows)).toEqualTypeOf<string[]>();

// A pipeline is a step.
expectTypeOf(compose(firstTen, compose(tree.fixOrder(), find))(rows)).toEqualTypeOf<City[]>();

// Columns that were declared with no type say nothing about the row.
const loose = [{ property: 'name' }];
expectTypeOf(
  compose(sort.sorter({ columns: loose }), search.multipleColumns({ columns: loose, query }))(rows),
).toEqualTypeOf<City[]>();

// @ts-expect-error These are not the rows of the columns.
compose(firstTen, find)([{ title: 'x' }]);
// @ts-expect-error The search is handed names.
compose(find, toNames)(rows);

// Other functions compose as in redux.
expectTypeOf(compose(Math.round, (text: string) => text.length)('a')).toEqualTypeOf<number>();
resolve.resolve({
  columns,
  method: (extra) => compose(resolve.byFunction('cell.resolve')(extra), resolve.nested(extra)),
});

// Row also survives redux's own typings.
expectTypeOf(
  reduxCompose(sort.sorter({ columns }), search.multipleColumns({ columns, query }))(rows),
).toEqualTypeOf<City[]>();
expectTypeOf(
  reduxCompose(
    tree.filter({ fieldName: 'open' }),
    tree.wrap({ operations: [sort.sorter({ columns })] }),
    tree.search({ operation: search.multipleColumns({ columns, query }) }),
  )(rows)[0]!.name,
).toEqualTypeOf<string>();

// Columns that were wired up with a spread still say what the row is.
const editable = edit.edit<City>({ isEditing: () => false, onActivate() {}, onValue() {} });
const wired = columns.map((column) => ({
  ...column,
  header: { ...column.header, transforms: [sort.sort()] },
  cell: { ...column.cell, transforms: [editable(edit.input())] },
}));
expectTypeOf(sort.sorter({ columns: wired })(rows)).toEqualTypeOf<City[]>();
Table.Provider({ columns: wired });
