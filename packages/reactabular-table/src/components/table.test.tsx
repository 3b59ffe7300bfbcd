import { quietConsole } from '@test/quiet-console';
import { act, render, screen } from '@testing-library/react';
import { Component, createRef, StrictMode, version } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { Body, BodyRow, Footer, Header, Provider } from 'reactabular-table';

const table = (columns, rows, body = {}, provider = {}) => (
  <StrictMode>
    <Provider columns={columns} {...provider}>
      <Body rows={rows} rowKey="id" {...body} />
    </Provider>
  </StrictMode>
);
const cells = () => screen.getAllByRole('cell').map((cell) => cell.textContent);

test('each project runs on the React that it names', () => {
  expect(version.split('.')[0]).toBe(String(globalThis.REACT_VERSION));
});

test('renders on a server and hydrates cleanly', () => {
  const columns = [
    {
      property: 'a',
      header: { label: 'A' },
      footer: { label: 0, formatters: [(sum) => `Sum ${sum}`] },
    },
  ];
  const page = (
    <StrictMode>
      <Provider columns={columns}>
        <Header />
        <Body rows={[{ id: 1, a: 'oak' }]} rowKey="id" ref={createRef()} />
        <Footer />
      </Provider>
    </StrictMode>
  );
  const container = document.createElement('div');
  container.innerHTML = renderToString(page);
  expect(container.innerHTML).toBe(
    '<table><thead><tr><th>A</th></tr></thead><tbody><tr><td>oak</td></tr></tbody><tfoot><tr><td>Sum 0</td></tr></tfoot></table>',
  );

  const cell = container.querySelector('td');
  const onRecoverableError = jest.fn();
  act(() => void hydrateRoot(container, page, { onRecoverableError }));
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(container.querySelector('td')).toBe(cell);
});

test('Footer takes rows, children, onRow and renderers', () => {
  const { container } = render(
    <Provider columns={[]} renderers={{ footer: { cell: 'th' } }}>
      <Footer
        footerRows={[[{ footer: { label: 'x' } }]]}
        onRow={(_, { rowIndex }) => ({ id: `r${rowIndex}` })}
      >
        <tr />
      </Footer>
    </Provider>,
  );
  expect(container.querySelector('tfoot').innerHTML).toBe('<tr id="r0"><th>x</th></tr><tr></tr>');
});

test("a column's own keys do not reach the DOM", () => {
  render(table([{ property: 'a', unit: 'kg', cell: { own: 1 } }], [{ id: 1, a: 2 }]));
  expect(screen.getByRole('row').outerHTML).toBe('<tr><td>2</td></tr>');
});

test.each([0, false, ''])('a resolved value or a transform child of %p is used', (value) => {
  const columns = [
    { property: 'a', cell: { formatters: [String] } },
    {
      property: 'b',
      cell: { transforms: [() => ({ children: value }), () => ({ children: 'later' })] },
    },
  ];
  render(table(columns, [{ id: 1, a: 'raw', _a: value, b: 'raw' }]));
  expect(cells()).toEqual([String(value), value === 0 ? '0' : '']);
});

test('a row with _index 0 keeps it after a move', () => {
  const columns = [{ cell: { formatters: [(_, { rowIndex }) => rowIndex] } }];
  render(
    table(columns, [
      { id: 'b', _index: 1 },
      { id: 'a', _index: 0 },
    ]),
  );
  expect(cells()).toEqual(['1', '0']);
});

test('array rows, property 0, and the older cell.property and cell.format', () => {
  const columns = [{ property: 0 }, { cell: { property: 1, format: (value) => `${value}!` } }];
  render(table(columns, [['a', 'b']], { rowKey: undefined }));
  expect(cells()).toEqual(['a', 'b!']);
});

test("a cell.format that is no function is the application's own", () => {
  render(table([{ property: 'id', cell: { format: 'date' } }], [{ id: 1 }]));
  expect(cells()).toEqual(['1']);
});

test('rows that share a key are all drawn, and none lingers', () => {
  const columns = [{ property: 'a' }];
  const rows = ['x', 'y', 'z'].map((a) => ({ id: a === 'z' ? 2 : 1, a }));
  const { rerender } = render(table(columns, rows));
  rerender(table(columns, rows.toReversed()));
  expect(cells()).toEqual(['z', 'y', 'x']);
});

test('a ref offers getRef(), also inside its callback', () => {
  class Wrapper extends Component {
    render() {
      return <tbody {...this.props} />;
    }
  }
  const found = {};
  const keep = (name) => (handle) => (found[name] = handle && handle.getRef());
  render(
    <Provider columns={[]} renderers={{ body: { wrapper: Wrapper } }}>
      <Header ref={keep('header')} />
      <Body ref={keep('body')} rows={[]} />
      <Footer ref={keep('footer')} />
    </Provider>,
  );
  expect([found.header.tagName, found.body.constructor, found.footer.tagName]).toEqual([
    'THEAD',
    Wrapper,
    'TFOOT',
  ]);
});

test('BodyRow works alone', () => {
  const row = (
    <BodyRow
      columns={[{ property: 'a' }]}
      renderers={{ row: 'p', cell: 'b' }}
      rowData={{ a: 1 }}
      rowIndex={0}
      rowKey="k"
    />
  );
  expect(render(row).container.innerHTML).toBe('<p><b>1</b></p>');
});

test('a missing rowKey warns once, not once a row or a render', () => {
  const warn = quietConsole('warn');
  const page = () => (
    <Provider columns={[]}>
      <Body rows={[{}, {}]} rowKey="id" />
    </Provider>
  );
  render(page()).rerender(page());
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Missing rowKey')]]);
});

test('mistakes are named', () => {
  expect(() => renderToString(<Body rows={[]} />)).toThrow('inside a Table.Provider');
  expect(() => renderToString(<Provider columns="name" />)).toThrow(
    'Table.Provider: Invalid columns',
  );
  expect(() => renderToString(table([], undefined))).toThrow('Table.Body: Missing rows');
});

test("Footer's row gives the values, and labels fill the rest", () => {
  const columns = [
    { property: 'name', footer: { label: 'Total' } },
    { property: 'kg', footer: { label: 'unused', formatters: [(kg) => `${kg} kg`] } },
  ];
  render(
    <Provider columns={columns}>
      <Footer row={{ kg: 0 }} />
    </Provider>,
  );
  expect(cells()).toEqual(['Total', '0 kg']);
});
