import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import * as Table from 'reactabular-table';
import { header, sort } from 'sortabular';

function Headers(options) {
  const [sortingColumns, onChange] = useState({});
  const getSortingColumns = () => sortingColumns;
  const icon = (direction) => direction ?? '';
  const columns = [{}, { sort: { descendingFirst: true } }, { sortable: false }].map(
    (column, index) => ({
      ...column,
      header: {
        label: 'ABC'[index],
        transforms: [sort({ getSortingColumns, onChange, ...options })],
        formatters: [header({ getSortingColumns, icon, hideSingle: true })],
      },
    }),
  );
  return (
    <Table.Provider columns={columns}>
      <Table.Header />
    </Table.Provider>
  );
}

const shown = () => screen.getAllByRole('columnheader').map((cell) => cell.textContent);

test('Shift adds a column, by keyboard too, and numbers show once there are two', async () => {
  render(<Headers />);
  await userEvent.click(screen.getByText('A'));
  expect(shown()).toEqual(['Aasc', 'B', 'C']);
  await userEvent.keyboard('{Tab}{Shift>}{Enter}{/Shift}');
  expect(shown()).toEqual(['A1asc', 'B2desc', 'C']);
  await userEvent.keyboard('{Enter}');
  expect(shown()).toEqual(['A', 'Basc', 'C']);
});

test.each([
  [{ multi: (event) => event.ctrlKey }, '{Control>}', 'A1asc'],
  [{ multi: true }, '{Alt>}', 'A1asc'],
  [{ multi: false }, '{Shift>}', 'A'],
  [{ maxColumns: 1 }, '{Shift>}', 'A'],
])('with %j and %s', async (options, key, first) => {
  const user = userEvent.setup();
  render(<Headers {...options} />);
  await user.click(screen.getByText('A'));
  await user.keyboard(key);
  await user.click(screen.getByText('B'));
  expect(shown()[0]).toBe(first);
});

test('a column that is not sortable has no class, tab stop, icon or effect', async () => {
  render(<Headers />);
  await userEvent.click(screen.getByText('C'));
  const cell = screen.getAllByRole('columnheader')[2];
  expect([cell.getAttributeNames(), cell.querySelector('.sort-icon'), shown()]).toEqual([
    [],
    null,
    ['A', 'B', 'C'],
  ]);
});
