import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode, useState } from 'react';
import { arraySource } from 'sourcetabular';
import { Grid } from '.';

const cells = () =>
  [...document.querySelectorAll('tbody td:not(.grid-number)')].map((cell) => cell.textContent);

test("works in an application's jsdom tests, with inline columns and nested values", async () => {
  function App() {
    const [rows, setRows] = useState([{ key: 'a', by: { name: 'Ann' }, kind: 1 }]);
    const options = [
      { value: 1, label: 'One' },
      { value: 2, label: 'Two' },
    ];
    const columns = [{ property: 'by.name' }, { property: 'kind', type: 'select', options }];
    return (
      <Grid
        columns={columns}
        rows={rows}
        idField="key"
        onRowsChange={setRows}
        status={JSON.stringify(rows)}
      />
    );
  }
  render(<App />, { wrapper: StrictMode });
  await userEvent.click(screen.getByText('Ann'));
  await userEvent.keyboard('Bo{Tab}tw{Enter}');
  await userEvent.type(screen.getByRole('searchbox'), 'two');
  expect(cells()).toEqual(['Bo', 'Two']);
  expect(screen.getByText('[{"key":"a","by":{"name":"Bo"},"kind":2}]')).toBeTruthy();
});

test('rows with no id can be read, and an owner that ignores a change keeps its rows', async () => {
  const { rerender } = render(
    <Grid columns={[{ property: 'a' }]} rows={[{ a: 'x' }, { a: 'y' }]} />,
  );
  await userEvent.click(screen.getByText('x'));
  await userEvent.keyboard('{ArrowDown}');
  expect(document.activeElement.textContent).toBe('y');

  const onRowsChange = jest.fn();
  rerender(
    <Grid columns={[{ property: 'a' }]} rows={[{ id: 1, a: 'x' }]} onRowsChange={onRowsChange} />,
  );
  await userEvent.click(screen.getByRole('button', { name: 'Add a row' }));
  expect([cells(), onRowsChange.mock.calls]).toEqual([['x'], [[[{ id: 1, a: 'x' }, { id: 2 }]]]]);
});

test('a Response that is not ok is a rejection', async () => {
  render(
    <Grid
      columns={[{ property: 'a' }]}
      rows={[{ id: 1, a: 'x' }]}
      onUpdateRows={async () => ({ ok: false, status: 409 })}
    />,
  );
  await userEvent.click(screen.getByText('x'));
  await userEvent.keyboard('y{Enter}');
  await screen.findByText(/could not be saved.*HTTP 409/);
  expect([cells(), screen.queryByRole('button', { name: 'Add a row' })]).toEqual([['x'], null]);
});

test('columns that share options each show their labels, looked up once', () => {
  const options = ['0', '1', '2'].map((value) => ({ value, label: String(Number(value) + 1) }));
  const columns = [
    { property: 'one', type: 'select', options },
    { property: 'many', type: 'multiselect', options },
  ];
  render(<Grid columns={columns} rows={[{ id: 1, one: '0', many: ['0', '1'] }]} />);
  expect(cells()).toEqual(['1', '1, 2']);
});

test("a row that is added under a closed group gets the group's value, not its aggregate", async () => {
  const onRowsChange = jest.fn();
  render(
    <Grid
      columns={[{ property: 'a', aggregate: 'count' }]}
      rows={[{ id: 1, a: 'x' }]}
      defaultState={{ groupBy: ['a'] }}
      onRowsChange={onRowsChange}
    />,
  );
  await userEvent.click(screen.getByRole('button', { name: 'Add a row' }));
  expect(onRowsChange.mock.calls[0][0][1]).toEqual({ id: 2, a: 'x' });
});

describe('with pages', () => {
  const columns = [{ property: 'a', required: true }];
  const rows = ['p', 'q', 'r', 's', 't'].map((a, id) => ({ id, a }));
  const source = arraySource({ rows, columns });

  async function exported() {
    // jsdom has no such function.
    URL.createObjectURL = jest.fn(() => '');
    jest.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {});
    await userEvent.click(screen.getByRole('button', { name: /CSV/ }));
    await waitFor(() => expect(URL.createObjectURL).toHaveBeenCalled());
    const reader = new FileReader();
    reader.readAsText(URL.createObjectURL.mock.calls[0][0]);
    await waitFor(() => expect(reader.result).not.toBeNull());
    return reader.result.match(/[p-t]/g).join('');
  }

  test('follows a new perPage', () => {
    const { rerender } = render(<Grid columns={columns} rows={rows} perPage={2} />);
    rerender(<Grid columns={columns} rows={rows} perPage={3} />);
    expect(cells()).toEqual(['p', 'q', 'r']);
  });

  test("a refusal names a source's row by its number", async () => {
    const props = { columns, source, perPage: 2, defaultState: { page: 2 } };
    render(<Grid {...props} locale="en-US" onUpdateRows={() => {}} />);
    await userEvent.click(await screen.findByText('r'));
    await userEvent.keyboard('{Delete}');
    expect(screen.getByRole('alert').textContent).toContain('Row 3');
  });

  test('the export has every row of a server that gives short pages', async () => {
    const short = async (query) => ({
      ...(await source({ ...query, limit: 2 })),
      cursor: undefined,
    });
    render(<Grid columns={columns} source={short} perPage={2} />);
    await screen.findByText('p');
    expect(await exported()).toBe('pqrst');
  });

  test('the export has every row when new ones make up the count', async () => {
    render(<Grid columns={columns} source={source} perPage={4} onCreateRows={() => {}} />);
    await screen.findByText('p');
    await userEvent.click(screen.getByRole('button', { name: 'Add a row' }));
    expect(await exported()).toBe('pqrst');
  });
});

