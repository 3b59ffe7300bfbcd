import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode, useState } from 'react';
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
