import { useMemo, useState, type ReactElement } from 'react';
import { compose } from 'rowpipe';
import { highlightCell, highlighter, matches } from 'searchtabular';
import { collapseAll, expandAll, toggleChildren } from 'treetabular';
import type { City } from '../../data/cities';
import { toPlaces } from '../../data/places';
import { formatCount } from '../../parts/format-count';
import { keepPage, Pager } from '../../parts/pages';
import { RowTable } from '../../parts/row-table';
import { SearchBox } from '../../parts/search-box';
import { useView } from '../../parts/use-view';
import { columns } from './columns';
import { find } from './pipeline';

export function PlaceTree({ cities }: { cities: City[] }): ReactElement {
  const [places, setPlaces] = useState(() => toPlaces(cities));
  const { view, isBusy, text, setText, sortable, page, setPage } = useView();

  const found = useMemo(() => find(view, places), [view, places]);
  const rows = compose(highlighter({ columns, query: view.query, matches }), keepPage(page))(found);

  function setAllOpen(isOpen: boolean): void {
    setPlaces((isOpen ? expandAll() : collapseAll())(places));
    setPage(1);
  }

  function search(next: string): void {
    // A search opens the tree to show its matches, and clearing it closes the tree again.
    if (!next !== !text) setAllOpen(next !== '');
    setText(next);
  }

  const toggle = toggleChildren({
    getRows: () => places,
    getShowingChildren: ({ rowData }) => rowData.showingChildren,
    toggleShowingChildren(index) {
      const place = places[index]!;
      setPlaces(places.with(index, { ...place, showingChildren: !place.showingChildren }));
    },
  });

  const wired = columns.map((column) => ({
    ...column,
    header: { ...column.header, transforms: [sortable] },
    ...(column.property === 'name' && { cell: { formatters: [highlightCell, toggle] } }),
  }));

  return (
    <>
      <div className="toolbar">
        <SearchBox label="Search places" value={text} onChange={search} />
        <button onClick={() => setAllOpen(true)}>Expand all</button>
        <button onClick={() => setAllOpen(false)}>Collapse all</button>
      </div>
      <RowTable label="Places" columns={wired} rows={rows} isBusy={isBusy} />
      <div className="toolbar">
        <span role="status">
          {formatCount(found.length)} of {formatCount(places.length)} rows shown
        </span>
        <Pager page={page} total={found.length} onPage={setPage} />
      </div>
    </>
  );
}
