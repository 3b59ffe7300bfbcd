import { deepFreeze } from '@test/deep-freeze';
import { columns, drawTable, makeRows, Markup, texts } from '@test/use-table';
import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { renderToString } from 'react-dom/server';
import { Provider, useDispatch, useSelector } from 'react-redux';
import { combineReducers, legacy_createStore } from 'redux';
import { pinRows } from 'sortabular';
import { useTable } from '.';
import { initialState } from '../../storetabular/src/state/table-state';

const rows = deepFreeze(makeRows(21));
const header = (name) => screen.getByRole('columnheader', { name });
const desc = (property) => [{ property, direction: 'desc' }];

test('searches, filters, sorts and pages', () => {
  const view = drawTable(() => ({ rows, defaultState: { perPage: 2 } }));
  act(() => view.table.setSearch('ÓDD n1'));
  act(() => view.table.setWhere({ size: { $lt: 19 } }));
  fireEvent.click(header('Size'));
  fireEvent.click(header('Size'));
  fireEvent.click(screen.getByRole('button', { name: 'Next page' }));
  expect(texts()).toEqual(['n13', 'n11']);
  expect(header('Size').getAttribute('aria-sort')).toBe('descending');
  expect(view.table).toMatchObject({ total: 5, totals: { size: 57 }, hasNext: true });
  expect(JSON.parse(JSON.stringify(view.table.state))).toEqual(view.table.state);
});

describe('on page 3 of 21 rows', () => {
  const open = () =>
    drawTable((props) => ({ ...props, defaultState: { page: 3, perPage: 10 } }), { rows });

  test('deleting the last row gives page 2, which stays when a row comes back', () => {
    const view = open();
    view.rerender({ rows: rows.slice(0, 20) });
    expect([view.table.state.page, texts()[0]]).toEqual([2, 'n10']);
    view.rerender({ rows });
    expect(texts()[0]).toBe('n10');
  });

  test('editing it keeps page 3', () => {
    const view = open();
    view.rerender({ rows: rows.with(20, { ...rows[20], name: 'edited' }) });
    expect([view.table.state.page, texts()]).toEqual([3, ['edited']]);
  });

  test.each([{ where: { size: { $lt: 4 } } }, { search: { all: 'n' } }, { sort: desc('size') }])(
    '%j gives page 1',
    (change) => {
      const view = open();
      act(() => view.table.update(change));
      expect(view.table.state.page).toBe(1);
    },
  );

  test('a search that the owner sets gives page 1, also when it is taken back', () => {
    const view = drawTable(
      ({ all }) => ({ rows, state: { search: { all } }, defaultState: { page: 3, perPage: 10 } }),
      { all: '' },
    );
    expect(texts()).toEqual(['n20']);
    view.rerender({ all: 'n' });
    expect(texts()[0]).toBe('n0');
    view.rerender({ all: '' });
    expect(texts()[0]).toBe('n0');
  });

  test('a new page size keeps the top row', () => {
    const view = open();
    act(() => view.table.setPerPage(4));
    expect(texts()).toEqual(['n20']);
  });
});

describe('inline options', () => {
  test('rows={result ?? []} settles while loading, and resets nothing', () => {
    const defaultState = { page: 2, perPage: 10, selection: { ids: [12] }, sort: desc('size') };
    const onStateChange = jest.fn();
    const view = drawTable(({ result }) => ({ rows: result ?? [], defaultState, onStateChange }));
    view.rerender();
    expect(view.renders).toBe(4);
    view.rerender({ result: rows });
    expect(view.table.state).toMatchObject(defaultState);
    expect(texts()[0]).toBe('n10');
    expect(onStateChange).not.toHaveBeenCalled();
  });

  test('equal rows, columns and state run no step again', () => {
    const view = drawTable(() => ({
      rows: [...rows],
      columns: [{ property: 'name', cell: { formatters: [(name) => name] } }, { property: 'size' }],
      state: { sort: desc('size'), where: { size: { $gt: 1 } }, search: { all: 'n' } },
    }));
    const before = view.table;
    view.rerender();
    expect(view.table.rows).toBe(before.rows);
    expect(view.table.setSearch).toBe(before.setSearch);
  });

  test('a state that differs on every render does not loop', () => {
    let count = 0;
    const view = drawTable(() => ({ rows, state: { where: { size: { $gt: -++count } } } }));
    expect(view.renders).toBeLessThan(8);
  });

  test('an input in a cell keeps the focus while it edits the rows', async () => {
    drawTable(function useEditedRows() {
      const [own, setOwn] = useState(rows.slice(0, 2));
      const draw = (name, { rowData }) => (
        <input
          value={name}
          onChange={({ target }) =>
            setOwn(own.map((row) => (row.id === rowData.id ? { ...row, name: target.value } : row)))
          }
        />
      );
      return {
        rows: own,
        columns: [
          { property: 'name', sort: (a, b) => a.length - b.length, cell: { formatters: [draw] } },
        ],
        highlight: true,
      };
    });
    const input = screen.getAllByRole('textbox')[1];
    await userEvent.type(input, 'oak');
    expect([document.activeElement, input.value]).toEqual([input, 'n1oak']);
  });
});

