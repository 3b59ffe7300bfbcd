import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { Body, Provider } from 'reactabular-table';

const table = (columns, rows, onRow?, body?) => (
  <Provider columns={columns} renderers={{ body }}>
    <Body rows={rows} rowKey="id" onRow={onRow} />
  </Provider>
);

test("changing one row of 1,000 redraws that row's cells only", () => {
  const format = jest.fn((value) => value);
  const cell = jest.fn((props) => <td {...props} />);
  const columns = ['id', 'a'].map((property) => ({ property, cell: { formatters: [format] } }));
  const rows = Array.from({ length: 1000 }, (_, id) => ({ id, a: 'old' }));
  const onRow = () => ({ onClick() {} });
  const { rerender } = render(table(columns, rows, onRow, { cell }));

  jest.clearAllMocks();
  rerender(table(columns, rows.with(500, { id: 500, a: 'new' }), onRow, { cell }));
  expect(format.mock.calls.map(([value]) => value)).toEqual([500, 'new']);
  expect(cell).toHaveBeenCalledTimes(2);
});

test('a class from onRow moves, and only those two rows are drawn again', () => {
  const row = jest.fn((props) => <tr {...props} />);
  const columns = [{ property: 'id' }];
  const rows = [{ id: 7 }, { id: 8 }, { id: 9 }];
  const page = (activeId) =>
    table(columns, rows, ({ id }) => ({ className: id === activeId ? 'active' : '' }), { row });
  const { rerender, container } = render(page(7));
  rerender(page(8));
  expect([...container.querySelectorAll('.active')].map((active) => active.textContent)).toEqual([
    '8',
  ]);
  expect(row).toHaveBeenCalledTimes(3 + 2);
});

test('with inline columns, a controlled input shows each key and keeps the focus', async () => {
  const rows = [{ id: 1 }];
  function Page() {
    const [text, setText] = useState('');
    const format = () => <input value={text} onChange={(event) => setText(event.target.value)} />;
    return table([{ cell: { formatters: [format] } }], rows);
  }
  render(<Page />);
  const input = screen.getByRole('textbox');
  await userEvent.type(input, 'oak');
  expect(document.activeElement).toBe(input);
  expect(input.value).toBe('oak');
});

test.each([
  ['wrapper', 'tbody', (props) => props.rows[0].a],
  ['row', 'tr', (props) => props.rowData.a],
])("the %s renderer's shouldComponentUpdate decides, and sees this.props", (part, Tag, valueOf) => {
  const seen = [];
  const Renderer = (props) => <Tag {...props} />;
  Renderer.shouldComponentUpdate = function (next) {
    seen.push(`${valueOf(this.props)}>${valueOf(next)}`);
    return valueOf(next) === 'c';
  };
  const page = (a) => table([{ property: 'a' }], [{ id: 1, a }], undefined, { [part]: Renderer });
  const { rerender, container } = render(page('a'));
  rerender(page('b'));
  expect(container.textContent).toBe('a');
  rerender(page('c'));
  expect([container.textContent, seen]).toEqual(['c', ['a>b', 'b>c']]);
});

test('shouldComponentUpdate = true on the row renderer redraws a row that was changed in place', () => {
  const row = Object.assign((props) => <tr {...props} />, { shouldComponentUpdate: true });
  const columns = [{ property: 'a' }];
  const rows = [{ id: 1, a: 'old' }];
  const { rerender, container } = render(table(columns, rows, undefined, { row }));
  rows[0].a = 'new';
  rerender(table(columns, rows, undefined, { row }));
  expect(container.textContent).toBe('new');
});
