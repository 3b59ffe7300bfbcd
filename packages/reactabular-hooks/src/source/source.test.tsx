/** @jest-environment ./test/fetch-environment.js */
import { serve } from '@test/serve';
import { columns, drawTable, makeRows, Markup, texts } from '@test/use-table';
import { QueryClient, QueryClientProvider, useQueryClient } from '@tanstack/react-query';
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { arraySource, httpHandler, httpSource } from 'sourcetabular';
import { useTable } from '..';

const rows = makeRows(9);
const defaultState = { perPage: 2 };
let server;
/** What the server was asked. While `isHeld`, a request waits until its `answer` is called. */
let requests;
let isHeld;

beforeEach(async () => {
  const handler = httpHandler({ source: arraySource({ rows, columns }), columns });
  requests = [];
  isHeld = false;
  server = await serve(
    (request) =>
      new Promise((resolve) => {
        const answer = (response = handler(request)) => resolve(response);
        requests.push({
          params: decodeURIComponent(new URL(request.url).search),
          signal: request.signal,
          answer,
        });
        if (!isHeld) answer();
      }),
  );
});
afterEach(() => server.close());

const asked = () => requests.map(({ params }) => params);
const shows = (names, column = 1) => waitFor(() => expect(texts(column)).toEqual(names));
const arrived = (count) => waitFor(() => expect(requests).toHaveLength(count));
const pause = () => act(() => new Promise((resolve) => setTimeout(resolve, 60)));
const click = (name) => fireEvent.click(screen.getByRole('button', { name }));

async function open(options?) {
  const view = drawTable(() => ({
    source: httpSource({ url: server.url }),
    defaultState,
    debounce: 5,
    ...options,
  }));
  expect(view.table.isLoading).toBe(true);
  await waitFor(() => expect(view.table.isLoading).toBe(false));
  return view;
}

test('each action makes exactly one request, and other changes make none', async () => {
  const view = await open();
  click('Next page');
  await shows(['n2', 'n3']);
  fireEvent.click(screen.getByRole('columnheader', { name: 'Kind' }));
  await shows(['n0', 'n2']);
  click('Last page');
  await shows(['n7']);
  act(() => view.table.setPerPage(3));
  await shows(['n3', 'n5', 'n7']);
  act(() => view.table.setSearch('n8'));
  await shows(['n8']);
  act(() => view.table.update({ selection: { ids: [1] }, columnWidths: { name: 90 } }));
  view.rerender();
  await pause();
  expect(asked()).toEqual([
    '?limit=2',
    '?offset=2&limit=2',
    '?sort=kind:asc&limit=2',
    '?sort=kind:asc&offset=8&limit=2',
    '?sort=kind:asc&offset=6&limit=3',
    '?search=n8&sort=kind:asc&limit=3',
  ]);
});

test('typing waits for a pause, and a click does not', async () => {
  const view = await open({ debounce: 60_000 });
  for (const text of ['o', 'od', 'odd']) {
    act(() => view.table.setSearch(text));
    await pause();
  }
  expect([requests.length, view.table.isLoading]).toEqual([1, true]);
  fireEvent.click(screen.getByRole('columnheader', { name: 'Size' }));
  await shows(['n1', 'n3']);
  expect(asked().slice(1)).toEqual(['?search=odd&sort=size:asc&limit=2']);
});

test('the old rows stay while a slow server works, and an outdated request is aborted', async () => {
  const view = await open();
  isHeld = true;
  act(() => view.table.setPage(2));
  await arrived(2);
  act(() => view.table.setPage(3));
  await arrived(3);
  await waitFor(() => expect(requests[1].signal.aborted).toBe(true));
  expect([texts(), view.table.isLoading, view.table.error]).toEqual([
    ['n0', 'n1'],
    true,
    undefined,
  ]);
  view.unmount();
  await waitFor(() => expect(requests[2].signal.aborted).toBe(true));
});

test('answers out of order are dropped, even from a source that ignores the signal', async () => {
  const view = await open({ source: (query) => httpSource({ url: server.url })(query) });
  isHeld = true;
  for (const page of [2, 3, 4]) {
    act(() => view.table.setPage(page));
    await arrived(page);
  }
  requests[3].answer();
  await shows(['n6', 'n7']);
  requests[2].answer();
  requests[1].answer(new Response('', { status: 500 }));
  await pause();
  expect([texts(), view.table.error]).toEqual([['n6', 'n7'], undefined]);
});

