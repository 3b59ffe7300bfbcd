import { arraySource } from 'sourcetabular';
import { createTable, isGroupRow, isPlaceholderRow } from '..';

const columns = [{ property: 'kind' }, { property: 'size', type: 'number', aggregate: 'sum' }];
const makeRows = (length) =>
  Array.from({ length }, (_, id) => ({ id, kind: 'abc'[id % 3], size: 1 }));
const idsOf = (rows) =>
  rows.map((row) => (isPlaceholderRow(row) ? row._placeholder.status : row.id));
const range = (start, end) => Array.from({ length: end - start }, (_, at) => start + at);

/** A source over rows that a test may replace. It logs its requests, and fails those that `fails` names. */
function serverOf(rows, declared = columns) {
  const server = { rows, queries: [], summaries: [], fails: () => false };
  const ask = (log, answer) => async (query) => {
    log.push(query);
    if (server.fails(query)) throw new Error('The shard is down.');
    return answer(arraySource({ rows: server.rows, columns: declared }), query);
  };
  server.source = ask(server.queries, (source, query) => source(query));
  server.source.summarize = ask(server.summaries, (source, query) => source.summarize(query));
  return server;
}

const stops = [];
async function open(options) {
  const table = createTable({ columns, debounce: 0, ...options });
  stops.push(table.subscribe(() => {}));
  await table.settled();
  return table;
}
afterEach(() => stops.splice(0).forEach((stop) => stop()));

async function scrollTo(table, start, length = 20) {
  table.setVisibleRange(start, start + length);
  return idsOf((await table.settled()).slice(start, start + length));
}

async function scrollThrough(table) {
  const ids = [];
  while (ids.length < table.getSnapshot().length)
    ids.push(...(await scrollTo(table, ids.length, 50)));
  return ids;
}

