import { expectTypeOf } from 'expect-type';
import orderBy from 'lodash/orderBy';
import * as sort from 'sortabular';

interface City {
  name: string;
}
declare const rows: City[];
let sortingColumns: sort.SortingColumns = {};

const getSortingColumns = () => sortingColumns;
const sortable = sort.sort({
  getSortingColumns,
  onSort: (selectedColumn) => (sortingColumns = sort.byColumn({ sortingColumns, selectedColumn })),
  strategy: sort.strategies.byProperty,
});
const columns: sort.Column<City>[] = [
  {
    property: 'name',
    header: {
      transforms: [sortable, sort.reset({ getSortingColumns })],
      formatters: [sort.header({ sortable, getSortingColumns }), sort.order({ getSortingColumns })],
    },
  },
];

expectTypeOf(sort.sorter({ columns, sortingColumns })(rows)).toEqualTypeOf<City[]>();
expectTypeOf(sort.sorter({ columns, sort: orderBy })(rows)).toEqualTypeOf<City[]>();
// @ts-expect-error A misspelled property.
sort.sorter<City>({ columns: [{ property: 'nmae' }] });
// @ts-expect-error Not a place for blanks.
sort.sorter({ columns, blanks: 'top' });

export const plainHeader = <th {...sortable('Name', { property: 'name' })}>Name</th>;

export const tuned: sort.Column<City>[] = [
  { property: 'name', sort: (a: string, b: string) => a.length - b.length },
  { sort: { compare: (_a, _b, rowA) => rowA.name.length, descendingFirst: true } },
  // @ts-expect-error Not an order of text.
  { property: 'name', sort: { text: 'natural' } },
];
sort.sort({
  getSortingColumns,
  onChange: (next) => (sortingColumns = next),
  multi: (event) => event.ctrlKey,
});
expectTypeOf(sort.pinRows({ top: [1], bottom: (city: City) => !city.name })(rows)).toEqualTypeOf<
  City[]
>();
