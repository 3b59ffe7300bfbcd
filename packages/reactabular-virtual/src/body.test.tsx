import { act, render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import * as Table from 'reactabular-table';
import * as Virtual from 'reactabular-virtual';

const columns = [{ property: 'id', header: { label: 'Id' }, cell: { props: { tabIndex: 0 } } }];
const makeRows = (length) => Array.from({ length }, (_, id) => ({ id }));
const table = (props) => (
  <StrictMode>
    <Table.Provider columns={columns}>
      <Table.Header headerRows={[columns, columns]} />
      <Virtual.Body rowKey="id" initialRows={3} overscan={0} {...props} />
      <Table.Footer />
    </Table.Provider>
  </StrictMode>
);
const attributes = (role, name) =>
  screen.getAllByRole(role).map((element) => element.getAttribute(name));

test.each([
  [undefined, '1003', '1003'],
  [5000, '5003', '5003'],
  [-1, '-1', '1003'],
])('with a total of %p, counts and numbers every row', (total, count, footer) => {
  render(table({ rows: makeRows(1000), total }));
  expect(attributes('table', 'aria-rowcount')).toEqual([count]);
  expect(attributes('row', 'aria-rowindex')).toEqual(['1', '2', '3', '4', '5', footer]);
});

test("passes on a row's own props and its true index, and draws no rows for none", () => {
  const onRow = (_, { rowIndex }) => ({ title: `row ${rowIndex}`, style: { color: 'red' } });
  const { rerender } = render(table({ rows: makeRows(2), rowHeight: 30, onRow }));
  expect(screen.getByTitle('row 1').style).toMatchObject({ color: 'red', height: '30px' });
  rerender(table({ rows: [] }));
  expect(document.querySelector('tbody').children).toHaveLength(0);
});

test('the focused row stays mounted when a sort moves it out of view, until it is gone', () => {
  const rows = makeRows(100);
  const { rerender } = render(table({ rows }));
  const cell = screen.getByText('1');
  act(() => cell.focus());
  rerender(table({ rows: rows.map((row) => ({ ...row })).reverse() }));
  expect([document.activeElement, cell.parentElement.getAttribute('aria-rowindex')]).toEqual([
    cell,
    '101',
  ]);
  rerender(table({ rows: rows.slice(2) }));
  expect(cell.isConnected).toBe(false);
});

test('onEndReached is called once for each end that is near', () => {
  const calls = [];
  const page = (length) =>
    table({ rows: makeRows(length), onEndReached: () => calls.push(length) });
  const { rerender } = render(page(0));
  for (const length of [5, 5, 10, 100]) rerender(page(length));
  expect(calls).toEqual([5, 10]);
});

test('a view is asked only for the rows that are drawn, and its focused row is followed', () => {
  const asked = [];
  const viewOf = (length, idAt) => ({
    length,
    slice(start, end) {
      asked.push(end - start);
      return Array.from({ length: end - start }, (_, index) => ({ id: idAt(start + index) }));
    },
  });
  const { rerender } = render(table({ rows: viewOf(1e9, (index) => index) }));
  expect([document.querySelector('tbody').textContent, Math.max(...asked)]).toEqual(['012', 3]);

  const cell = screen.getByText('1');
  act(() => cell.focus());
  rerender(table({ rows: viewOf(5000, (index) => 4999 - index) }));
  expect(cell.parentElement.getAttribute('aria-rowindex')).toBe('5001');
});

test('onRangeChange gets the rows that are drawn, and again when they change', () => {
  const ranges = new Set();
  const onRangeChange = (start, end) => ranges.add(`${start} to ${end}`);
  const { rerender } = render(table({ rows: makeRows(100), onRangeChange }));
  rerender(table({ rows: makeRows(2), onRangeChange }));
  expect([...ranges]).toEqual(['0 to 3', '0 to 2']);
});

test('a view is not searched for a focused row whose place another has taken', () => {
  let made = 0;
  const viewOf = (prefix) => ({
    length: 1_000_000,
    indexOf: ({ index }) => index,
    slice(start, end) {
      made += end - start;
      return makeRows(end - start).map(({ id }) => ({
        id: prefix + (start + id),
        index: start + id,
      }));
    },
  });
  const { rerender } = render(table({ rows: viewOf('waiting '), scrollAnchoring: true }));
  act(() => screen.getByText('waiting 1').focus());
  rerender(table({ rows: viewOf('loaded '), scrollAnchoring: true }));
  expect(screen.getByText('loaded 1').isConnected).toBe(true);
  expect(made).toBeLessThan(100);
});