describe('a flat list', () => {
  test('spans all the rows, and loads only the window that is scrolled to', async () => {
    const server = serverOf(makeRows(20_000));
    const table = await open({ source: server.source, paging: 'scroll' });
    expect(table.getSnapshot()).toMatchObject({
      length: 20_000,
      total: 20_000,
      totals: { size: 20_000 },
    });

    for (const start of [3000, 9000, 14_040]) table.setVisibleRange(start, start + 20);
    expect(idsOf(table.getSnapshot().slice(14_040, 14_042))).toEqual(['loading', 'loading']);
    expect(await scrollTo(table, 14_040)).toEqual(range(14_040, 14_060));
    expect(server.queries.map(({ offset, limit }) => [offset, limit])).toEqual([
      [undefined, 100],
      [14_000, 100],
    ]);
  });

  test('goes on by cursor, and keeps a limited number of rows', async () => {
    const server = serverOf(makeRows(6000));
    const table = await open({ source: server.source, paging: 'scroll' });
    expect(await scrollThrough(table)).toEqual(range(0, 6000));
    expect(table.getRows().length).toBeLessThanOrEqual(3000);
    expect(await scrollTo(table, 1040)).toEqual(range(1040, 1060));
    expect(server.queries.filter(({ cursor }) => !cursor)).toHaveLength(1);
  });

  test.each([
    ['does not count', ({ rows, cursor }) => ({ rows, cursor }), (query) => query],
    ['has neither a count nor cursors', ({ rows }) => ({ rows }), (query) => query],
    [
      'returns short pages',
      ({ rows, total }) => ({ rows, total }),
      (query) => ({ ...query, limit: 7 }),
    ],
    ['ignores offsets', (page) => page, (query) => ({ ...query, offset: undefined })],
    ['ignores the limit', (page) => page, () => ({})],
  ])('has every row once from a source that %s', async (_, spoilPage, spoilQuery) => {
    const whole = arraySource({ rows: makeRows(450), columns });
    const source = async (query) => spoilPage(await whole(spoilQuery(query)));
    const table = await open({ source, paging: 'scroll' });
    await scrollTo(table, 330);
    expect(await scrollThrough(table)).toEqual(range(0, 450));
    expect(table.getSnapshot()).toMatchObject({
      isComplete: true,
      total: 450,
      totals: { size: 450 },
    });
  });

  test('a window that fails says so, and is loaded by a retry', async () => {
    const server = serverOf(makeRows(1000));
    const table = await open({ source: server.source, paging: 'scroll' });
    server.fails = ({ offset }) => offset === 500;
    expect(await scrollTo(table, 540, 2)).toEqual(['failed', 'failed']);
    expect(table.getSnapshot().error.message).toBe('The shard is down.');
    server.fails = () => false;
    table.reload();
    expect(await scrollTo(table, 540, 2)).toEqual([540, 541]);
    expect(table.getSnapshot().error).toBeUndefined();
  });

  test('rows that the user has removed leave no hole further on', async () => {
    const server = serverOf(makeRows(1000));
    const source = async (query) => ({ ...(await server.source(query)), cursor: undefined });
    const table = await open({ source, paging: 'scroll' });
    server.rows = server.rows.slice(40);
    table.setOptions({ edits: range(0, 40).map((id) => ({ type: 'remove', id })) });
    expect(table.getSnapshot()).toMatchObject({ length: 960, total: 960 });
    expect(await scrollThrough(table)).toEqual(range(40, 1000));
  });

  test('a row that an edit has moved far up is not missed on the way back', async () => {
    const server = serverOf(makeRows(1000).map((row) => ({ ...row, size: row.id })));
    const sort = [{ property: 'size', direction: 'asc' }];
    const table = await open({ source: server.source, paging: 'scroll', defaultState: { sort } });
    await scrollTo(table, 540);
    server.rows = server.rows.with(550, { ...server.rows[550], size: -1 });
    table.setOptions({ edits: [{ type: 'update', id: 550, values: { size: -1 } }] });
    table.reloadTotals();
    expect(await scrollTo(table, 549, 3)).toEqual([549, 550, 551]);
    expect(await scrollTo(table, 490)).toEqual(range(489, 509));
  });

  describe.each([
    ['cursors', (page) => page],
    ['offsets alone', (page) => ({ ...page, cursor: undefined })],
  ])('with %s', (_, spoil) => {
    test.each([
      ['sorts it far down', 5000, 540],
      ['sorts it a little down', 250.5, 340],
      ['takes it out of the filter', -1, 340],
      ['takes it out of the filter', -1, 110],
    ])('an edit that %s loses no other row, after a jump', async (_name, size, jump) => {
      const server = serverOf(makeRows(600).map((row) => ({ ...row, size: row.id })));
      // A real cursor holds a row's keys, so it goes on after that row wherever it now is.
      async function source({ cursor, ...query }) {
        const where = cursor ? { size: { $gt: Number(cursor) } } : query.where;
        const { rows, total, cursor: next } = await server.source({ ...query, where });
        return spoil({ rows, total, cursor: next && String(rows.at(-1).size) });
      }
      source.summarize = server.source.summarize;
      const defaultState = {
        sort: [{ property: 'size', direction: 'asc' }],
        where: { size: { $gte: 0 } },
      };
      const table = await open({ source, paging: 'scroll', defaultState });
      await scrollTo(table, 0);
      server.rows = server.rows.with(1, { ...server.rows[1], size });
      table.setOptions({ edits: [{ type: 'update', id: 1, values: { size } }] });
      table.reloadTotals();
      await scrollTo(table, jump);

      // The screens overlap, as the others move up by one when the edited row leaves its old place.
      const seen = [];
      for (let start = 0; start < 600; start += 40)
        seen.push(...(await scrollTo(table, start, 45)));
      const matching = server.rows.filter((row) => row.size >= 0);
      expect(matching.filter(({ id }) => !seen.includes(id))).toEqual([]);
      const { rows, total, totals } = await table.settled();
      expect(idsOf(rows).filter((id) => id !== 1)).toEqual([0, ...range(2, 600)]);
      expect([total, totals.size]).toEqual([
        matching.length,
        matching.reduce((sum, row) => sum + row.size, 0),
      ]);
    });
  });
});

