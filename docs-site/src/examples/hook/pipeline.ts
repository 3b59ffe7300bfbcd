import {
  urlStore,
  useTable,
} from 'reactabular-hooks';
import type { Column } from 'rowpipe';
import type { City } from '../../data/cities';
import { formatCount } from '../../parts/format-count';

const field = (
  property: keyof City,
  label: string,
  width: number,
): Column<City> => ({
  property,
  header: { label },
  width,
});

const population: Column<City> = {
  ...field('population', 'Population', 160),
  cell: { formatters: [formatCount] },
  props: { className: 'number' },
  searchable: false,
};

// #region
const columns: Column<City>[] = [
  { ...field('name', 'City', 170), pinned: 'left' },
  {
    header: { label: 'Where' },
    children: [
      field('region', 'Region', 150),
      field('country', 'Country', 140),
    ],
  },
  field('kind', 'Kind', 130),
  { ...population, aggregate: 'sum' },
];

export const useCityTable = (rows: City[]) =>
  useTable({
    rows,
    columns,
    defaultState: { perPage: 12 },
    store: urlStore({ key: 'cities' }),
    selectable: true,
    resizable: true,
    movable: true,
    highlight: true,
  });
// #endregion
