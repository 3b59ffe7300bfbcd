import * as core from '@tanstack/table-core';
import { storeReactivityBindings } from '@tanstack/table-core/store-reactivity-bindings';
import { PROPERTIES } from '../data.js';

/** @typedef {import('../data.js').City} City */

const { compare } = new Intl.Collator('en', { numeric: true });

/**
 * Names need the collator to come out right. The other columns take TanStack's fastest comparison.
 *
 * @type {(a: { original: City }, b: { original: City }) => number}
 */
const byName = (a, b) => compare(a.original.name, b.original.name);

const columns = PROPERTIES.map((accessorKey) => ({
  accessorKey,
  sortFn: accessorKey === 'name' ? byName : core.sortFn_basic,
  sortUndefined: /** @type {const} */ (false),
}));

/**
 * A table with just the features that the work needs, and its core row model already built.
 *
 * @template {core.TableFeatures} Features
 * @param {core.TableOptions<Features, City>} options
 */
function createTable(options) {
  const table = core.constructTable({ autoResetAll: false, ...options });
  table.getRowModel();
  return table;
}

/** @type {import('../works.js').Contender} */
export default {
  open(data) {
    const { columnFilteringFeature, globalFilteringFeature, rowSortingFeature } = core;
    const table = createTable({
      features: core.tableFeatures({
        coreReactivityFeature: storeReactivityBindings(),
        columnFilteringFeature,
        globalFilteringFeature,
        rowSortingFeature,
        filteredRowModel: core.createFilteredRowModel(),
        sortedRowModel: core.createSortedRowModel(),
      }),
      data,
      columns,
      globalFilterFn: core.filterFn_includesString,
    });
    return {
      show({ text, sort, rows }) {
        if (text !== undefined) table.setGlobalFilter(text);
        if (sort)
          table.setSorting(sort.map(([id, direction]) => ({ id, desc: direction === 'desc' })));
        if (rows) table.setOptions((options) => ({ ...options, data: rows }));
        table.getRowModel();
      },
      ids: () => table.getRowModel().rows.map((row) => row.original.id),
    };
  },

  group(data) {
    const { columnGroupingFeature, rowAggregationFeature } = core;
    const table = createTable({
      features: core.tableFeatures({
        coreReactivityFeature: storeReactivityBindings(),
        columnGroupingFeature,
        rowAggregationFeature,
        groupedRowModel: core.createGroupedRowModel(),
      }),
      data,
      columns: [
        { accessorKey: 'country' },
        { accessorKey: 'population', aggregationFn: core.aggregationFn_sum },
      ],
    });
    const sums = () =>
      table
        .getRowModel()
        .rows.map((row) => `${row.getValue('country')} ${row.getValue('population')}`);
    return {
      run() {
        table.setGrouping(['country']);
        sums();
      },
      result: sums,
    };
  },
};
