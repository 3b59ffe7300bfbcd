import { useState, type ReactElement } from 'react';
import * as Table from 'reactabular-table';
import { expandAll, filter } from 'treetabular';
import type { City } from '../../data/cities';
import { toPlaces, type Place } from '../../data/places';
import { gripColumn } from './pipeline';

const COUNTRIES = ['Portugal', 'Spain', 'Italy'];

function firstStops(cities: City[]): Place[] {
  const stops = COUNTRIES.flatMap((name) =>
    cities.filter(({ country }) => country === name).slice(0, 3),
  );
  return expandAll()(toPlaces(stops.map((city) => ({ ...city, region: '' }))));
}

export function Itinerary({ cities }: { cities: City[] }): ReactElement {
  const [rows, setRows] = useState(() => firstStops(cities));
  const columns: Table.Column<Place>[] = [
    gripColumn(rows, setRows),
    { property: 'kind', header: { label: 'Kind' } },
  ];

  return (
    <div className="table-frame gripped">
      <Table.Provider columns={columns} aria-label="Itinerary">
        <Table.Header />
        <Table.Body rows={filter({ fieldName: 'showingChildren' })(rows)} rowKey="id" />
      </Table.Provider>
    </div>
  );
}
