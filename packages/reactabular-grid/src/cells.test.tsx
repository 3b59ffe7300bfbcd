import { quietConsole } from '@test/quiet-console';
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { Grid } from 'reactabular-grid';

const texts = (selector) =>
  [...document.querySelectorAll(selector)].map((cell) => cell.textContent.replace(/\s/g, ' '));
const cells = () => texts('tbody tr[data-virtual-index] > td');
const draw = (props) => render(<Grid locale="en-US" timeZone="America/Denver" {...props} />);
const rowsOf = (...values) => values.map((x, id) => ({ id, x }));
const type = (name, value) => fireEvent.change(screen.getByLabelText(name), { target: { value } });

test('a computed column is summed, filtered and grouped by what it shows', () => {
  const cell = { resolve: (_, { rowData }) => rowData.x * 10 };
  const props = { columns: [{ property: 'total', aggregate: 'sum', cell }], rows: rowsOf(1, 3) };
  const { unmount } = draw(props);
  expect(texts('tfoot td')).toEqual(['Sum 40']);
  type('Filter total', '>20');
  expect(cells()).toEqual(['30']);
  unmount();
  draw({ ...props, defaultState: { groupBy: ['total'] } });
  expect(texts('.group-name')).toEqual(['10', '30']);
});

test.each([
  ['ids', (key) => ({ id: key })],
  ['labels alone', (key) => ({ header: { label: key } })],
])(
  'functions made in a loop, with %s, each show, filter and sort their own column',
  async (_, keysOf) => {
    const columns = ['a', 'b'].map((key) => ({
      ...keysOf(key),
      property: (row) => row.values[key],
    }));
    const rows = [
      { id: 1, values: { a: 'p', b: 'z' } },
      { id: 2, values: { a: 'q', b: 'y' } },
    ];
    draw({ columns, rows });
    expect(cells()).toEqual(['p', 'z', 'q', 'y']);
    await userEvent.click(screen.getByRole('columnheader', { name: 'b' }));
    expect(cells()).toEqual(['q', 'y', 'p', 'z']);
    type('Filter a', 'p');
    expect(cells()).toEqual(['p', 'z']);
  },
);

test('decimals in text are numbers, and a total says what it left out', () => {
  const columns = [{ property: 'x', type: 'number', aggregate: 'sum' }];
  const defaultState = { sort: [{ property: 'x', direction: 'asc' }] };
  draw({ columns, rows: rowsOf('10.50', 'n/a', '-3', '-20'), defaultState });
  expect([cells(), texts('tfoot td')]).toEqual([
    ['-20', '-3', '10.5', 'n/a'],
    ['Sum -12.5 (1 left out)'],
  ]);
  type('Filter x', '>5');
  expect([cells(), texts('tfoot td')]).toEqual([['10.5'], ['Sum 10.5']]);
});

test.each(['3/4/2025', '3/4/2025 7:00 PM', '>3/3/2025', '>=3/4/25 19:00'])(
  'the filter %s finds the moment that is shown as 4 March',
  (text) => {
    const rows = rowsOf('2025-03-05T02:00:00Z', '2025-03-04T02:00:00Z');
    draw({ columns: [{ property: 'x', type: 'datetime' }], rows });
    type('Filter x', text);
    expect(cells()).toEqual(['Mar 4, 2025 7:00 PM']);
  },
);

test.each([
  ['=OAK', ['Oak']],
  ['<>oak', ['Oakland', '']],
  ['<>', ['Oak', 'Oakland']],
])('the filter %s keeps %j', (text, kept) => {
  draw({ columns: [{ property: 'x' }], rows: rowsOf('Oak', 'Oakland', null) });
  type('Filter x', text);
  expect(cells()).toEqual(kept);
});

test("a column's filterFn gets what is typed", () => {
  const filterFn = (value, text) => value.length === Number(text);
  draw({ columns: [{ property: 'x', filterFn }], rows: rowsOf('Oak', 'Oakland') });
  type('Filter x', '7');
  expect([cells(), screen.getByLabelText('Filter x').value]).toEqual([['Oakland'], '7']);
});

