import type { Column } from 'rowpipe';
import { highlightCell } from 'searchtabular';
import type { City } from '../../data/cities';
import { formatCount } from '../../parts/format-count';

const text = { formatters: [highlightCell] };

export const columns: Column<City>[] = [
  { property: 'name', header: { label: 'City' }, cell: text, props: { className: 'name' } },
  {
    property: 'region',
    header: { label: 'Region' },
    cell: text,
    props: { className: 'wide-only' },
  },
  { property: 'country', header: { label: 'Country' }, cell: text },
  {
    property: 'population',
    header: { label: 'Population' },
    cell: { formatters: [formatCount] },
    props: { className: 'number' },
    searchable: false,
  },
];
