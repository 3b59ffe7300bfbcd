import * as ag from 'ag-grid-community';
import { createElement as h, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Grid } from 'reactabular-grid';
import 'reactabular-grid/style.css';
import { createGrid } from '../contenders/ag-grid.js';
import { PROPERTIES } from '../data.js';

const columns = PROPERTIES.map((property) => ({ property }));
/** @type {Partial<import('reactabular-grid').TableState>} */
const defaultState = { sort: [{ property: 'name', direction: 'asc' }] };

/** @type {typeof Grid<import('../data.js').City>} `createElement` cannot infer the type of a row. */
const CityGrid = Grid;

/** @param {{ first: import('../data.js').City[] }} props */
function Cities({ first }) {
  const [rows, onRowsChange] = useState(first);
  return h(CityGrid, {
    columns,
    rows,
    onRowsChange,
    defaultState,
    locale: 'en',
    style: { maxHeight: '100%' },
  });
}

/**
 * Each draws an editable grid of the rows, sorted by name.
 *
 * @type {Record<string, (element: HTMLElement, rows: import('../data.js').City[]) => void>}
 */
export const editableGrids = {
  rowpipe: (element, first) => flushSync(() => createRoot(element).render(h(Cities, { first }))),
  'ag-grid'(element, rows) {
    ag.ModuleRegistry.registerModules([ag.TextEditorModule, ag.NumberEditorModule]);
    const api = createGrid(element, rows, {
      defaultColDef: { editable: true },
      enterNavigatesVerticallyAfterEdit: true,
    });
    api.applyColumnState({ state: [{ colId: 'name', sort: 'asc' }] });
  },
};
