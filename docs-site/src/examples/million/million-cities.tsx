import { useEffect, useMemo, useRef, type ReactElement } from 'react';
import * as Table from 'reactabular-table';
import * as Virtual from 'reactabular-virtual';
import { highlighter, highlightCell, matches } from 'searchtabular';
import { sort } from 'sortabular';
import type { City } from '../../data/cities';
import { multiplyCities } from '../../data/multiply-cities';
import { withHeaders } from '../../parts/columns';
import { formatCount } from '../../parts/format-count';
import { Switch } from '../../parts/options';
import { SearchBox } from '../../parts/search-box';
import { useView } from '../../parts/use-view';
import { columns, find, searchFor, type View } from './pipeline';
import { runTimed } from './stopwatch';

/** Highlights each row as it is drawn, since no step of the pipeline knows which rows are in view. */
function withHighlights(text: string): Table.Column<City>[] {
  const highlight = highlighter({ ...searchFor(text), matches });
  const format = (value: unknown, extra: Table.CellExtra<City>) =>
    highlightCell(value, { ...extra, rowData: highlight([extra.rowData])[0] });
  return columns.map((column) =>
    column.searchable === false ? column : { ...column, cell: { formatters: [format] } },
  );
}

export function MillionCities({ cities }: { cities: City[] }): ReactElement {
  const all = useMemo(() => multiplyCities(cities), [cities]);
  const { wanted, view, change, isBusy } = useView<View>({
    text: '',
    isLargeOnly: false,
    sortingColumns: {},
    isCached: true,
  });
  const { rows, timings } = useMemo(() => runTimed((timed) => find(view, timed), all), [view, all]);

  const body = useRef<Virtual.BodyHandle>(null);
  useEffect(() => body.current?.scrollToRow(0), [rows]);

  const sortable = sort({
    getSortingColumns: () => wanted.sortingColumns,
    onChange: (sortingColumns) => change({ sortingColumns }),
  });

  return (
    <>
      <div className="toolbar">
        <SearchBox
          label={`Search ${formatCount(all.length)} rows`}
          value={wanted.text}
          onChange={(text) => change({ text })}
        />
      </div>
      <div className="toolbar">
        <Switch
          label="Use the cache"
          value={wanted.isCached}
          onChange={(isCached) => change({ isCached })}
        />
        <Switch
          label="100,000 people or more"
          value={wanted.isLargeOnly}
          onChange={(isLargeOnly) => change({ isLargeOnly })}
        />
        <label className="option">
          Go to row
          <input
            type="number"
            min={1}
            onChange={({ target }) =>
              body.current?.scrollToRow(Number(target.value) - 1, { align: 'start' })
            }
          />
        </label>
      </div>
      <div className="table-frame scrolling" role="region" aria-label="Cities" tabIndex={0}>
        <Table.Provider
          columns={withHeaders(withHighlights(view.text), { transforms: [sortable] })}
          aria-busy={isBusy}
        >
          <Table.Header />
          <Virtual.Body ref={body} rows={rows} rowKey="id" rowHeight={38} />
        </Table.Provider>
        {rows.length === 0 && <p className="placeholder">Nothing matches.</p>}
      </div>
      <dl className="timings">
        {timings.map(({ name, milliseconds, rowCount }) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>
              <strong>{formatCount(Math.round(milliseconds))} ms</strong> {formatCount(rowCount)}{' '}
              rows
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}
