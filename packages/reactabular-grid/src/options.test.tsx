import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { pinRows } from 'sortabular';
import { arraySource } from 'sourcetabular';
import { Grid } from '.';

const rows = Array.from({ length: 12 }, (_, id) => ({
  id,
  name: `n${id}`,
  size: id,
  done: id > 9,
}));
const columns = [{ property: 'name' }, { property: 'size', type: 'number' }];

const draw = (props) => render(<Grid locale="en-US" columns={columns} rows={rows} {...props} />);
const texts = (selector) =>
  [...document.querySelectorAll(selector)].map((cell) => cell.textContent);
const names = () => texts('[data-virtual-index] > [data-column-index="0"]');
const status = () => document.querySelector('.grid-status [role=status]').textContent;
const type = (label, value) =>
  fireEvent.change(screen.getByLabelText(label), { target: { value } });

async function choose(column, ...items) {
  fireEvent.click(screen.getByRole('button', { name: `Menu for ${column}` }));
  await screen.findByRole('menu');
  for (const item of items)
    fireEvent.click(screen.getByText(item, { selector: '[role^=menuitem]' }));
}

describe('pages', () => {
  test("start at the first of the owner's sizes, and the pager stays with All", () => {
    draw({ perPageOptions: [5, 0] });
    expect([names().length, texts('.pagination-size option')]).toEqual([5, ['5', 'All']]);
    type('Rows per page', '0');
    expect(names()).toHaveLength(12);
    type('Rows per page', '5');
    expect(names()).toHaveLength(5);
  });

  test("can be turned by the owner's pager", () => {
    const Pager = ({ page, perPage, total, onChange }) => (
      <button onClick={() => onChange({ page: page + 1, perPage })}>More of {total}</button>
    );
    draw({ perPage: 10, pager: Pager });
    fireEvent.click(screen.getByText('More of 12'));
    expect([names(), screen.queryByRole('navigation')]).toEqual([['n10', 'n11'], null]);
  });
});

test("the owner's icons replace those of the tools, the sort and the pager", () => {
  const icons = { export: 'E', sortAscending: 'up', unsorted: 'none', next: 'N' };
  draw({ icons, perPage: 5, defaultState: { sort: [{ property: 'size', direction: 'asc' }] } });
  expect(texts('[aria-label="Export CSV"], .sort-icon, .pagination-next')).toEqual([
    'E',
    'none',
    'up',
    'N',
  ]);
});

test('transforms pin rows through a sort, and a pinned row is edited by its id', () => {
  const onChanges = jest.fn();
  const defaultState = { sort: [{ property: 'size', direction: 'desc' }] };
  const done = [...columns, { property: 'done', type: 'boolean' }];
  draw({
    columns: done,
    transforms: [pinRows({ top: [3] })],
    defaultState,
    onChanges,
    rowNumbers: false,
  });
  expect(names().slice(0, 3)).toEqual(['n3', 'n11', 'n10']);
  const cell = document.querySelector('[data-virtual-index="0"] > [data-column-index="2"]');
  act(() => cell.focus());
  fireEvent.keyDown(cell, { key: ' ' });
  expect(onChanges).toHaveBeenCalledWith([
    expect.objectContaining({ id: 3, values: { done: true } }),
  ]);
});

test('a row that a transform has added opens no editor', () => {
  const transforms = [(found) => [{ id: 'extra', name: 'All' }, ...found]];
  draw({ transforms, onChanges: jest.fn(), rowNumbers: false });
  function opensEditor(row) {
    const cell = document.querySelector(`[data-virtual-index="${row}"] > [data-column-index="0"]`);
    act(() => cell.focus());
    fireEvent.keyDown(cell, { key: 'Enter' });
    return cell.hasAttribute('data-editing');
  }
  expect([opensEditor(0), opensEditor(1)]).toEqual([false, true]);
});

test('defaultColumn is for nested and inferred columns too, and a column overrides it', () => {
  const defaultColumn = { sortable: false, format: { prefix: '#' }, type: 'number' };
  const nested = [
    {
      children: [{ property: 'id' }, { property: 'size', sortable: true, format: { decimals: 1 } }],
    },
  ];
  const { unmount } = draw({ columns: nested, defaultColumn });
  expect([texts('[data-virtual-index="1"] > td'), texts('th.sort')]).toEqual([
    ['#1', '#1.0'],
    ['size'],
  ]);
  unmount();
  draw({ columns: undefined, defaultColumn: { menu: false } });
  expect([texts('th').length, screen.queryByRole('button', { name: /^Menu/ })]).toEqual([4, null]);
});

test('with no layout, as in a test, every column of a wide grid is drawn', () => {
  draw({ columns: Array.from({ length: 60 }, (_, id) => ({ id, property: 'name' })) });
  expect(texts('[data-virtual-index="0"] > td')).toEqual(Array(60).fill('n0'));
});

describe('the status', () => {
  test('counts matches among all the rows, in a translation that lacks the text too', () => {
    const { unmount } = draw({});
    type('Search', 'n1');
    expect(status()).toBe('3 of 12 rows');
    unmount();
    draw({
      i18n: { rowCount: (count) => `${count} Zeilen` },
      defaultState: { search: { all: 'n1' } },
    });
    expect(status()).toBe('3 / 12 Zeilen');
  });

  test('asks a source that starts filtered for the number of all its rows', async () => {
    draw({
      rows: undefined,
      source: arraySource({ rows, columns }),
      defaultState: { search: { all: 'n1' } },
    });
    await waitFor(() => expect(status()).toBe('3 of 12 rows'));
  });
});

describe('the footer', () => {
  const priced = [
    { property: 'name' },
    { property: 'done', type: 'boolean' },
    { property: 'size', aggregate: 'sum', cell: { formatters: [(size) => `$${size}`] } },
  ];

  test('says Total of sums, and names any other aggregate', async () => {
    draw({ columns: priced });
    expect(texts('tfoot td')).toEqual(['Total', '', '66']);
    await choose('size', 'Aggregate', 'Mean');
    expect(texts('tfoot td')).toEqual(['', '', 'Mean 5.5']);
  });

  test("a chosen count is not drawn by the column's formatter, and a group is named as it is shown", async () => {
    draw({ columns: priced, defaultState: { groupBy: ['done'] } });
    await choose('size', 'Aggregate', 'Count');
    expect(texts('.grid-group > :last-child, tfoot td:last-child')).toEqual([
      '10',
      '2',
      'Count 12',
    ]);
    expect(screen.getByRole('button', { name: 'Children of Yes' })).toBeTruthy();
  });

  test("is not offered for one page of the owner's rows, and nor is a list of values", async () => {
    draw({ total: 500, perPage: 12 });
    await choose('name');
    expect(texts('[role^=menuitem]')).not.toContain('Aggregate');
    fireEvent.click(screen.getByText('Filter…'));
    expect([
      screen.queryByLabelText('Search values'),
      screen.getByLabelText('Value 1').value,
    ]).toEqual([null, '']);
  });
});
