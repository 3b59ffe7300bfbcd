import { useState } from 'react';
import { Grid, localStore, type GridColumn, type GridTheme } from 'reactabular-grid';
import type { City } from '../../data/cities';
import { KINDS } from '../../data/city-file';

interface Props {
  cities: City[];
  theme?: GridTheme;
  save(cities: City[]): Promise<City[]>;
}

// #region
const columns: GridColumn<City>[] = [
  {
    property: 'name',
    header: { label: 'City' },
    required: true,
    pinned: 'left',
    width: 190,
    groupable: false,
  },
  { property: 'region', header: { label: 'Region' } },
  { property: 'country', header: { label: 'Country' } },
  { property: 'kind', header: { label: 'Kind' }, type: 'select', options: KINDS },
  {
    property: 'population',
    header: { label: 'Population' },
    type: 'number',
    aggregate: 'sum',
    groupable: false,
    validate: (n: number) => n >= 0 || 'Too few.',
  },
  { property: 'isCapital', header: { label: 'Capital' }, type: 'boolean', width: 110 },
];

export function CityGrid({ cities, theme, save }: Props) {
  const [rows, setRows] = useState(cities);
  return (
    <Grid
      caption="Cities"
      columns={columns}
      rows={rows}
      onRowsChange={setRows}
      onCreateRows={save}
      onUpdateRows={save}
      onDeleteRows={save}
      store={localStore({ key: 'city-grid' })}
      theme={theme}
      groupable
    />
  );
}
// #endregion
