import { render } from '@testing-library/react';
import { Pagination } from 'pagetabular';
import { StrictMode } from 'react';
import { useTable } from 'reactabular-hooks';
import * as Table from 'reactabular-table';

export const makeRows = (length) =>
  Array.from({ length }, (_, id) => ({
    id,
    name: `n${id}`,
    kind: id % 2 ? 'odd' : 'even',
    size: id,
  }));

export const columns = [
  { property: 'name', header: { label: 'Name' } },
  { property: 'kind', header: { label: 'Kind' } },
  { property: 'size', header: { label: 'Size' }, searchable: false, aggregate: 'sum' },
];

export function Markup({ table }) {
  return (
    <>
      <Table.Provider columns={table.columns}>
        <Table.Header headerRows={table.headerRows} />
        <Table.Body rows={table.rows} rowKey="id" />
      </Table.Provider>
      <Pagination {...table.pagination} />
    </>
  );
}

export const texts = (column = 1) =>
  [...document.querySelectorAll(`tbody tr > :nth-child(${column})`)].map(
    (cell) => cell.textContent,
  );

/** Draws a table in StrictMode. `useOptions` runs in each render, as inline options do. */
export function drawTable(useOptions, props?) {
  const view = { table: undefined, renders: 0 };
  const note = (table) => Object.assign(view, { table, renders: view.renders + 1 });
  function App(own) {
    const table = useTable({ columns, locale: 'en-US', ...useOptions(own) });
    note(table);
    return <Markup table={table} />;
  }
  const { rerender, unmount } = render(<App {...props} />, { wrapper: StrictMode });
  return Object.assign(view, { unmount, rerender: (next?) => rerender(<App {...next} />) });
}
