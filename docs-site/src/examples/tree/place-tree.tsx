import { useMemo, useState, type ReactElement } from 'react';
import { highlightCell, highlighter, matches } from 'searchtabular';
import { sort } from 'sortabular';
import { collapseAll, expandAll } from 'treetabular';
import type { City } from '../../data/cities';
import { toPlaces, type Place } from '../../data/places';
import { kind, place, population, withHeaders } from '../../parts/columns';
import { Switch } from '../../parts/options';
import { placeToggle } from '../../parts/place-toggle';
import { RowTable } from '../../parts/row-table';
import { SearchBox } from '../../parts/search-box';
import { treePage } from '../../parts/tree-page';
import { useView } from '../../parts/use-view';
import { find, searchFor, type View } from './pipeline';

export function PlaceTree({ cities }: { cities: City[] }): ReactElement {
  const [places, setPlaces] = useState(() => toPlaces(cities));
  const state = useView<View>({ text: '', descendants: true, sortingColumns: {} });
  const { wanted, view, change, paging } = state;

  const found = useMemo(() => find(view, places), [view, places]);
  const rows = highlighter({ ...searchFor(view.text), matches })(treePage(paging, found));

  function setAllOpen(isOpen: boolean): void {
    setPlaces((isOpen ? expandAll() : collapseAll())(places));
    state.setPaging({ ...paging, page: 1 });
  }

  function search(text: string): void {
    // A search opens the tree to show its matches, and clearing it closes the tree again.
    if (!text !== !wanted.text) setAllOpen(text !== '');
    change({ text });
  }

  const sortable = sort({
    getSortingColumns: () => wanted.sortingColumns,
    onChange: (sortingColumns) => change({ sortingColumns }),
  });
  const outline = {
    ...place,
    cell: { formatters: [highlightCell, placeToggle(places, setPlaces)] },
  };
  const wired = withHeaders<Place>([outline, kind, population], { transforms: [sortable] });

  return (
    <>
      <div className="toolbar">
        <SearchBox label="Search places" value={wanted.text} onChange={search} />
        <Switch
          label="Descendants"
          value={wanted.descendants}
          onChange={(descendants) => change({ descendants })}
        />
        <button onClick={() => setAllOpen(true)}>Expand all</button>
        <button onClick={() => setAllOpen(false)}>Collapse all</button>
      </div>
      <RowTable label="Places" columns={wired} rows={rows} total={found.length} state={state} />
    </>
  );
}
