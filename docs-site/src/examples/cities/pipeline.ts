import { compose } from 'rowpipe';
import {
  highlighter,
  matches,
  multipleColumns,
} from 'searchtabular';
import { sorter } from 'sortabular';
import type { City } from '../../data/cities';
import { keepPage } from '../../parts/pages';
import type { View } from '../../parts/use-view';
import { columns } from './columns';

// #region
// Right to left: search, then sort.
export const find = (
  { query, sortingColumns }: View,
  cities: City[],
) =>
  compose(
    sorter({ columns, sortingColumns }),
    multipleColumns({ columns, query }),
  )(cities);

// Only the page on screen is highlighted.
export const show = (
  { query }: View,
  page: number,
  found: City[],
) =>
  compose(
    highlighter({ columns, query, matches }),
    keepPage(page),
  )(found);
// #endregion
