import { compose, tree } from 'rowpipe';
import { multipleColumns } from 'searchtabular';
import { sorter } from 'sortabular';
import type { Place } from '../../data/places';
import type { View } from '../../parts/use-view';
import { columns } from './columns';

// #region
export const find = (
  { query, sortingColumns }: View,
  places: Place[],
) =>
  compose(
    // 4. Put children back under parents.
    tree.fixOrder(),
    // 3. Sort every level at once.
    sorter({ columns, sortingColumns }),
    // 2. Hide what is under a closed row.
    tree.filter({ fieldName: 'showingChildren' }),
    // 1. Keep the matches and their branches.
    tree.search({
      operation: multipleColumns({
        columns,
        query,
      }),
    }),
  )(places);
// #endregion
