import { deepFreeze } from '@test/deep-freeze';
import { TYPE_NAMES, typedTable } from '@test/typed-cells';
import { cellOf, find } from 'edittabular';
import fc from 'fast-check';
import { facetRange, facets, filter } from 'filtertabular';
import { group, isGroupRow, totals } from 'grouptabular';
import { createCache, multipleColumns, rank, strategies } from 'searchtabular';
import { sorter, strategies as sortStrategies } from 'sortabular';
import { arraySource } from 'sourcetabular';

const idsOf = (rows) => rows.map(({ id }) => id);
const plain = (text) => text.toLowerCase().replace(/\s/g, ' ').replace(/−/g, '-');
const sortedBy = (key, direction = 'asc') => ({
  sortingColumns: { [key]: { direction, position: 0 } },
  strategy: sortStrategies.byProperty,
});

describe.each(TYPE_NAMES)('what you see in a %s column', (type) => {
  /** Checks a rule with and without a cache. `where` lists the ids of the cells that pass a test. */
  function check(rule) {
    const property = fc.property(typedTable(type), fc.nat(), (table, number) => {
      const { column, locale, timeZone, cells } = table;
      const where = (test) => [...cells.keys()].filter((id) => test(cells[id]));
      const chosen = cells[number % cells.length];
      for (const cache of [undefined, createCache()]) {
        const options = { columns: [column], locale, timeZone, cache };
        rule({ ...table, rows: deepFreeze(table.rows), options, where, chosen, number });
      }
    });
    fc.assert(property, { numRuns: Number(process.env.RUNS ?? 60) });
  }

  test('is the text of its value', () =>
    check(({ column, options, rows, cells }) => {
      expect(rows.map(cellOf({ ...options, column }).text)).toEqual(cells.map(({ text }) => text));
    }));

  test('is what is searched and found', () =>
    check(({ options, rows, cells, where, chosen, number }) => {
      const start = number % 3;
      const part = chosen.text.slice(start, start + 2 + (number % 20));
      if (part === '') return;
      const shows = ({ text }) => plain(text).includes(plain(part));
      const holds = ({ stored }) =>
        !(stored instanceof Date) && plain(String(stored ?? '')).includes(plain(part));

      const found = idsOf(multipleColumns({ ...options, query: { all: part } })(rows));
      expect(found).toEqual(expect.arrayContaining(where(shows)));
      expect(found.filter((id) => !shows(cells[id]) && !holds(cells[id]))).toEqual([]);
      expect(idsOf(rank({ ...options, query: { all: part } })(rows)).sort()).toEqual(found);
      const places = find({ ...options, text: part })(rows).map(({ rowIndex }) => rowIndex);
      expect(places).toEqual(expect.arrayContaining(where(({ text }) => text.includes(part))));
    }));

  test('is what is filtered', () =>
    check(({ options, rows, key, kind, where, chosen }) => {
      const meeting = (condition) =>
        idsOf(filter({ ...options, where: { [key]: condition } })(rows));
      expect(meeting({ $in: [null, ''] })).toEqual(where(({ text }) => text === ''));
      if (chosen.text === '') return;
      expect(meeting({ $eq: chosen.stored })).toEqual(where(({ text }) => text === chosen.text));
      expect(meeting({ $nin: [chosen.stored] })).toEqual(where(({ text }) => text !== chosen.text));
      if (chosen.isStray || kind.isUnordered || type === 'text') return;
      expect(meeting({ $gt: chosen.stored })).toEqual(
        where(({ meaning }) => meaning > chosen.meaning),
      );
      expect(meeting({ $lte: chosen.stored })).toEqual(
        where(({ meaning }) => meaning <= chosen.meaning),
      );
    }));

  test('is what is sorted, with other values and then blanks last', () =>
    check(({ options, rows, key, cells }) => {
      const place = ({ meaning, isStray }) => meaning ?? (isStray ? 1e20 : 2e20);
      const expected = [...cells.keys()].sort((a, b) => place(cells[a]) - place(cells[b]));
      expect(idsOf(sorter({ ...options, ...sortedBy(key) })(rows))).toEqual(expected);
    }));

  test('is what is grouped and counted', () =>
    check(({ options, column, rows, key, cells, where }) => {
      const { format } = cellOf({ ...options, column });
      const expected = [...new Set(cells.map(({ text }) => text))].map((text) => [
        text,
        where((cell) => cell.text === text).length,
      ]);
      const groups = group({ ...options, by: [key] })(rows).filter(isGroupRow);
      expect(groups.map(({ _group }) => [format(_group.value), _group.count])).toEqual(expected);
      if (type === 'multiselect') return;
      const counted = facets({ ...options, property: key })(rows);
      expect(counted.map(({ value, count }) => [format(value), count]).sort()).toEqual(
        expected.filter(([text]) => text !== '').sort(),
      );
    }));

  test('is what is summed up', () =>
    check(({ options, column, rows, key, kind, cells, where }) => {
      const { format } = cellOf({ ...options, column });
      const totalOf = (name) => totals({ ...options, aggregates: { [key]: name } })(rows);
      const typed = cells
        .filter(({ meaning }) => meaning !== undefined)
        .sort((a, b) => a.meaning - b.meaning);

      expect(totalOf('count')[key]).toBe(where(({ text }) => text !== '').length);
      expect(totalOf('uniqueCount')[key]).toBe(
        new Set(cells.map(({ text }) => text).filter(Boolean)).size,
      );
      if (typed.length > 0 && type !== 'text')
        expect(totalOf('extent')[key].map((value) => format(value))).toEqual([
          typed[0].text,
          typed.at(-1).text,
        ]);
      if (!kind.total) return;
      const { [key]: sum, _skipped } = totalOf('sum');
      const expected = kind.total(typed.reduce((total, { meaning }) => total + meaning, 0));
      expect(typeof sum === 'bigint' ? Number(sum) : sum).toBe(expected);
      expect(_skipped?.[key] ?? 0).toBe(where(({ isStray }) => isStray).length);
    }));
});

