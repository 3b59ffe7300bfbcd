import { transformSync } from '@babel/core';
import { makeRows, texts } from '@test/use-table';
import { fireEvent, render, screen } from '@testing-library/react';
import { StrictMode } from 'react';

const SOURCE = `
  import { useState } from 'react';
  import { useTable } from 'reactabular-hooks';
  import * as Table from 'reactabular-table';

  function Rows({ table }) {
    return <Table.Provider columns={table.columns}><Table.Header /><Table.Body rows={table.rows} rowKey="id" /></Table.Provider>;
  }

  export function App({ first }) {
    const [rows, setRows] = useState(first);
    const table = useTable({ rows, columns: [{ property: 'name', header: { label: 'Name' } }] });
    return (
      <>
        <button onClick={() => setRows([...rows, { id: 9, name: 'a' }])}>Add</button>
        <Rows table={table} />
      </>
    );
  }`;

test('under React Compiler, an appended row and a new sort both show', () => {
  const { code } = transformSync(SOURCE, {
    filename: 'app.jsx',
    plugins: ['babel-plugin-react-compiler'],
  });
  // Each component has a cache from the compiler, or this would test nothing.
  expect(code.match(/_compilerRuntime\.c\)\(/g)).toHaveLength(2);
  const exported = {};
  new Function('require', 'exports', code)(jest.requireActual, exported);

  render(<exported.App first={makeRows(2)} />, { wrapper: StrictMode });
  fireEvent.click(screen.getByText('Add'));
  expect(texts()).toEqual(['n0', 'n1', 'a']);
  fireEvent.click(screen.getByRole('columnheader'));
  expect(texts()).toEqual(['a', 'n0', 'n1']);
  expect(screen.getByRole('columnheader').getAttribute('aria-sort')).toBe('ascending');
});
