import { createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as Table from 'reactabular-table';
import * as Virtual from 'reactabular-virtual';
import 'reactabular-virtual/style.css';
import { createCache, multipleColumns } from 'searchtabular';
import { byColumn, sorter } from 'sortabular';
import { PROPERTIES } from '../data.js';

const columns = PROPERTIES.map((property) => ({ property, header: { label: property } }));

/**
 * Draws the rows by name, and gives the function that searches them.
 *
 * @param {HTMLElement} element
 * @param {import('../data.js').City[]} source
 * @returns {(text: string) => void}
 */
export function mountTable(element, source) {
  const cache = createCache();
  const sort = sorter({
    columns,
    sortingColumns: byColumn({ selectedColumn: 0 }),
    locale: 'en',
    cache,
  });
  const root = createRoot(element);
  element.style.overflow = 'auto';

  return (all) => {
    const rows = sort(multipleColumns({ columns, query: { all }, cache })(source));
    const body = h(Virtual.Body, { rows, rowKey: 'id', rowHeight: 32 });
    flushSync(() => root.render(h(Table.Provider, { columns }, h(Table.Header), body)));
  };
}
