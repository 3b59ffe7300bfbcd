import { columns, drawTable, makeRows, Markup, texts } from '@test/use-table';
import { act, render, waitFor } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { arraySource } from 'sourcetabular';
import { localStore, urlStore, useTable } from '..';

const rows = makeRows(6);
const defaultState = { perPage: 2 };
const go = (text) =>
  history.replaceState(null, '', `/?${new URLSearchParams({ tab: 2, t: text })}#top`);

afterEach(() => {
  localStorage.clear();
  history.replaceState(null, '', '/');
});

test('the address holds what differs from the defaults, beside its other parts', () => {
  go('{"version":1,"page":2,"search":{"all":"odd"}}');
  const view = drawTable(() => ({ rows, defaultState, store: urlStore({ key: 't' }) }));
  expect(texts()).toEqual(['n5']);
  act(() => view.table.setSearch('even'));
  expect(decodeURIComponent(location.search)).toBe(
    '?tab=2&t={"version":1,"search":{"all":"even"}}',
  );
  act(() => view.table.reset());
  expect(location.search + location.hash).toBe('?tab=2#top');
});

test('going back restores the search with its page, and keeps what the address does not hold', () => {
  const view = drawTable(() => ({ rows, defaultState, store: urlStore({ key: 't' }) }));
  act(() => view.table.update({ search: { all: 'even' }, selection: { ids: [2] } }));
  act(() => {
    go('{"version":1,"page":2,"search":{"all":"odd"}}');
    dispatchEvent(new PopStateEvent('popstate'));
  });
  expect([texts(), view.table.selectedCount]).toEqual([['n5'], 1]);
  act(() => {
    go('damaged');
    dispatchEvent(new PopStateEvent('popstate'));
  });
  expect(texts()).toEqual(['n0', 'n1']);
});

test('localStorage outlasts the table', () => {
  const open = () => drawTable(() => ({ rows, store: localStore({ key: 't' }) }));
  const first = open();
  act(() =>
    first.table.update({
      columnWidths: { name: 90 },
      search: { all: 'n3' },
      selection: { ids: [3] },
    }),
  );
  first.unmount();
  const { table } = open();
  expect([texts(), table.columns[0].width, table.selectedCount]).toEqual([['n3'], 90, 0]);
});

test('a storage that refuses leaves a working table, and a warning', () => {
  const warned = jest.spyOn(console, 'warn').mockImplementation(() => {});
  for (const method of ['getItem', 'setItem'])
    jest.spyOn(Storage.prototype, method).mockImplementation(() => {
      throw new Error('Denied');
    });
  const view = drawTable(() => ({ rows, store: localStore({ key: 't' }) }));
  act(() => view.table.setSearch('n3'));
  expect(texts()).toEqual(['n3']);
  expect(warned.mock.calls).toEqual([[expect.stringContaining('could not be stored')]]);
});

test("hydrates the server's markup, then asks a source once, for the stored state", async () => {
  const inner = arraySource({ rows, columns });
  const source = jest.fn((query) => inner(query));
  function App() {
    return (
      <Markup table={useTable({ source, columns, defaultState, store: urlStore({ key: 't' }) })} />
    );
  }
  const container = document.body.appendChild(document.createElement('div'));
  const quiet = jest.spyOn(console, 'error').getMockImplementation();
  // React 18 warns of layout effects on a server, which this is not.
  console.error.mockImplementation((...args) => /useLayoutEffect/.test(args[0]) || quiet(...args));
  container.innerHTML = renderToString(<App />);

  go('{"version":1,"page":3}');
  render(<App />, { container, hydrate: true });
  await waitFor(() => expect(texts()).toEqual(['n4', 'n5']));
  expect(source).toHaveBeenCalledTimes(1);
});

test('a stored search ends a selection of all, and leaves a page that is not stored', () => {
  const view = drawTable(() => ({ rows, defaultState, store: localStore({ key: 't' }) }));
  act(() => view.table.update({ page: 2, selection: { ids: [], except: true } }));
  act(() => {
    localStorage.setItem('t', '{"version":1,"search":{"all":"n"}}');
    dispatchEvent(new StorageEvent('storage'));
  });
  expect([view.table.state.page, view.table.selectedCount]).toEqual([1, 0]);
});

test('stored state waits for columns that arrive late', () => {
  go('{"version":1,"where":{"size":4}}');
  const view = drawTable((props) => ({ ...props, rows, store: urlStore({ key: 't' }) }), {
    columns: [],
  });
  view.rerender({ columns });
  expect(texts()).toEqual(['n4']);
});

test('a controlled slice is not stored, but the page that it resets is', () => {
  const view = drawTable(
    ({ all }) => ({
      rows,
      defaultState,
      state: { search: { all } },
      store: urlStore({ key: 't' }),
    }),
    { all: '' },
  );
  act(() => view.table.setPage(2));
  expect(decodeURIComponent(location.search)).toBe('?t={"version":1,"page":2}');
  view.rerender({ all: 'n' });
  expect(location.search).toBe('');
});

test('a store may have a format of its own, and has to have one', () => {
  const store = {
    ...urlStore({ key: 't', slices: ['page'] }),
    serialize: ({ page }) => String(page),
    parse: (text) => ({ page: Number(text) }),
  };
  go('2');
  const view = drawTable(() => ({ rows, defaultState, store }));
  expect(texts()).toEqual(['n2', 'n3']);
  act(() => view.table.setPage(3));
  expect(location.search).toBe('?tab=2&t=3');

  const App = () => useTable({ rows, columns, store: { ...store, parse: undefined } }).total;
  expect(() => renderToString(<App />)).toThrow('Missing store.parse');
});
