/** @jest-environment node */
import { columns, makeRows, Markup } from '@test/use-table';
import { renderToString } from 'react-dom/server';
import { localStore, urlStore, useRowQuery, useRowSource, useTable, useTableState } from '.';

function App(options) {
  const table = useTable({ columns, selectable: true, resizable: true, movable: true, ...options });
  return table.isLoading ? 'Loading' : <Markup table={table} />;
}

test.each([urlStore, localStore])(
  'renders on a server, where there is no store to read',
  (store) => {
    const defaultState = { page: 2, perPage: 1 };
    const html = renderToString(
      <App rows={makeRows(3)} store={store({ key: 'a' })} defaultState={defaultState} />,
    );
    expect(html.match(/>n\d</g)).toEqual(['>n1<']);
  },
);

test('a source is loading on a server, and is not asked', () => {
  const source = jest.fn();
  expect(renderToString(<App source={source} />)).toBe('Loading');
  expect(source).not.toHaveBeenCalled();
});

test.each([
  ['useTable: Invalid rows', useTable, { columns: [], rows: 'a' }],
  ['useTable: Invalid paging', useTable, { columns: [], paging: 'all' }],
  ['useRowQuery: Missing rows', useRowQuery, { columns: [], query: {} }],
  ['useRowSource: Invalid source', useRowSource, { source: '/api', query: {} }],
  ['useTableState: Missing store.read', useTableState, { store: {} }],
])('an error names the hook that was called: %s', (message, useHook, options) => {
  function Caller() {
    useHook(options);
    return null;
  }
  expect(() => renderToString(<Caller />)).toThrow(message);
});
