import { deepFreeze } from '@test/deep-freeze';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import * as Table from 'reactabular-table';
import * as sort from 'sortabular';

function Sortable({ headerOf }) {
  const [sortingColumns, setSortingColumns] = useState({});
  const getSortingColumns = () => sortingColumns;
  const sortable = sort.sort({
    getSortingColumns,
    onSort: (selectedColumn) =>
      setSortingColumns(deepFreeze(sort.byColumn({ sortingColumns, selectedColumn }))),
  });
  const resettable = sort.reset({
    getSortingColumns,
    onReset: (result) => setSortingColumns(result.sortingColumns),
  });
  const header = { label: 'Name', ...headerOf({ sortable, resettable, getSortingColumns }) };
  return (
    <Table.Provider columns={[{ property: 'name', header }]}>
      <Table.Header />
    </Table.Provider>
  );
}

const ariaSort = () => screen.getByRole('columnheader').getAttribute('aria-sort');

test.each([
  [
    'the cell',
    ({ sortable, resettable }) => ({ transforms: [sortable, resettable] }),
    () => screen.getByRole('columnheader'),
  ],
  [
    "header's button",
    ({ resettable, ...options }) => ({
      transforms: [resettable],
      formatters: [sort.header(options)],
    }),
    () => screen.getByRole('button', { name: 'Sort by Name' }),
  ],
])(
  'Enter, Space and Delete work on %s; aria-sort follows and the focus stays',
  async (_, headerOf, control) => {
    render(<Sortable headerOf={headerOf} />);
    await userEvent.tab();
    for (const [key, state] of [
      ['{Enter}', 'ascending'],
      [' ', 'descending'],
      ['{Delete}', 'none'],
    ]) {
      await userEvent.keyboard(key);
      expect(ariaSort()).toBe(state);
      expect(document.activeElement).toBe(control());
    }
  },
);

test('keys typed in an input inside the header do not sort', async () => {
  render(
    <Sortable
      headerOf={({ sortable }) => ({ transforms: [sortable], formatters: [() => <input />] })}
    />,
  );
  screen.getByRole('textbox').focus();
  await userEvent.keyboard('a b{Enter}');
  expect([screen.getByRole('textbox').value, ariaSort()]).toEqual(['a b', 'none']);
});

test("the column's own key handler runs first and can cancel, and its tabIndex stays", async () => {
  const props = { tabIndex: -1, onKeyDown: (event) => event.key === ' ' && event.preventDefault() };
  render(<Sortable headerOf={({ sortable }) => ({ props, transforms: [sortable] })} />);
  screen.getByRole('columnheader').focus();
  await userEvent.keyboard(' {Enter}');
  expect([ariaSort(), document.activeElement.tabIndex]).toEqual(['ascending', -1]);
});

test("header's aria-sort leaves with its column", () => {
  const options = { getSortingColumns: () => ({ 0: { direction: 'asc', position: 0 } }) };
  const sorted = {
    header: { label: 'A', formatters: [sort.header({ ...options, sortable: sort.sort(options) })] },
  };
  const page = (columns) => (
    <Table.Provider columns={columns}>
      <Table.Header />
    </Table.Provider>
  );
  const { rerender } = render(page([sorted]));
  expect(ariaSort()).toBe('ascending');
  rerender(page([{ header: { label: 'B' } }]));
  expect(ariaSort()).toBeNull();
});