describe('a computed column', () => {
  const rows = [
    { id: 1, total: 99, price: 5, count: 2 },
    { id: 2, total: 1, price: 10, count: 3 },
  ];
  const resolve = (_, { rowData }) => rowData.price * rowData.count;
  const columns = [{ property: 'total', cell: { resolve } }];

  test('is not confused with the number that is stored under its name', () => {
    expect(totals({ columns, aggregates: { total: 'sum' } })(rows)).toEqual({ total: 40 });
    expect(idsOf(filter({ columns, where: { total: { $gt: 20 } } })(rows))).toEqual([2]);
    expect(facetRange({ columns, property: 'total' })(rows)).toEqual({ min: 10, max: 30 });
  });

  test('is read raw by a transform that is given no columns', () => {
    expect(totals({ aggregates: { total: 'sum' } })(rows)).toEqual({ total: 100 });
    expect(idsOf(filter({ where: { total: { $gt: 20 } } })(rows))).toEqual([1]);
  });

  test.each([
    ['open', [1]],
    ['Waiting', [1]],
    [{ $ne: 'open' }, [2]],
    [{ $in: ['sent'] }, [2]],
  ])('that shows a label meets %j by its code too', (status, ids) => {
    const resolve = (code) => ({ open: 'Waiting', sent: 'On its way' })[code];
    const columns = [{ property: 'status', cell: { resolve } }];
    const rows = ['open', 'sent'].map((code, index) => ({ id: index + 1, status: code }));
    expect(idsOf(filter({ columns, where: { status } })(rows))).toEqual(ids);
  });

  test('is read anew by a cache when its function is another', () => {
    const cache = createCache();
    for (const [field, ids] of [
      ['price', [2]],
      ['total', [1]],
    ]) {
      const columns = [{ id: 'x', property: (row) => row[field] }];
      expect(idsOf(filter({ columns, cache, where: { x: { $gt: 7 } } })(rows))).toEqual(ids);
    }
  });
});

