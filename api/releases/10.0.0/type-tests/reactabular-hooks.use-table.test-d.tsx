import { expectTypeOf } from 'expect-type';
import { Pagination } from 'pagetabular';
import * as Table from 'reactabular-table';
import { httpSource } from 'sourcetabular';
import { useTable } from 'reactabular-hooks';

interface City {
  id: number;
  name: string;
}
declare const rows: City[];

export function Cities() {
  const table = useTable({
    rows,
    columns: [{ property: 'name', cell: { formatters: [(_, { rowData }) => rowData.name] } }],
    isSelectable: (city) => city.id > 0,
  });
  expectTypeOf(table.rows).toEqualTypeOf<City[]>();
  expectTypeOf(
    useTable({ source: httpSource<City>({ url: '/' }), columns: [] }).rows,
  ).toEqualTypeOf<City[]>();

  // @ts-expect-error A misspelled property.
  useTable({ rows, columns: [{ property: 'nmae' }] });
  // @ts-expect-error A slice that does not exist.
  useTable({ rows, columns: [], defaultState: { pageSize: 5 } });

  return (
    <Table.Provider columns={table.columns}>
      <Table.Header headerRows={table.headerRows} />
      <Table.Body rows={table.rows} rowKey="id" />
      <Pagination {...table.pagination} />
    </Table.Provider>
  );
}
