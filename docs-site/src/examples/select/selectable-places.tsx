import { countRoots } from 'pagetabular';
import { useMemo, useState, type ReactElement } from 'react';
import type { Column } from 'rowpipe';
import { countSelected, emptySelection } from 'selectabular';
import type { City } from '../../data/cities';
import { toPlaces, type Place } from '../../data/places';
import { CityCount } from '../../parts/city-count';
import { kind, place, population } from '../../parts/columns';
import { placeToggle } from '../../parts/place-toggle';
import { RowTable } from '../../parts/row-table';
import { useView } from '../../parts/use-view';
import { checkboxes, show } from './pipeline';

export function SelectablePlaces({ cities }: { cities: City[] }): ReactElement {
  const [places, setPlaces] = useState(() => toPlaces(cities));
  const [selection, onChange] = useState(emptySelection);
  const state = useView({});

  const shownRows = useMemo(() => show(state.paging)(places), [state.paging, places]);
  const total = useMemo(() => countRoots()(places), [places]);

  const columns: Column<Place>[] = [
    checkboxes({ places, shownRows, selection, onChange }),
    { ...place, cell: { formatters: [placeToggle(places, setPlaces)] } },
    kind,
    population,
  ];

  return (
    <>
      <div className="toolbar">
        <button onClick={() => onChange(emptySelection)}>Clear</button>
        <CityCount count={countSelected({ selection })} suffix=" selected" />
      </div>
      <RowTable label="Places" columns={columns} rows={shownRows} total={total} state={state} />
    </>
  );
}