test.each([
  [[100.1, 200.2, -300.3], 'sum', 0],
  [[1.1, 2.2], 'sum', 3.3],
  [[0.1, 0.2, 0.3], 'mean', 0.2],
  [[0.1, 0.2], 'median', 0.15],
  [[1e16, 1, -1e16], 'sum', 1],
  [[1 / 3, 1 / 3, 1 / 3], 'sum', 1],
  [['9007199254740993', '2'], 'sum', 9007199254740995n],
  [[Infinity, 1], 'sum', Infinity],
])('of %p, the %s is %p', (values, name, expected) => {
  const columns = [{ property: 'x', type: 'number' }];
  expect(totals({ columns, aggregates: { x: name } })(values.map((x) => ({ x })))).toEqual({
    x: expected,
  });
});

describe('a search', () => {
  const finds = (column, x, all, options?) =>
    multipleColumns({
      columns: [{ property: 'x', ...column }],
      query: { all },
      locale: 'en-US',
      ...options,
    })([{ x }]).length === 1;

  test.each([
    [{ type: 'date' }, '1998-06-12', 'Jun 12, 1998'],
    [{ type: 'date', format: { weekday: 'long', month: 'long' } }, '1998-06-12', 'friday'],
    [{ type: 'number' }, 1234, '1,234'],
    [{ type: 'number' }, '10.50', '10.50'],
    [
      { type: 'number', format: { style: 'currency', currency: 'USD', decimals: 0 } },
      146083,
      '$146,083',
    ],
    [{ type: 'number', format: { style: 'percent' } }, 0.87, '87%'],
    [{ type: 'number', format: { notation: 'compact', compactDisplay: 'long' } }, 2e6, 'million'],
    [{ type: 'number', format: { suffix: ' kg' } }, 5, 'kg'],
    [{ type: 'duration', format: { durationStyle: 'long' } }, 'PT1H', 'hour'],
    [{ type: 'select', options: () => [{ value: 1, label: 'Oak' }] }, 1, 'oak'],
    [{}, { name: 'Oak' }, 'oak'],
    [{ type: 'currency', format: String }, 'Oak', 'oak'],
  ])('of %j finds %j by %j', (column, cell, text) => expect(finds(column, cell, text)).toBe(true));

  test.each([
    [{}, new Date(1741140000000), 'gmt'],
    [{ type: 'datetime' }, new Date(1741140000000), 'time'],
    [{}, { name: 'Oak' }, 'object'],
    [{}, [{ name: 'Oak' }], 'object'],
  ])('of %j does not find %j by %j', (column, cell, text) =>
    expect(finds(column, cell, text)).toBe(false),
  );

  test('for letters formats no column that cannot hold them', () => {
    const format = jest.spyOn(Intl.NumberFormat.prototype, 'format', 'get');
    const rows = Array.from({ length: 1000 }, (_, x) => ({ x }));
    const columns = [{ property: 'x', type: 'number' }];
    multipleColumns({ columns, query: { all: 'oak' } })(rows);
    expect(format.mock.calls.length).toBeLessThan(10);
    multipleColumns({ columns, query: { all: '1,2' } })(rows);
    expect(format.mock.calls.length).toBeGreaterThan(1000);
  });

  test.each([
    ['İzmir', 'izmir'],
    ['izmir', 'İZMİR'],
    ["O'Brien", 'o’brien'],
    ['“quoted”', '"quoted"'],
    ['1990–2000', '1990-2000'],
    ['کتاب فارسی', 'كتاب فارسي'],
    ['كتاب فارسي', 'کتاب فارسی'],
  ])('and a text filter treat %j as %j', async (x, typed) => {
    expect([finds({}, x, typed), finds({}, x, typed, { cache: createCache() })]).toEqual([
      true,
      true,
    ]);
    const source = arraySource({ rows: [{ x }], columns: [{ property: 'x' }] });
    expect((await source({ search: { all: typed } })).total).toBe(1);
    expect(filter({ where: { x: { $regex: typed, $options: 'i' } } })([{ x }])).toHaveLength(1);
    expect(filter({ where: { x: { $regex: typed } } })([{ x }])).toHaveLength(0);
  });

  test("uses a column's own strategy", () => {
    const column = { searchStrategy: strategies.prefix };
    expect([finds(column, 'oak', 'oa'), finds(column, 'oak', 'ak')]).toEqual([true, false]);
  });
});

