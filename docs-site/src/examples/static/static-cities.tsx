import { Pagination } from 'pagetabular';
import { useState, type ReactElement } from 'react';
import * as Table from 'reactabular-table';
import { formatCount } from '../../parts/format-count';
import { LoadError } from '../../parts/load-error';
import { SearchBox } from '../../parts/search-box';
import { useCityTable } from './pipeline';

export function StaticCities(): ReactElement {
  const [fetched, setFetched] = useState({ files: 0, bytes: 0 });
  const table = useCityTable((file) =>
    setFetched(({ files, bytes }) => ({ files: files + 1, bytes: bytes + file.bytes })),
  );
  const { rows, total, isLoading, error } = table;

  return (
    <>
      <div className="toolbar">
        <SearchBox
          label="Search the cities"
          value={String(table.state.where.$ngram ?? '')}
          onChange={(text) => table.setWhere(text ? { $ngram: text } : {})}
        />
        <span role="status" className={isLoading ? 'working' : undefined}>
          {`Fetched ${formatCount(Math.round(fetched.bytes / 1000))} kB in ${formatCount(fetched.files)} files, before gzip`}
        </span>
      </div>
      <LoadError error={error} reload={table.reload} />
      <div className="table-frame">
        <Table.Provider columns={table.columns} aria-label="Cities" aria-busy={isLoading}>
          <Table.Header />
          <Table.Body rows={rows} rowKey="id" />
        </Table.Provider>
        {total === 0 && <p className="placeholder">Nothing matches.</p>}
      </div>
      <Pagination {...table.pagination} />
    </>
  );
}
