// The two grids, each as an application would set it up for these rows.
import * as ag from 'ag-grid-community';
import { createElement as h, createRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Grid } from 'reactabular-grid';
import 'reactabular-grid/style.css';
import { defined } from '../defined.js';

/**
 * @typedef {{ id: number } & Record<string, unknown>} Row
 *
 * @typedef {object} Setup
 * @property {Row[]} rows
 * @property {string[]} properties The first is `name`.
 * @property {number} [shown] How many columns are not hidden. All are searched.
 * @property {string} [sortBy]
 * @property {boolean} [isGrouped] Ours groups the rows by country, and sums their population.
 * @property {boolean} [selectable] Ours gets checkboxes.
 * @property {boolean} [copiesRows] Ours hands each edit to its owner as a new array of all the rows.
 *
 * @typedef {{ id: number, population: number }} Update
 *
 * @typedef {object} MountedGrid
 * @property {(index: number) => string | undefined} nameAt The name that a row shows, unless it is outdated.
 * @property {() => Promise<unknown>} settled
 * @property {(updates: Update[]) => Promise<unknown>} update Resolves once the grid has taken them in.
 */

/** @type {typeof Grid<Row>} `createElement` cannot infer the type of a row. */
const AnyGrid = Grid;

/** @type {(element: HTMLElement, setup: Setup) => MountedGrid} */
function rowpipe(element, setup) {
  const { rows: first, properties, shown = Infinity, sortBy, isGrouped, selectable } = setup;
  const columns = properties.map((property, index) => ({
    property,
    visible: index < shown,
    ...(isGrouped && property === 'population' && { aggregate: /** @type {const} */ ('sum') }),
  }));
  /** @type {Partial<import('reactabular-grid').TableState>} */
  const defaultState = {
    sort: sortBy ? [{ property: sortBy, direction: 'asc' }] : [],
    ...(isGrouped && { groupBy: ['country'], expanded: { ids: [], except: true } }),
  };
  /** @type {import('react').RefObject<import('reactabular-grid').GridHandle<Row> | null>} */
  const apiRef = createRef();

  /** @type {import('reactabular-grid').GridHandle<Row>['applyChanges']} */
  const applyChanges = (changes) => defined(apiRef.current).applyChanges(changes);

  function App() {
    const [rows, onRowsChange] = useState(first);
    const style = { maxHeight: '100%' };
    const editing = setup.copiesRows ? { onRowsChange } : { onChanges: applyChanges };
    return h(AnyGrid, {
      ...editing,
      selectable,
      columns,
      rows,
      defaultState,
      apiRef,
      locale: 'en',
      style,
    });
  }
  defined(document.querySelector('body > input')).remove();
  flushSync(() => createRoot(element).render(h(App)));

  return {
    nameAt: (index) =>
      element.querySelector(
        `.rowpipe-grid:not([data-stale]) [data-virtual-index="${index}"] > :nth-child(2)`,
      )?.textContent,
    settled: () => defined(apiRef.current).settled(),
    update(updates) {
      applyChanges(
        updates.map(({ id, population }) => ({ type: 'update', id, values: { population } })),
      );
      // The grid is told at the next frame, and draws them in the one after.
      return new Promise(requestAnimationFrame).then(() => defined(apiRef.current).settled());
    },
  };
}

/** @type {(element: HTMLElement, setup: Setup) => MountedGrid} */
function agGrid(element, { rows, properties, shown = Infinity, sortBy }) {
  ag.ModuleRegistry.registerModules([
    ag.ClientSideRowModelModule,
    ag.ClientSideRowModelApiModule,
    ag.QuickFilterModule,
    ag.RowApiModule,
    ag.TextEditorModule,
    ag.NumberEditorModule,
  ]);
  const { compare } = new Intl.Collator('en', { numeric: true });
  const api = ag.createGrid(element, {
    rowData: rows,
    columnDefs: properties.map((field, index) => ({
      field,
      flex: 1,
      minWidth: 120,
      editable: true,
      hide: index >= shown,
      ...(field === 'name' && { comparator: compare }),
      ...(field === sortBy && { sort: /** @type {const} */ ('asc') }),
    })),
    getRowId: ({ data }) => String(data.id),
    cacheQuickFilter: true,
    includeHiddenColumnsInQuickFilter: true,
    deltaSort: true,
    asyncTransactionWaitMillis: 16,
    animateRows: false,
    rowHeight: 32,
    enterNavigatesVerticallyAfterEdit: true,
  });
  const input = defined(document.querySelector('input'));
  input.addEventListener('input', () => api.setGridOption('quickFilterText', input.value));

  return {
    nameAt: (index) => element.querySelector(`[row-index="${index}"] [col-id="name"]`)?.textContent,
    settled: () => Promise.resolve(),
    update: (updates) =>
      new Promise((resolve) => {
        const update = updates.map((values) => ({
          ...defined(api.getRowNode(String(values.id))).data,
          ...values,
        }));
        api.applyTransactionAsync({ update }, resolve);
      }),
  };
}

export const grids = { rowpipe, 'ag-grid': agGrid };
