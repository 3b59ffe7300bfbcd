import type { Column } from 'rowpipe';
import { highlightCell } from 'searchtabular';
import type { City } from '../data/cities';
import { formatCount } from './format-count';

const text = { formatters: [highlightCell] };

export const name = {
  property: 'name',
  header: { label: 'City' },
  cell: text,
  props: { className: 'name' },
} satisfies Column<City>;

export const region = {
  property: 'region',
  header: { label: 'Region' },
  cell: text,
} satisfies Column<City>;

export const country = {
  property: 'country',
  header: { label: 'Country' },
  cell: text,
} satisfies Column<City>;

export const kind = {
  property: 'kind',
  header: { label: 'Kind' },
  props: { className: 'wide-only' },
  searchable: false,
} satisfies Column<City>;

export const population = {
  property: 'population',
  header: { label: 'Population' },
  cell: { formatters: [formatCount] },
  props: { className: 'number' },
  searchable: false,
} satisfies Column<City>;

/** The first column of a tree. */
export const place = {
  property: 'name',
  header: { label: 'Place' },
  props: { className: 'name outline' },
} satisfies Column<City>;

/** Adds to the header of each column. */
export function withHeaders<Row>(
  columns: Column<Row>[],
  header: Column<Row>['header'],
): Column<Row>[] {
  return columns.map((column) => ({ ...column, header: { ...column.header, ...header } }));
}
