import { drawTable, makeRows, texts } from '@test/use-table';
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { Checkbox } from 'selectabular/internal-react';
import { useTable } from '.';

jest.mock('../../selectabular/src/components/checkbox', () => {
  const actual = jest.requireActual('../../selectabular/src/components/checkbox');
  const drawn = [];
  const Checkbox = (props) => (drawn.push(props.label), actual.Checkbox(props));
  return { Checkbox: Object.assign(Checkbox, { drawn }) };
});

const rows = makeRows(6).map((row) => ({
  ...row,
  owner: row.id % 3 ? row.id - (row.id % 3) : null,
}));
const expanded = { ids: [], except: true };
const drawn = [];
const columns = [
  {
    property: 'name',
    cell: { formatters: [(name) => (drawn.push(name), name)] },
  },
  { property: 'kind' },
  { property: 'size', aggregate: 'sum' },
];

function redrawnBy(action) {
  drawn.length = 0;
  Checkbox.drawn.length = 0;
  action();
  return { cells: [...new Set(drawn)], checkboxes: [...new Set(Checkbox.drawn)].sort() };
}

describe.each([
  ['flat rows', {}, []],
  ['a tree', { tree: true, parentField: 'owner', defaultState: { expanded } }, ['Select row 3']],
  ['groups', { defaultState: { groupBy: ['kind'], expanded } }, ['Select group even']],
])('in %s with checkboxes', (_, options, parents) => {
  const open = () =>
    drawTable((props) => ({ ...options, ...props, columns, selectable: true }), { rows });

  test('an edit redraws only its row', () => {
    const view = open();
    const edit = () => view.rerender({ rows: rows.with(4, { ...rows[4], name: 'edited' }) });
    // The header has no rows to remember, and is drawn with every render.
    expect(redrawnBy(edit)).toEqual({
      cells: ['edited'],
      checkboxes: ['Select all', 'Select row 4'],
    });
  });

  test('a tick redraws only the checkboxes that change', () => {
    open();
    const tick = () => fireEvent.click(screen.getByLabelText('Select row 4'));
    expect(redrawnBy(tick)).toEqual({
      cells: [],
      checkboxes: ['Select all', 'Select row 4', ...parents].sort(),
    });
    expect(screen.getByLabelText('Select row 4').checked).toBe(true);
  });
});

test('a row that gets its first child gets a toggle, though it is not redrawn', () => {
  const view = drawTable((props) => ({ ...props, columns, tree: true }), {
    rows: rows.slice(0, 1),
  });
  expect(screen.queryByRole('button', { name: 'Children of n0' })).toBeNull();
  view.rerender({ rows: [rows[0], { id: 9, parent: 0, name: 'child' }] });
  fireEvent.click(screen.getByRole('button', { name: 'Children of n0' }));
  expect(texts()).toEqual(['n0', 'child']);
});

test('applied changes are drawn, and outlast an inline copy of the rows', async () => {
  const view = drawTable(() => ({ rows: [...rows], columns }));
  act(() => view.table.applyChanges([{ type: 'update', id: 0, values: { name: 'live' } }]));
  await waitFor(() => expect(texts()[0]).toBe('live'));
  view.rerender();
  expect(texts()[0]).toBe('live');
});

test('a page of grouped rows is drawn without copying the rows of the others', () => {
  let copies = 0;
  const many = makeRows(2000).map((row) =>
    Object.defineProperty(row, 'extra', { enumerable: true, get: () => ++copies }),
  );
  const view = drawTable(() => ({
    rows: many,
    selectable: true,
    defaultState: { groupBy: ['kind'], expanded, perPage: 10 },
  }));
  expect(copies).toBeLessThan(100);
  expect([view.table.allRows.length, copies >= 2000]).toEqual([2002, true]);
});

describe('a large table', () => {
  const many = makeRows(60_000);
  const sort = [{ property: 'name', direction: 'desc' }];

  function open(options?) {
    const seen = [];
    function App() {
      seen.push(useTable({ rows: many, columns, locale: 'en', ...options }));
      return null;
    }
    render(<App />);
    return () => seen.at(-1);
  }

  test('is sorted by the next render', () => {
    const table = open();
    act(() => table().setSort(sort));
    expect([table().isSettled, table().rows[0].name, table().total]).toEqual([
      true,
      'n59999',
      60_000,
    ]);
  });

  test('with `sync: false`, keeps its rows while it works', async () => {
    // With this clock, the first slice of work is over after one step, on any machine.
    let time = 0;
    jest.spyOn(performance, 'now').mockImplementation(() => (time += 20));
    const table = open({ sync: false });
    await waitFor(() => expect(table().isSettled).toBe(true), { timeout: 60_000 });
    act(() => table().setSort(sort));
    expect([table().isStale, table().view.length, table().total]).toEqual([
      true,
      60_000,
      undefined,
    ]);
    await waitFor(() => expect(table().isSettled).toBe(true), { timeout: 60_000 });
    expect([table().isStale, table().view.slice(0, 1)[0].name]).toEqual([false, 'n59999']);
  });
});