test.each([
  [{ type: 'date' }, '1998-06-12', 'Jun 12, 1998', ['Jun', '12,', '1998']],
  [{ type: 'number', format: { style: 'percent' } }, 0.87, '87%', ['87%']],
  [{ type: 'select', options: () => [{ value: 1, label: 'Oak' }] }, 1, 'oa', ['Oa']],
])('a search of %j finds and marks the text on the screen', (keys, value, text, marks) => {
  draw({ columns: [{ property: 'x', ...keys }], rows: rowsOf(value, null) });
  type('Search', text);
  expect([cells().length, texts('.highlight')]).toEqual([1, marks]);
});

test('a label is searched in a column that has a formatter', () => {
  const options = [{ value: 1, label: 'Oak' }];
  const cell = { formatters: [(code) => `#${code}`] };
  draw({ columns: [{ property: 'x', type: 'select', options, cell }], rows: rowsOf(1, 2) });
  type('Search', 'oak');
  expect(cells()).toEqual(['#1']);
});

test('a column with only a comparator sorts', async () => {
  const sort = (_a, _b, rowA, rowB) => rowB.x - rowA.x;
  draw({ columns: [{ property: 'x' }, { header: { label: 'Rank' }, sort }], rows: rowsOf(1, 2) });
  await userEvent.click(screen.getByRole('columnheader', { name: 'Rank' }));
  expect([cells(), texts('[aria-sort=ascending]')]).toEqual([['2', '', '1', ''], ['Rank']]);
});

test("a field that starts with an underscore is the row's own data", () => {
  const rows = [{ id: 7, _id: 'abc', type: 'oak', _type: 'doc' }];
  draw({ columns: [{ property: 'id' }, { property: 'type' }], rows });
  expect(cells()).toEqual(['7', 'oak']);
  type('Search', 'abc');
  expect(cells()).toEqual([]);
});

test("grouping keeps a row's own parent, and formats a count", async () => {
  const columns = [
    { property: 'x' },
    { property: 'parent' },
    { property: 'name', aggregate: 'count', cell: { formatters: [(value) => `<${value}>`] } },
    { property: 'code', aggregate: 'count', cell: { formatters: [(text) => text.trim()] } },
  ];
  const rows = [{ id: 1, x: 'a', parent: 'Ann', name: 'Bo', code: 'B' }];
  draw({ columns, rows, defaultState: { groupBy: ['x'] } });
  await userEvent.click(screen.getByRole('button', { name: 'Children of a' }));
  expect(cells()).toEqual(['a 1', '', '<1>', '1', 'a', 'Ann', '<Bo>', 'B']);
});

test('groups count their ids, and sort by that', () => {
  const columns = [{ property: 'x' }, { property: 'id', aggregate: 'count' }];
  const defaultState = { groupBy: ['x'], sort: [{ property: 'id', direction: 'asc' }] };
  draw({ columns, rows: rowsOf('a', 'a', 'b'), defaultState });
  expect([cells(), texts('tfoot td')]).toEqual([
    ['b 1', '1', 'a 2', '2'],
    ['', 'Count 3'],
  ]);
});

test('with no columns, the rows say what to show', () => {
  const rows = [
    { id: 1001, unitPrice: 1234.5, sold_on: '2025-03-04', buyer: { name: 'Ann' }, zip: '01234' },
    { id: 1002, unitPrice: null, buyer: null, tags: ['a', 'b'] },
  ];
  const { rerender } = draw({ rows: [] });
  rerender(<Grid locale="en-US" rows={rows} />);
  expect(texts('th')).toEqual(['ID', 'Unit price', 'Sold on', 'Buyer name', 'Zip', 'Tags']);
  expect(cells().slice(0, 5)).toEqual(['1001', '1,234.5', 'Mar 4, 2025', 'Ann', '01234']);
  expect(cells().at(-1)).toBe('a, b');
});

test('with no columns, numbers and days in text are filtered as such', () => {
  const rows = [
    { size: '9.5', released: 'Jun 12 1998' },
    { size: '100', released: 'Apr 01 2006' },
  ];
  draw({ rows });
  type('Filter Size', '>10');
  type('Filter Released', '>2005');
  expect(cells()).toEqual(['100', 'Apr 1, 2006']);
});

