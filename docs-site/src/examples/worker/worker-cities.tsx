import { useEffect, useRef, type ReactElement } from 'react';
import * as Table from 'reactabular-table';
import * as Virtual from 'reactabular-virtual';
import { formatCount } from '../../parts/format-count';
import { LoadError } from '../../parts/load-error';
import { SearchBox } from '../../parts/search-box';
import { useCityTable } from './pipeline';

export function WorkerCities(): ReactElement {
  const table = useCityTable();
  const { rows, total, isLoading, error } = table;
  const { search, sort } = table.state;

  const body = useRef<Virtual.BodyHandle>(null);
  useEffect(() => body.current?.scrollToRow(0), [search, sort]);

  return (
    <>
      <div className="toolbar">
        <SearchBox
          label="Search a million rows"
          value={search.all ?? ''}
          onChange={table.setSearch}
        />
        <span role="status" className={isLoading ? 'working' : undefined}>
          {isLoading
            ? 'Working…'
            : `${formatCount(rows.length)} of ${formatCount(total ?? 0)} loaded`}
        </span>
      </div>
      <LoadError error={error} reload={table.reload} />
      <div className="table-frame scrolling" role="region" aria-label="Cities" tabIndex={0}>
        <Table.Provider columns={table.columns} aria-busy={isLoading}>
          <Table.Header />
          <Virtual.Body
            ref={body}
            rows={rows}
            rowKey="id"
            rowHeight={38}
            total={total}
            onEndReached={table.loadMore}
          />
        </Table.Provider>
        {total === 0 && <p className="placeholder">Nothing matches.</p>}
      </div>
    </>
  );
}