test.each([
  ['a 503', new Response('', { status: 503 }), 'answered 503'],
  ['a dropped connection', null, 'fetch failed'],
])('%s is an error that keeps the rows, until a retry works', async (_, response, message) => {
  const view = await open();
  isHeld = true;
  click('Next page');
  await arrived(2);
  requests[1].answer(response?.clone() ?? null);
  await waitFor(() => expect(view.table.error?.message).toContain(message));
  await pause();
  expect([texts(), view.table.isLoading, requests.length]).toEqual([['n0', 'n1'], false, 2]);
  isHeld = false;
  act(() => view.table.reload());
  expect([view.table.error, view.table.isLoading]).toEqual([undefined, true]);
  await shows(['n2', 'n3']);
});

test('a source that throws, or gives no rows, is an error', async () => {
  const thrown = await open({ source: () => JSON.parse('{') });
  expect(thrown.table.error.name).toBe('SyntaxError');
  const empty = await open({ source: async () => [] });
  expect(empty.table.error.message).toContain('has to give { rows }');
});

test('a stored page past the end gives the last one', async () => {
  const view = await open({ defaultState: { page: 40, perPage: 2 } });
  await shows(['n8']);
  expect(view.table.state.page).toBe(5);
});

test('cursors step forward and back, and a stored page starts again', async () => {
  const view = await open({ paging: 'cursor', defaultState: { page: 3, perPage: 4 } });
  click('Next page');
  await shows(['n4', 'n5', 'n6', 'n7']);
  click('Next page');
  await shows(['n8']);
  expect(view.table.pagination).toMatchObject({ page: 3, hasNext: false, total: undefined });
  click('Previous page');
  await shows(['n4', 'n5', 'n6', 'n7']);
  expect(asked().map((params) => params.replace(/\.\w+$/, ''))).toEqual(
    ['', '&cursor=4', '&cursor=8', '&cursor=4'].map((cursor) => `?limit=4${cursor}`),
  );
});

describe('loading more', () => {
  test('adds a page for each call, stops at the end, and starts again for a new search', async () => {
    const view = await open({ paging: 'more', defaultState: { perPage: 4 } });
    for (const length of [8, 9]) {
      act(() => (view.table.loadMore(), view.table.loadMore()));
      await waitFor(() => expect(texts()).toHaveLength(length));
    }
    act(() => view.table.loadMore());
    expect(view.table).toMatchObject({ hasNext: false, isLoading: false, total: 9 });
    act(() => view.table.setSearch('n3'));
    await shows(['n3']);
    act(() => view.table.setSearch(''));
    await shows(['n0', 'n1', 'n2', 'n3']);
    await pause();
    expect(requests).toHaveLength(5);
  });

  test('works by offset with no total, and a row that has shifted comes once', async () => {
    let all = rows.slice(0, 4);
    const source = async ({ offset = 0, limit }) => ({ rows: all.slice(offset, offset + limit) });
    const view = await open({ source, paging: 'more' });
    all = [rows[8], ...all];
    act(() => view.table.loadMore());
    await shows(['n0', 'n1', 'n2']);
    act(() => view.table.loadMore());
    await shows(['n0', 'n1', 'n2', 'n3']);
    expect(view.table.hasNext).toBe(false);
    act(() => view.table.reload());
    await shows(['n8', 'n0']);
  });
});

test('a selection is kept across pages, and "all" ends with its search', async () => {
  const view = await open({ selectable: true });
  fireEvent.click(screen.getByLabelText('Select row 1'));
  click('Next page');
  await shows(['n2', 'n3'], 2);
  fireEvent.click(screen.getByLabelText('Select row 2'));
  expect(view.table.state.selection.ids).toEqual([1, 2]);
  fireEvent.click(screen.getByLabelText('Select all'));
  fireEvent.click(screen.getByLabelText('Select row 3'));
  expect(view.table.selectedCount).toBe(8);
  act(() => view.table.setSearch('odd'));
  await shows(['n1', 'n3'], 2);
  expect(view.table.selectedCount).toBe(0);
});

