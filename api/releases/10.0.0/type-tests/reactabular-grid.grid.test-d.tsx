import { expectTypeOf } from 'expect-type';
import { NumberRangeFilter } from 'filtertabular';
import { Grid, type EditorProps, type GridColumn } from 'reactabular-grid';

interface City {
  id: number;
  name: string;
}
declare const rows: City[];
declare const setRows: (rows: City[]) => void;
declare function Stars(props: EditorProps<number>): null;

const columns: GridColumn<City>[] = [
  { property: 'id', editor: Stars, filter: NumberRangeFilter, editable: (city) => city.id > 0 },
];

export const grids = [
  <Grid
    key={0}
    columns={columns}
    rows={rows}
    onRowsChange={setRows}
    onUpdateRows={(changed) => expectTypeOf(changed).toEqualTypeOf<City[]>()}
  />,
  // @ts-expect-error A misspelled property.
  <Grid key={1} columns={[{ property: 'nmae' }]} rows={rows} />,
  // @ts-expect-error A misspelled label.
  <Grid key={2} columns={columns} rows={rows} i18n={{ serach: 'Suchen' }} />,
];