test('a sum of codes is a number, and not the label that it happens to equal', () => {
  const options = [1, 2].map((value) => ({ value, label: `Level ${value}` }));
  draw({
    columns: [{ property: 'x', type: 'select', options, aggregate: 'sum' }],
    rows: rowsOf(1, 1),
  });
  expect(texts('tfoot td')).toEqual(['Sum 2']);
});

test('an export has moments in the zone that they are shown in', async () => {
  URL.createObjectURL = jest.fn(() => '#');
  jest.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {});
  draw({ columns: [{ property: 'x', type: 'datetime' }], rows: rowsOf('2025-03-05T02:00:00Z') });
  await userEvent.click(screen.getByRole('button', { name: 'Export CSV' }));
  await waitFor(() => expect(URL.createObjectURL).toHaveBeenCalled());
  const reader = new FileReader();
  reader.readAsText(URL.createObjectURL.mock.calls[0][0]);
  await waitFor(() => expect(reader.result).toContain('2025-03-04 19:00:00'));
});

test('a column of numbers with no type aligns as numbers', () => {
  draw({ columns: [{ property: 'x' }, { property: 'y' }], rows: [{ x: 1998, y: '1998' }] });
  expect(texts('tbody .grid-end')).toEqual(['1998']);
  expect(texts('th.grid-end')).toEqual(['x']);
});

test.each([undefined, 'Asia/Tokyo'])(
  'moments hydrate in another zone than the server’s (timeZone %s)',
  async (timeZone) => {
    const at = new Date('2025-03-05T02:00:00Z');
    const grid = (
      <Grid
        columns={[{ property: 'x', type: 'datetime' }]}
        rows={rowsOf(at)}
        locale="sv"
        timeZone={timeZone}
      />
    );
    const clockIn = (zone) =>
      at.toLocaleTimeString('sv', { timeZone: zone, hour: 'numeric', minute: '2-digit' });
    const container = document.body.appendChild(document.createElement('div'));
    // React 18 warns of layout effects when it draws for a server where there is a `window`.
    const printed = quietConsole('error');
    container.innerHTML = renderToString(grid);
    printed.mockClear();
    // The server's own zone plays no part.
    expect(cells()[0]).toContain(` ${clockIn(timeZone ?? 'UTC')}`);

    const root = await act(async () => hydrateRoot(container, grid));
    expect(cells()[0]).toContain(` ${clockIn(timeZone)}`);
    expect(printed.mock.calls).toEqual([]);
    act(() => root.unmount());
    container.remove();
  },
);

describe('in an editable grid', () => {
  let rows;
  function Editable({ column, first }) {
    const [now, setNow] = useState(first);
    const change = (next) => {
      rows = next;
      setNow(next);
    };
    return (
      <Grid
        locale="en-US"
        timeZone="America/Denver"
        columns={[{ property: 'x', ...column }]}
        rows={now}
        onRowsChange={change}
        rowNumbers={false}
      />
    );
  }

  test('a refusal quotes the pasted text', async () => {
    render(<Editable column={{ type: 'number' }} first={rowsOf(1, 2)} />);
    await userEvent.click(screen.getByText('1'));
    await userEvent.paste('$1,234.50\nabout 3');
    expect(rows).toEqual(rowsOf(1234.5, 2));
    expect(screen.getByRole('alert').textContent).toContain('Received “about 3”.');
  });

  test('a moment is edited in the zone that it is shown in', async () => {
    render(<Editable column={{ type: 'datetime' }} first={rowsOf(new Date(0))} />);
    await userEvent.click(screen.getByRole('gridcell', { name: /1969/ }));
    await userEvent.keyboard('3/4/2025 19:00{Enter}');
    expect(rows).toEqual(rowsOf(new Date('2025-03-05T02:00:00Z')));
  });

  test('a boolean that is stored as text flips', async () => {
    render(<Editable column={{ type: 'boolean' }} first={rowsOf('f')} />);
    await userEvent.click(screen.getByRole('img', { name: 'No' }).closest('td'));
    await userEvent.keyboard('{Enter}');
    expect(rows).toEqual(rowsOf(true));
  });
});
