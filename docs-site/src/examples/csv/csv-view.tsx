import type { CsvTable } from 'csvtabular';
import { formatValue } from 'edittabular';
import { Pagination } from 'pagetabular';
import { useMemo, type ReactElement } from 'react';
import { useTable } from 'reactabular-hooks';
import * as Table from 'reactabular-table';
import { SearchBox } from '../../parts/search-box';
import { download } from './pipeline';

export function CsvView({ name, table: file }: { name: string; table: CsvTable }): ReactElement {
  const columns = useMemo(
    () =>
      file.columns.map((column) => ({
        ...column,
        cell: { formatters: [formatValue({ column })] },
      })),
    [file],
  );
  const table = useTable({ rows: file.rows, columns, idField: '#', defaultState: { perPage: 10 } });
  return (
    <>
      <div className="toolbar">
        <SearchBox label="Search" value={table.state.search.all ?? ''} onChange={table.setSearch} />
        <button onClick={() => download(name, columns, table.foundRows)}>Export CSV</button>
      </div>
      <div className="table-frame">
        <Table.Provider columns={table.columns} aria-label={name}>
          <Table.Header />
          <Table.Body rows={table.rows} rowKey="#" />
        </Table.Provider>
      </div>
      <Pagination {...table.pagination} />
    </>
  );
}
