import { expectTypeOf } from 'expect-type';
import type { Column } from 'reactabular-table';
import { compose } from 'rowpipe';
import * as select from 'selectabular';

interface City {
  id: number;
  population: number;
}
declare const rows: City[];
const selection = select.emptySelection;

expectTypeOf(select.all(rows)[0]!.selected).toBeBoolean();
expectTypeOf(
  compose(
    select.rows((city: City) => city.id === 1),
    select.none<City>,
  )(rows).selectedRows[0]!.id,
).toBeNumber();
expectTypeOf(select.selectedRows({ selection })(rows)).toEqualTypeOf<City[]>();
expectTypeOf(select.selectionState({ selection, rows }).of(1)).toEqualTypeOf<boolean | 'mixed'>();

export const column: Column<City> = select.checkboxColumn({
  selection,
  rows,
  onChange: (next) => expectTypeOf(next).toEqualTypeOf<select.RowSelection>(),
  isSelectable: (city) => city.population > 0,
});
// @ts-expect-error The id is required.
select.toggleRow({ selection, rows });