test('an edit redraws only its row, with nested values too', () => {
  const draw = jest.fn((value) => value);
  const own = [{ property: 'by.name', cell: { formatters: [draw] } }];
  const first = ['c', 'a', 'b'].map((name, id) => ({ id, by: { name } }));
  const view = drawTable(
    (props) => ({ ...props, columns: own, defaultState: { sort: desc('by.name') } }),
    { rows: first },
  );
  draw.mockClear();
  view.rerender({ rows: first.with(1, { id: 1, by: { name: 'aa' } }) });
  expect(texts()).toEqual(['c', 'b', 'aa']);
  expect(new Set(draw.mock.calls.map(([value]) => value))).toEqual(new Set(['aa']));
});

describe('ownership', () => {
  test('a controlled slice changes only when its owner says so', () => {
    const onStateChange = jest.fn();
    drawTable(() => ({ rows, state: { sort: desc('size') }, onStateChange }));
    fireEvent.click(header('Name'));
    fireEvent.click(header('Name'));
    const sort = [{ property: 'name', direction: 'asc' }];
    expect(onStateChange.mock.calls).toEqual(Array(2).fill([{ ...initialState, sort }, { sort }]));
    expect(texts()[0]).toBe('n20');
  });

  test('two actions in one event both count, and a page named with a search is kept', () => {
    const view = drawTable(function useOwnSearch() {
      const [search, setSearch] = useState({});
      return {
        rows,
        state: { search },
        onStateChange: (state) => setSearch(state.search),
        defaultState: { perPage: 2 },
      };
    });
    act(() => {
      view.table.setSort(desc('size'));
      view.table.update({ search: { all: 'odd' }, page: 2 });
    });
    expect(texts()).toEqual(['n15', 'n13']);
    act(() => view.table.reset());
    expect(texts()).toEqual(['n0', 'n1']);
  });

  test('a reducer vetoes or changes an action', () => {
    const onStateChange = jest.fn();
    const reducer = (next, previous) =>
      next.page > 2 ? previous : { ...next, sort: desc('size') };
    const view = drawTable(() => ({ rows, reducer, onStateChange, defaultState: { perPage: 1 } }));
    act(() => view.table.setPage(3));
    expect(onStateChange).not.toHaveBeenCalled();
    act(() => view.table.setPage(2));
    expect(texts()).toEqual(['n19']);
  });

  test('the state can live in Redux', () => {
    const reducer = (state = { perPage: 2 }, action) =>
      action.type === 'table/changed' ? deepFreeze({ ...state, ...action.payload }) : state;
    const store = legacy_createStore(combineReducers({ table: reducer }));
    function App() {
      const dispatch = useDispatch();
      const table = useTable({
        rows,
        columns,
        state: useSelector((state) => state.table),
        onStateChange: (_, payload) => dispatch({ type: 'table/changed', payload }),
      });
      return <Markup table={table} />;
    }
    render(
      <Provider store={store}>
        <App />
      </Provider>,
    );
    fireEvent.click(header('Kind'));
    act(() => void store.dispatch({ type: 'table/changed', payload: { page: 2 } }));
    expect(store.getState().table).toEqual({
      perPage: 2,
      page: 2,
      sort: [{ property: 'kind', direction: 'asc' }],
    });
    expect(texts()).toEqual(['n4', 'n6']);
  });

  test('names a slice that does not exist, and rows given with a source', () => {
    function App(options) {
      return useTable({ rows, columns, ...options }).total;
    }
    expect(() => renderToString(<App defaultState={{ pageSize: 5 }} />)).toThrow('not "pageSize"');
    expect(() => renderToString(<App source={async () => ({ rows })} />)).toThrow('not both');
  });
});