describe('groups', () => {
  const grouped = (source, options = {}) =>
    open({ source, ...options, defaultState: { groupBy: ['kind'], ...options.defaultState } });

  test('the first screen is two summaries, sent together, and no rows', async () => {
    const server = serverOf(makeRows(3000));
    const snapshot = (await grouped(server.source)).getSnapshot();
    expect(snapshot.rows.map((row) => [row.kind, row._group.count, row.size])).toEqual([
      ['a', 1000, 1000],
      ['b', 1000, 1000],
      ['c', 1000, 1000],
    ]);
    expect(snapshot).toMatchObject({ total: 3000, totals: { size: 3000 } });
    expect([server.summaries.map(({ by }) => by), server.queries]).toEqual([[['kind'], []], []]);
  });

  test('a table that draws every row gets a long group a thousand at a time', async () => {
    const table = await grouped(serverOf(makeRows(4500)).source);
    table.toggleExpanded('group/kind="a"');
    expect(idsOf((await table.settled()).slice(1000))).toEqual([
      2997,
      'more',
      'group/kind="b"',
      'group/kind="c"',
    ]);
    table.loadChildren('group/kind="a"');
    expect(idsOf((await table.settled()).slice(1500, 1502))).toEqual([4497, 'group/kind="b"']);
  });

  test('pages cut through open groups, as in memory', async () => {
    const rows = makeRows(300);
    const defaultState = {
      groupBy: ['kind'],
      expanded: { ids: [], except: true },
      perPage: 25,
      page: 5,
    };
    const table = await grouped(serverOf(rows).source, { defaultState });
    const expected = createTable({ columns, rows, defaultState }).getSnapshot();
    expect(table.getSnapshot().rows).toEqual(expected.rows);
    expect(table.getSnapshot().pagination).toEqual(expected.pagination);
  });

  test('each has its own error and retry', async () => {
    const server = serverOf(makeRows(6));
    const table = await grouped(server.source, { paging: 'scroll' });
    server.fails = ({ where }) => where.kind?.$eq === 'b';
    table.setAllExpanded(true);
    table.setVisibleRange(0, 20);
    const snapshot = await table.settled();
    expect(idsOf(snapshot.rows.filter((row) => !isGroupRow(row)))).toEqual([0, 3, 'failed', 2, 5]);
    expect(snapshot.error).toBeUndefined();

    server.fails = () => false;
    table.loadChildren(snapshot.rows[4]._placeholder.parentId);
    expect(idsOf((await table.settled()).slice(4, 6))).toEqual([1, 4]);
  });

  test('totals that fail to load again are not shown', async () => {
    const server = serverOf(makeRows(6));
    const table = await grouped(server.source);
    server.fails = () => true;
    table.reloadTotals();
    expect(await table.settled()).toMatchObject({
      totals: undefined,
      error: { message: 'The shard is down.' },
    });
    expect(table.getSnapshot().rows.map(({ size }) => size)).toEqual(Array(3).fill(undefined));
    server.fails = () => false;
    table.reload();
    expect(await table.settled()).toMatchObject({ totals: { size: 6 }, error: undefined });
    expect(table.getSnapshot().rows.map(({ size }) => size)).toEqual([2, 2, 2]);
  });

  test('an edit moves its row to its new group, and the totals follow the save', async () => {
    const server = serverOf(makeRows(6));
    const table = await grouped(server.source, {
      defaultState: { expanded: { ids: [], except: true } },
    });
    const describe = ({ rows }) =>
      rows.map((row) => (isGroupRow(row) ? `${row.kind}: ${row.size}` : row.id));
    const values = { kind: 'b', size: 10 };
    table.setOptions({ edits: [{ type: 'update', id: 0, values }] });
    expect(describe(table.getSnapshot())).toEqual(['a: 2', 3, 'b: 2', 1, 4, 0, 'c: 2', 2, 5]);

    server.rows = server.rows.with(0, { id: 0, ...values });
    table.reloadTotals();
    const snapshot = await table.settled();
    expect(describe(snapshot)).toEqual(['a: 1', 3, 'b: 12', 1, 4, 0, 'c: 2', 2, 5]);
    expect(snapshot.totals).toEqual({ size: 15 });
  });

  test("a closed group's checkbox loads and selects its rows, unless they are too many", async () => {
    const rows = makeRows(10_700).map((row) => ({ ...row, kind: row.id < 600 ? 'a' : 'b' }));
    const table = await grouped(serverOf(rows).source, { selectable: true });
    const [small, large] = table.getSnapshot().rows;
    table.toggleSelected(small.id);
    const snapshot = await table.settled();
    expect(snapshot.state.selection.ids).toEqual(range(0, 600));
    expect([snapshot.checkedOf(small), snapshot.checkedOf(), snapshot.canSelect(large)]).toEqual([
      true,
      'mixed',
      false,
    ]);
  });

  test('months are one group each, and open', async () => {
    const dated = [{ property: 'day', type: 'date', format: { year: 'numeric', month: 'long' } }];
    const rows = ['2025-01-31', '2025-02-01', '2025-01-01'].map((day, id) => ({ id, day }));
    const defaultState = { groupBy: ['day'], expanded: { ids: [], except: true } };
    const table = await open({
      source: serverOf(rows, dated).source,
      columns: dated,
      locale: 'en',
      defaultState,
    });
    expect(table.getSnapshot().isWindowed).toBe(true);
    expect(idsOf(table.getSnapshot().rows)).toEqual([
      'group/day="January 2025"',
      0,
      2,
      'group/day="February 2025"',
      1,
    ]);
  });

  test.each([
    ['has no summarize', columns, (source) => (query) => source(query)],
    [
      'refuses the summary',
      columns,
      (source) => Object.assign(source, { summarize: () => source({ by: [] }) }),
    ],
    [
      'cannot run the aggregate',
      [columns[0], { property: 'size', aggregate: (sizes) => sizes.length }],
    ],
    ['cannot see a computed column', [{ property: 'kind', cell: { resolve: () => 'all' } }]],
    [
      'tells apart what the format does not',
      [{ property: 'kind', type: 'number', format: { decimals: 0 } }],
    ],
  ])(
    'are made of all the rows if the source %s',
    async (_, declared, wrap = (source) => source) => {
      const rows = [1.1, 1.2, 7].map((kind, id) => ({ id, kind, size: 1 }));
      const table = await grouped(wrap(arraySource({ rows, columns: declared })), {
        columns: declared,
      });
      const memory = createTable({ columns: declared, rows, defaultState: { groupBy: ['kind'] } });
      expect(table.getSnapshot().rows).toEqual(memory.getSnapshot().rows);
      expect(table.getSnapshot()).toMatchObject({ isWindowed: false, error: undefined });
    },
  );

  test('a bad condition does not leave the table loading all the rows', async () => {
    const server = serverOf(makeRows(6));
    const table = await grouped(server.source);
    table.setWhere({ secret: 1 });
    expect((await table.settled()).error.message).toContain('secret');
    table.setWhere({ kind: 'a' });
    expect(await table.settled()).toMatchObject({ isWindowed: true, total: 2, error: undefined });
  });
});