test('groups and totals are of all matching rows, never of one page', async () => {
  const view = await open();
  expect(view.table.totals).toBeUndefined();
  act(() => view.table.setGroupBy(['kind']));
  await shows(['20', '16'], 3);
  expect(view.table.totals).toEqual({ size: 36 });
});

test('another source is asked, whether it has a key or not', async () => {
  const [first, second] = [0, 1].map((id) => jest.fn(async () => ({ rows: [rows[id]] })));
  const view = drawTable((props) => props, { source: first });
  await shows(['n0']);
  view.rerender({ source: second });
  await shows(['n1']);
  view.rerender({ source: httpSource({ url: `${server.url}?search=n5` }) });
  await shows(['n5']);
  expect([first, second].map(({ mock }) => mock.calls.length)).toEqual([1, 1]);
});

test('an inline function is one source, and does not loop', async () => {
  const view = drawTable(() => ({
    source: (query) => httpSource({ url: server.url })(query),
    defaultState,
  }));
  await shows(['n0', 'n1']);
  click('Next page');
  await shows(['n2', 'n3']);
  view.rerender();
  await pause();
  expect(requests).toHaveLength(2);
});

test('TanStack Query can cache the pages', async () => {
  function App() {
    const client = useQueryClient();
    const remote = httpSource({ url: server.url });
    const source = (query) =>
      client.fetchQuery({
        queryKey: ['rows', query],
        queryFn: ({ signal }) => remote(query, { signal }),
        staleTime: 60_000,
      });
    return <Markup table={useTable({ source, columns, defaultState })} />;
  }
  const client = new QueryClient();
  render(
    <QueryClientProvider client={client}>
      <App />
    </QueryClientProvider>,
  );
  await shows(['n0', 'n1']);
  click('Next page');
  await shows(['n2', 'n3']);
  click('Previous page');
  await shows(['n0', 'n1']);
  expect(requests).toHaveLength(2);
  client.clear();
});

test('a page that failed is asked for again on coming back to it', async () => {
  const view = await open();
  isHeld = true;
  click('Next page');
  await arrived(2);
  requests[1].answer(new Response('', { status: 500 }));
  await waitFor(() => expect(view.table.error).toBeDefined());
  isHeld = false;
  act(() => view.table.setPage(0));
  act(() => view.table.setPage(2));
  await shows(['n2', 'n3']);
});

test('a page is never grouped as if it were all rows, and all rows are never drawn as a page', async () => {
  const view = await open();
  isHeld = true;
  act(() => view.table.setGroupBy(['kind']));
  await arrived(2);
  expect(view.table).toMatchObject({ rows: [], total: undefined, totals: undefined });
  requests[1].answer();
  await shows(['20', '16'], 3);
  act(() => view.table.setGroupBy([]));
  expect([texts(), view.table.totals]).toEqual([['n0', 'n1'], undefined]);
});

test('a search of a tree keeps the branch', async () => {
  const tree = rows.slice(0, 4).map((row) => ({ ...row, parent: row.id === 2 ? 1 : undefined }));
  const view = await open({ source: arraySource({ rows: tree, columns }), tree: true });
  act(() => view.table.setSearch('n2'));
  await shows(['n1', 'n2']);
});

test('an inline arraySource follows its rows and a new pattern, and "all" ends with the rows before', async () => {
  const view = drawTable(
    ({ kind }) => ({
      source: arraySource({ rows: rows.filter((row) => row.kind === kind), columns }),
      defaultState,
      debounce: 0,
    }),
    { kind: 'odd' },
  );
  await shows(['n1', 'n3']);
  act(() => view.table.setSelection({ ids: [], except: true }));
  view.rerender({ kind: 'even' });
  await shows(['n0', 'n2']);
  expect(view.table.selectedCount).toBe(0);
  for (const digit of '46') {
    act(() => view.table.setWhere({ name: new RegExp(digit) }));
    await shows([`n${digit}`]);
  }
});

test('with isSelectable, the header selects only the loaded rows that pass', async () => {
  const view = await open({ selectable: true, isSelectable: ({ id }) => id > 0 });
  fireEvent.click(screen.getByLabelText('Select all'));
  expect(view.table.selectedCount).toBe(1);
});
