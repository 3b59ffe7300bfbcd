import type { Column } from 'rowpipe';
import type { Place } from '../../data/places';
import { formatCount } from '../../parts/format-count';

export const columns: Column<Place>[] = [
  { property: 'name', header: { label: 'Place' }, props: { className: 'name outline' } },
  {
    property: 'kind',
    header: { label: 'Kind' },
    props: { className: 'wide-only' },
    searchable: false,
  },
  {
    property: 'population',
    header: { label: 'Population' },
    cell: { formatters: [formatCount] },
    props: { className: 'number' },
    searchable: false,
  },
];
