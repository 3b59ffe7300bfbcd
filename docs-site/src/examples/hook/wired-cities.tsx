import { Pagination } from 'pagetabular';
import type { ReactElement } from 'react';
import { Colgroup, VisibilityToggles } from 'reactabular-columns';
import * as Table from 'reactabular-table';
import type { City } from '../../data/cities';
import { CityCount } from '../../parts/city-count';
import { formatCount } from '../../parts/format-count';
import { Switch } from '../../parts/options';
import { SearchBox } from '../../parts/search-box';
import { useCityTable } from './pipeline';

export function WiredCities({ cities }: { cities: City[] }): ReactElement {
  const table = useCityTable(cities);
  const { state, selectedCount } = table;

  return (
    <>
      <div className="toolbar">
        <SearchBox
          label="Search cities"
          value={state.search.all ?? ''}
          onChange={table.setSearch}
        />
        <CityCount
          count={table.foundRows.length}
          suffix={selectedCount > 0 ? `, ${formatCount(selectedCount)} selected` : ''}
        />
        <button onClick={table.reset}>Reset</button>
      </div>
      <div className="toolbar">
        <VisibilityToggles
          columns={table.allColumns}
          onToggleColumn={({ id, visible }) => table.setColumnVisible(id!, visible)}
        />
        <Switch
          label="Group by country"
          value={state.groupBy.length > 0}
          onChange={(isOn) => table.setGroupBy(isOn ? ['country'] : [])}
        />
      </div>
      <div className="table-frame">
        <Table.Provider columns={table.columns} className="sticky-header" aria-label="Cities">
          <Colgroup columns={table.columns} />
          <Table.Header headerRows={table.headerRows} />
          <Table.Body rows={table.rows} rowKey="id" />
        </Table.Provider>
        {table.rows.length === 0 && <p className="placeholder">Nothing matches.</p>}
      </div>
      <Pagination {...table.pagination} perPageOptions={[12, 25, 100]} />
    </>
  );
}