describe('a tree', () => {
  const named = [{ property: 'name' }];
  const rows = range(0, 3000).map((id) => ({
    id,
    name: `node${id}x`,
    parent: id < 3 ? null : Math.floor(id / 3) - 1,
  }));

  test('loads the children of a row when it opens', async () => {
    const server = serverOf(rows, named);
    const table = await open({ source: server.source, columns: named, tree: true });
    expect([idsOf(table.getSnapshot().rows), server.queries.length]).toEqual([[0, 1, 2], 1]);
    table.toggleExpanded(1);
    expect(idsOf(table.getSnapshot().rows)).toEqual([0, 1, 'loading', 2]);
    expect(idsOf((await table.settled()).rows)).toEqual([0, 1, 6, 7, 8, 2]);
  });

  test('shows a match with its ancestors', async () => {
    const table = await open({ source: serverOf(rows, named).source, columns: named, tree: true });
    table.setSearch('node2999x');
    expect(idsOf((await table.settled()).rows)).toEqual([2, 10, 35, 109, 331, 998, 2999]);
  });

  test("a parent's checkbox selects the leaves that are not loaded", async () => {
    const options = { columns: named, tree: true, selectable: true };
    const table = await open({ ...options, source: serverOf(rows, named).source });
    const memory = createTable({ ...options, rows });
    for (const one of [table, memory]) one.toggleSelected(1);
    const selected = ({ state }) => new Set(state.selection.ids);
    expect(selected(await table.settled())).toEqual(selected(memory.getSnapshot()));
  });

  test.each([
    [
      'roots have the parent 0',
      [
        { id: 1, parent: 0 },
        { id: 2, parent: 1 },
      ],
      '',
      [1],
    ],
    [
      'parents form a circle',
      [{ id: 1, parent: 2, name: 'x' }, { id: 2, parent: 1 }, { id: 3 }],
      'x',
      [1, 2],
    ],
  ])('loses no row if %s', async (_, odd, search, expected) => {
    const table = await open({ source: serverOf(odd, named).source, columns: named, tree: true });
    table.setSearch(search);
    expect(idsOf((await table.settled()).rows)).toEqual(expected);
  });
});

