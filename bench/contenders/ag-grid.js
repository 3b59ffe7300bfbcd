import * as ag from 'ag-grid-community';
import { PROPERTIES } from '../data.js';
import { defined } from '../defined.js';

ag.ModuleRegistry.registerModules([
  ag.ClientSideRowModelModule,
  ag.ClientSideRowModelApiModule,
  ag.ColumnApiModule,
  ag.QuickFilterModule,
]);

const { compare } = new Intl.Collator('en', { numeric: true });

/**
 * @param {HTMLElement} element
 * @param {import('../data.js').City[]} rowData
 * @param {ag.GridOptions} [more]
 */
export const createGrid = (element, rowData, more) =>
  ag.createGrid(element, {
    rowData,
    columnDefs: PROPERTIES.map((field) => ({
      field,
      flex: 1,
      ...(field === 'name' && { comparator: compare }),
    })),
    getRowId: ({ data }) => String(data.id),
    cacheQuickFilter: true,
    deltaSort: true,
    animateRows: false,
    rowHeight: 32,
    ...more,
  });

/** @type {import('../works.js').Contender} */
export default {
  open(source) {
    const api = createGrid(defined(document.getElementById('grid')), source);
    return {
      show({ text, sort, rows }) {
        if (text !== undefined) api.setGridOption('quickFilterText', text);
        if (sort) {
          const state = sort.map(([colId, direction], sortIndex) => ({
            colId,
            sort: direction,
            sortIndex,
          }));
          api.applyColumnState({ state, defaultState: { sort: null } });
        }
        // A transaction is its quickest way to take an edit.
        if (rows)
          api.applyTransaction({ update: rows.filter((row, index) => row !== source[index]) });
      },
      ids() {
        /** @type {number[]} */
        const ids = [];
        api.forEachNodeAfterFilterAndSort(({ data }) => ids.push(data.id));
        return ids;
      },
      close: () => api.destroy(),
    };
  },
};
