import { arraySource } from 'sourcetabular';
import { createTable } from '..';

const columns = [
  { property: 'kind' },
  { property: 'size', type: 'number' },
  { property: 'day', type: 'date' },
];
const rowsOf = (length) =>
  Array.from({ length }, (_, id) => ({
    id,
    kind: ['ash', 'elm', null, 'elm', ''][id % 5],
    size: id % 10 === 9 ? null : id % 40,
    day: `2025-01-${String(1 + (id % 20)).padStart(2, '0')}`,
  }));
const rows = rowsOf(200);
const summarizing = arraySource({ rows, columns });
const plain = (query) => summarizing(query);

describe.each([
  ['rows', { rows }],
  ['a source that summarizes', { source: summarizing }],
  ['a source that does not', { source: plain }],
])('with %s', (_name, data) => {
  const where = { size: { $lt: 20 }, $and: [{ $or: [{ kind: 'ash' }, { kind: null }] }] };
  const tableOf = (defaultState?) => createTable({ ...data, columns, defaultState });

  test("facets follow the other filters, and not the column's own", async () => {
    const table = tableOf({ where, search: { kind: 'a' } });
    const found = await table.getFacets('kind', { blanks: true });
    expect(Object.fromEntries(found.map(({ value, count }) => [value, count]))).toEqual({
      elm: 40,
      null: 30,
      ash: 20,
    });
    expect(await table.getFacets('kind', { search: 'EL' })).toEqual([{ value: 'elm', count: 40 }]);
  });

  test('a histogram does too', async () => {
    expect(await tableOf({ where }).getHistogram('size', { bins: 2 })).toEqual([
      { count: 40, min: 0, max: 17 },
      { count: 40, min: 20, max: 37 },
    ]);
    expect(await tableOf().getHistogram('day', { bins: 2 })).toEqual([
      { count: 100, min: '2025-01-01', max: '2025-01-10' },
      { count: 100, min: '2025-01-11', max: '2025-01-20' },
    ]);
    expect(await tableOf({ where: { kind: 'oak' } }).getHistogram('size')).toEqual([]);
  });
});

test('a source that would have to be read at length is refused after one request', async () => {
  const source = jest.fn(plain);
  const table = createTable({ source, columns });
  await expect(table.getFacets('kind', { maxRows: 100 })).rejects.toThrow('more than 100 rows');
  expect(source).toHaveBeenCalledTimes(1);
});

test('a large table is counted in tasks that a signal ends', async () => {
  const table = createTable({ rows: rowsOf(60_000), columns });
  expect(await table.getFacets('kind', { limit: 1 })).toEqual([{ value: 'elm', count: 24_000 }]);
  const controller = new AbortController();
  const counting = table.getHistogram('size', { signal: controller.signal });
  controller.abort(new Error('No longer wanted.'));
  await expect(counting).rejects.toThrow('No longer wanted.');
});
