import type { Column } from 'rowpipe';
import type { City } from '../../data/cities';
import { formatCount } from '../../parts/format-count';

/** The page and the worker share these, so they hold nothing from React. */
export const columns: Column<City>[] = [
  { property: 'name', header: { label: 'City' }, props: { className: 'name' } },
  { property: 'country', header: { label: 'Country' } },
  {
    property: 'population',
    header: { label: 'Population' },
    cell: { formatters: [formatCount] },
    props: { className: 'number' },
    searchable: false,
  },
];
