import { useState } from 'react';
import { useTable } from 'reactabular-hooks';
import type { Column } from 'rowpipe';
import {
  openIndex,
  type FetchedFile,
  type RowSource,
  type StaticIndex,
} from 'statictabular';
import type { City } from '../../data/cities';
import { formatCount } from '../../parts/format-count';

const columns: Column<City>[] = [
  {
    property: 'name',
    header: { label: 'City' },
    props: { className: 'name' },
  },
  {
    property: 'country',
    header: { label: 'Country' },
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

type OnFetch = (file: FetchedFile) => void;

// #region
// In vite.config.ts:
//   staticIndex({
//     path: 'city-index',
//     rows: cities,
//     indices: [
//       { column: 'population' },
//       { type: 'n-gram', id: 'ngram',
//         columns: ['name'] },
//     ],
//   })
function citySource(
  onFetch: OnFetch,
): RowSource<City> {
  const baseUrl = 'city-index';
  let index: StaticIndex<City> | undefined;
  return async (query, context) => {
    index ??= await openIndex({
      baseUrl,
      columns,
      onFetch,
    });
    return index.source(query, context);
  };
}

// setWhere({ $ngram: text }) searches it.
export function useCityTable(onFetch: OnFetch) {
  const [source] = useState(() =>
    citySource(onFetch),
  );
  return useTable({
    source,
    columns,
    defaultState: { perPage: 12 },
  });
}
// #endregion