test('a page of a source has the totals of all the matching rows, asked for once', async () => {
  const server = serverOf(makeRows(90));
  const table = await open({
    source: server.source,
    defaultState: { perPage: 10, where: { kind: 'a' } },
  });
  table.update({ page: 2 });
  table.setSort([{ property: 'size', direction: 'asc' }]);
  expect((await table.settled()).totals).toEqual({ size: 30 });
  expect(server.summaries).toHaveLength(1);
});

describe.each([
  ['rows', (rows, declared) => ({ rows, columns: declared })],
  [
    'a source',
    (rows, declared) => ({ source: arraySource({ rows, columns: declared }), columns: declared }),
  ],
  [
    'a source with no summarize',
    (rows, declared) => ({
      source: (query) => arraySource({ rows, columns: declared })(query),
      columns: declared,
    }),
  ],
])('with %s', (_, optionsFor) => {
  const declared = [{ property: 'kind' }, { property: 'tags' }];
  const rows = range(0, 2600).map((id) => ({
    id,
    kind: ['a', 'a', 'b', null][id % 4],
    tags: id < 600 ? ['x', `t${id}`] : ['y'],
  }));
  const openWith = (where) =>
    open({ ...optionsFor(rows, declared), defaultState: { perPage: 5, where } });

  test("facets follow the other filters, and not the column's own", async () => {
    const table = await openWith({ kind: 'b', tags: 'x' });
    expect(await table.getFacets('kind')).toEqual([
      { value: 'a', count: 300 },
      { value: 'b', count: 150 },
    ]);
    expect(await table.getFacets('tags', { limit: 2 })).toEqual([
      { value: 'y', count: 500 },
      { value: 'x', count: 150 },
    ]);
  });

  test('streamRows returns every matching row, and can be aborted', async () => {
    const table = await openWith({});
    const ids = [];
    for await (const batch of table.streamRows()) ids.push(...idsOf(batch.rows));
    expect(ids).toEqual(range(0, 2600));

    const controller = new AbortController();
    const batches = table.streamRows({ signal: controller.signal });
    expect((await batches.next()).value.total).toBe(2600);
    controller.abort();
    await expect(batches.next()).rejects.toMatchObject({ name: 'AbortError' });
  });
});
