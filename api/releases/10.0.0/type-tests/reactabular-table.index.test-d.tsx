import { expectTypeOf } from 'expect-type';
import { createRef } from 'react';
import * as Table from 'reactabular-table';

interface City {
  id: number;
  name: string;
}
declare const rows: readonly City[];
declare const columns: Table.Column<City>[];

export const table = (
  <Table.Provider columns={columns} className="a" renderers={{ body: { row: 'div' } }}>
    <Table.Header headerRows={[columns]} ref={createRef<Table.SectionHandle>()} />
    <Table.Body
      rows={rows}
      rowKey="id"
      onRow={(row) => {
        expectTypeOf(row).toEqualTypeOf<City>();
        return { className: row.name };
      }}
    />
    <Table.Body rows={rows} rowKey={({ rowData }) => rowData.id} />
    {/* @ts-expect-error A misspelled key. */}
    <Table.Body rows={rows} rowKey="di" />
    <Table.Footer />
  </Table.Provider>
);