test("runs the user's own transforms after the sort", () => {
  const transforms = [pinRows({ top: [3] }), (all) => all.slice(0, 19)];
  drawTable(() => ({ rows, transforms, defaultState: { sort: desc('size'), perPage: 2 } }));
  expect(texts()).toEqual(['n3', 'n20']);
});

test('orders, hides and highlights columns, and shows them all if stored state hides every one', () => {
  const defaultState = { columnOrder: ['kind', 'name'], search: { all: 'EV' } };
  const view = drawTable(() => ({ rows, defaultState, highlight: true }));
  act(() => view.table.setColumnVisible('size', false));
  expect(screen.getAllByRole('columnheader').map((cell) => cell.textContent)).toEqual([
    'Kind',
    'Name',
  ]);
  expect(view.table.allColumns.map(({ visible }) => visible)).toEqual([
    undefined,
    undefined,
    false,
  ]);
  expect(document.querySelector('.highlight').textContent).toBe('ev');
  act(() => view.table.update({ columnVisibility: { name: false, kind: false, size: false } }));
  expect(view.table.columns).toHaveLength(3);
});

describe('groups', () => {
  const strict = columns.map((column) => ({
    ...column,
    cell: { formatters: [(value) => value.toString().toUpperCase()] },
  }));

  test("show their name, count and aggregates, open, and keep the user's formatters from missing values", () => {
    drawTable(() => ({
      rows: rows.slice(0, 5),
      columns: strict,
      defaultState: { groupBy: ['kind'] },
    }));
    fireEvent.click(screen.getByRole('button', { name: 'Children of odd' }));
    expect(texts(1)).toEqual(['EVEN 3', 'ODD 2', 'N1', 'N3']);
    expect(texts(3)).toEqual(['6', '4', '1', '3']);
  });

  test('follow their aggregate when sorted by it', () => {
    drawTable(() => ({
      rows: rows.slice(0, 5),
      defaultState: { groupBy: ['kind'], sort: [{ property: 'size', direction: 'asc' }] },
    }));
    expect(texts(3)).toEqual(['4', '6']);
  });

  test('are named by their value, and isSelectable sees only data rows', () => {
    const isSelectable = (row) => row.name.endsWith('3');
    const view = drawTable(() => ({
      rows,
      selectable: true,
      isSelectable,
      defaultState: { groupBy: ['kind'] },
    }));
    fireEvent.click(screen.getByLabelText('Select group odd'));
    expect(view.table.state.selection.ids).toEqual([3, 13]);
  });

  test('select the rows inside, even when closed', () => {
    const view = drawTable(() => ({
      rows: rows.slice(0, 5),
      selectable: true,
      defaultState: { groupBy: ['kind'] },
    }));
    fireEvent.click(screen.getAllByRole('checkbox')[2]);
    expect([view.table.state.selection.ids, view.table.selectedCount]).toEqual([[1, 3], 2]);
  });
});

test('a tree sorts its siblings, opens for a search, and is as it was afterwards', () => {
  const tree = deepFreeze([
    { id: 2, parent: 1, name: 'Jigsaw' },
    { id: 0, name: 'Tools' },
    { id: 1, parent: 0, name: 'Saws' },
    { id: 3, parent: 0, name: 'Drills' },
  ]);
  const view = drawTable(() => ({ rows: tree, columns: columns.slice(0, 1), tree: true }));
  fireEvent.click(screen.getByRole('button', { name: 'Children of Tools' }));
  fireEvent.click(header('Name'));
  expect(texts()).toEqual(['Tools', 'Drills', 'Saws']);
  act(() => view.table.setSearch('jig'));
  expect(view.table.rows).toEqual([tree[1], tree[2], tree[0]]);
  fireEvent.click(screen.getByRole('button', { name: 'Children of Tools' }));
  expect(texts()).toEqual(['Tools']);
  act(() => view.table.setAllExpanded(true));
  expect(texts()).toHaveLength(3);
  act(() => view.table.setSearch(''));
  expect(texts()).toEqual(['Tools', 'Drills', 'Saws']);
  act(() => view.table.setAllExpanded(true));
  expect(texts()).toHaveLength(4);
});
