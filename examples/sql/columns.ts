import type { GridColumn } from 'reactabular-grid';

export interface City {
  id: number;
  name: string | null;
  country: string | null;
  population: number | null;
  version: number;
}

/** The page and the server share these, so both hold an edit to the same rules. */
export const columns: GridColumn<City>[] = [
  { property: 'name', header: { label: 'City' }, required: true },
  { property: 'country', header: { label: 'Country' }, searchable: false },
  {
    property: 'population',
    header: { label: 'Population' },
    type: 'number',
    searchable: false,
    validate: (count: number) =>
      (Number.isInteger(count) && count >= 0) || 'Give a whole number from 0.',
  },
];
