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