test("a column's filterFn gets the value, the condition and the row", () => {
  const filterFn = jest.fn((value, parity) => value % 2 === (parity === 'odd' ? 1 : 0));
  const columns = [{ property: 'x', type: 'number', filterFn }];
  const rows = [{ x: '1' }, { x: '2' }];
  for (const cache of [undefined, createCache()])
    expect(filter({ columns, cache, where: { x: 'odd' } })(rows)).toEqual([rows[0]]);
  expect(filterFn).toHaveBeenCalledWith(1, 'odd', rows[0]);
});

test.each([String, { $eq: String }, { $in: [1, String] }, { $not: { $ne: String } }])(
  'a function in a condition is an error (%#)',
  (x) => expect(() => filter({ where: { x } })).toThrow(/where\.x.* must be a value.*filterFn/),
);

test('a comparator that reads the rows needs no values', () => {
  const sort = (_a, _b, rowA, rowB) => rowB.id - rowA.id;
  for (const column of [
    { id: 'x', sort },
    { property: 'x', sort },
  ])
    expect(idsOf(sorter({ columns: [column], ...sortedBy('x') })([{ id: 1 }, { id: 2 }]))).toEqual([
      2, 1,
    ]);
});

test("arraySource reads by type, label and zone, and takes `_id` for the row's own", async () => {
  const source = arraySource({
    columns: [
      { property: 'id' },
      { property: 'at', type: 'datetime' },
      { property: 'kind', type: 'select', options: [{ value: 1, label: 'Oak' }] },
    ],
    rows: [
      { id: 7, _id: 'abc', at: '2025-03-05T02:00:00Z', kind: 1 },
      { id: 8, at: '2025-03-04T02:00:00Z' },
    ],
    locale: 'en-US',
    timeZone: 'America/Denver',
  });
  const found = async (query) => idsOf((await source(query)).rows);
  expect(await found({ where: { at: { $gte: '2025-03-04', $lt: '2025-03-05' } } })).toEqual([7]);
  expect(await found({ search: { all: 'oak' } })).toEqual([7]);
  expect(await found({ search: { id: 'abc' } })).toEqual([]);
});

test('days that are shown as one month are one group, whatever their order', () => {
  const columns = [{ property: 'x', type: 'date', format: { month: 'long', year: 'numeric' } }];
  const rows = ['2025-03-04', '2025-04-01', '2025-03-09'].map((x) => ({ x }));
  const groupsOf = (rows) =>
    group({ columns, by: ['x'], locale: 'en' })(rows)
      .map(({ id, _group }) => [id, _group.count])
      .sort();
  expect(groupsOf(rows).map(([, count]) => count)).toEqual([1, 2]);
  expect(groupsOf(rows.toReversed())).toEqual(groupsOf(rows));
});

test.each([undefined, ...TYPE_NAMES])('no value takes down a column of type %s', (type) => {
  const odd = [
    Object.create(null),
    Symbol('a'),
    [Symbol('b')],
    new Date(NaN),
    String,
    new Map(),
    1e308,
    'a',
    1,
  ];
  const rows = odd.map((x, id) => ({ id, x }));
  const options = { columns: [{ property: 'x', type, options: ['a'] }] };
  expect(sorter({ ...options, ...sortedBy('x') })(rows)).toHaveLength(rows.length);
  expect(idsOf(multipleColumns({ ...options, query: { all: 'a' } })(rows))).toContain(7);
  expect(idsOf(filter({ ...options, where: { x: 'a' } })(rows))).toEqual([7]);
  for (const name of ['sum', 'max', 'uniqueCount'])
    expect(totals({ ...options, aggregates: { x: name } })(rows)).toHaveProperty('x');
});