test('a new row of a source is counted, and a cause is said once', async () => {
  const columns = [{ property: 'a' }];
  const problems = [{ id: 1, property: 'a', message: 'It is taken.' }];
  render(
    <Grid
      columns={columns}
      source={arraySource({ rows: [{ id: 1, a: 'x' }], columns })}
      locale="en-US"
      onCreateRows={() => {}}
      onUpdateRows={() => Promise.reject(Object.assign(new Error('It is taken.'), { problems }))}
    />,
  );
  await userEvent.click(await screen.findByText('x'));
  await userEvent.keyboard('y{Enter}');
  await screen.findByText(/could not be saved/);
  expect(screen.getByRole('alert').textContent.match(/It is taken/g)).toHaveLength(1);
  await userEvent.click(screen.getByRole('button', { name: 'Add a row' }));
  expect(screen.getByText('2 rows')).toBeTruthy();
});

test("with no type, an empty cell takes the kind of its column's values, unless they are mixed", async () => {
  const onRowsChange = jest.fn();
  const columns = [{ property: 'name' }, { property: 'in.size' }, { property: 'mixed' }];
  function App() {
    const [rows, setRows] = useState([
      { id: 1, name: 'first', in: { size: 3 }, mixed: 4 },
      { id: 2, name: 'second', in: { size: 5 }, mixed: 'six' },
      { id: 3, name: 'third', in: { size: null } },
    ]);
    onRowsChange.mockImplementation(setRows);
    return <Grid columns={columns} rows={rows} onRowsChange={onRowsChange} />;
  }
  const third = () => onRowsChange.mock.lastCall[0][2];
  render(<App />);
  await userEvent.click(screen.getByText('third'));
  await userEvent.keyboard('{ArrowRight}7{Tab}8{Enter}');
  expect(third()).toEqual({ id: 3, name: 'third', in: { size: 7 }, mixed: '8' });

  // Enter has returned to that cell.
  await userEvent.keyboard('{Delete}');
  expect(third().in.size).toBeNull();
  await userEvent.paste('9');
  expect(third().in.size).toBe(9);
});

test.each([
  [[[], [1, 2], null], '3{Enter}{Enter}', [3]],
  [[[1], [1, 2], []], '3{Enter}{Enter}', [3]],
  [[['1'], ['2'], null], '3{Enter}{Enter}', ['3']],
  [[[1], [2], [4]], '3{Enter}{Enter}', [4, 3]],
  [[new Date(0), NaN, null], '2024-03-04 05:06{Enter}', new Date(2024, 2, 4, 5, 6)],
])('among %j, typing %s in the last cell keeps their kind', async (values, keys, value) => {
  const onRowsChange = jest.fn();
  const rows = values.map((a, id) => ({ id, name: `n${id}`, a }));
  const columns = [{ property: 'name' }, { property: 'a' }];
  render(<Grid columns={columns} rows={rows} onRowsChange={onRowsChange} />);
  await userEvent.click(screen.getByText('n2'));
  await userEvent.keyboard(`{ArrowRight}${keys}`);
  expect(onRowsChange.mock.lastCall[0][2].a).toEqual(value);
});

test('an edit through a getter is refused with the reason', async () => {
  const onRowsChange = jest.fn();
  const rows = [{ id: 1, link: new URL('https://example.com/a') }];
  render(
    <Grid columns={[{ property: 'link.hostname' }]} rows={rows} onRowsChange={onRowsChange} />,
  );
  await userEvent.click(screen.getByText('example.com'));
  await userEvent.keyboard('x{Enter}');
  await screen.findByText(/"hostname" is a getter/);
  expect([cells(), onRowsChange.mock.calls]).toEqual([['example.com'], []]);
});
