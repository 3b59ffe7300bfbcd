import { deepFreeze } from '@test/deep-freeze';
import { manualScheduler } from '@test/store/manual-scheduler';
import { arraySource } from 'sourcetabular';
import { createTable, parseState, serializeState } from '.';

const makeRows = (length) =>
  Array.from({ length }, (_, id) => ({
    id,
    name: `n${id}`,
    kind: id % 2 ? 'odd' : 'even',
    size: id,
  }));
const rows = deepFreeze(makeRows(9));
const columns = [
  { property: 'name' },
  { property: 'kind' },
  { property: 'size', aggregate: 'sum' },
];
const desc = (property) => [{ property, direction: 'desc' }];
const idsOf = (table) =>
  table
    .getSnapshot()
    .slice()
    .map(({ id }) => id);

describe('a snapshot', () => {
  test('of a small table is settled at once, and stays the same object until something changes', () => {
    const table = createTable({ columns, rows });
    const before = table.getSnapshot();
    table.setOptions({ rows: [...rows], columns: columns.map((column) => ({ ...column })) });
    table.setSearch('');
    expect(table.getSnapshot()).toBe(before);

    table.setSearch('odd');
    expect(table.getSnapshot()).toMatchObject({
      length: 4,
      total: 4,
      totals: { size: 16 },
      isSettled: true,
    });
    expect(before).toMatchObject({ length: 9, total: 9, totals: { size: 36 } });
    expect(Object.isFrozen(before)).toBe(true);
  });

  test.each([[], [2], [-2], [2, 4], [4, 2], [0, 99], [-99, -7], [1.9, NaN], [0, Infinity]])(
    'slices as an array does: %p to %p',
    (...range) => {
      const [start, end] = range.filter((bound) => typeof bound === 'number');
      expect(createTable({ columns, rows }).getSnapshot().slice(start, end)).toEqual(
        rows.slice(start, end),
      );
    },
  );

  test('holds the given array when nothing is asked of it', () => {
    const snapshot = createTable({ columns, rows }).getSnapshot();
    for (const array of [snapshot.rows, snapshot.allRows, snapshot.foundRows])
      expect(array).toBe(rows);
  });

  test('keeps rows that are no objects', () => {
    const odd = [null, { id: 1, name: 'b' }, 7, undefined, { id: 2, name: 'a' }];
    const table = createTable({ columns, rows: odd, defaultState: { sort: desc('name') } });
    expect(table.getSnapshot().slice()).toEqual([odd[1], odd[4], null, 7, undefined]);
  });
});

test('a listener gets each new snapshot, until it unsubscribes', () => {
  const table = createTable({ columns, rows });
  const listener = jest.fn();
  const stop = table.subscribe(listener);
  table.setSearch('n1');
  table.setOptions({ rows });
  stop();
  table.setSearch('n2');
  expect(listener.mock.calls.map(([snapshot]) => snapshot.slice())).toEqual([[rows[1]]]);
});

test('bad options and a bad state are refused, and the table goes on', () => {
  const table = createTable({ columns, rows });
  expect(() => createTable({ rows })).toThrow('createTable: Missing columns');
  expect(() => table.setOptions({ rows: 'a' })).toThrow('createTable: Invalid rows');
  expect(() => table.setOptions({ transforms: [7] })).toThrow('Invalid transforms[0]');
  expect(() => table.setWhere({ size: { $near: 1 } })).toThrow('Unknown operator $near');
  expect(() => table.setSort([{ property: 'size', direction: 'up' }])).toThrow('not "up"');
  expect([table.getSnapshot().state.where, idsOf(table).length]).toEqual([{}, 9]);
});

test('a controlled slice changes when its owner passes it', () => {
  const table = createTable({
    columns,
    rows,
    state: { sort: [] },
    onStateChange: ({ sort }) =>
      sort[0].property === 'size' && table.setOptions({ state: { sort } }),
  });
  table.setSort(desc('kind'));
  expect(idsOf(table)[0]).toBe(0);
  table.setSort(desc('size'));
  expect(idsOf(table)[0]).toBe(8);
});

describe('applyChanges', () => {
  const update = (id, size) => ({ type: 'update', id, values: { size } });

  test('shows in the next snapshot, and tells listeners once a frame', () => {
    const scheduler = manualScheduler();
    const table = createTable(
      { columns, rows, defaultState: { sort: desc('size') } },
      { scheduler },
    );
    const listener = jest.fn();
    table.subscribe(listener);
    table.applyChanges([update(0, 100)]);
    table.applyChanges([{ type: 'remove', id: 8 }]);
    expect([idsOf(table).slice(0, 2), listener.mock.calls.length]).toEqual([[0, 7], 0]);
    scheduler.runFrame();
    expect(listener.mock.calls.map(([{ totals }]) => totals)).toEqual([{ size: 128 }]);
    expect([table.getRow(0).size, table.getRow(8), table.getRows().length]).toEqual([
      100,
      undefined,
      8,
    ]);
  });

  test.each([
    [update(99, 1), 'No row has the id 99'],
    [{ type: 'insert', row: { id: 3 } }, 'A row has the id 3 already'],
    [{ type: 'update', id: 3, values: { id: 4 } }, "cannot change a row's id"],
    [{ type: 'upsert' }, 'Invalid changes[1].type'],
  ])('makes none of the changes if one is %j', (change, message) => {
    const table = createTable({ columns, rows });
    expect(() => table.applyChanges([update(1, 50), change])).toThrow(message);
    expect(table.getRows()).toBe(rows);
  });

  test('refuses an id that many rows share, and finds the last of them when the others are gone', () => {
    const many = Array.from({ length: 5000 }, (_, size) => ({ id: 'same', size }));
    const table = createTable({ columns, rows: many });
    expect(() => table.applyChanges([update('same', 1)])).toThrow('More than one row');
    table.setOptions({ rows: many.slice(-1) });
    table.applyChanges([update('same', 1)]);
    expect(table.getRows()).toEqual([{ id: 'same', size: 1 }]);
  });

  test('is replaced by a new array of rows, and not by the same one', () => {
    const table = createTable({ columns, rows });
    table.applyChanges([update(0, 100)]);
    table.setOptions({ rows });
    expect(table.getRow(0).size).toBe(100);
    table.setOptions({ rows: [...rows] });
    expect(table.getRow(0).size).toBe(0);
  });

  test("is refused for a source's rows", () => {
    const table = createTable({ columns, source: arraySource({ rows, columns }) });
    expect(() => table.applyChanges([update(0, 1)])).toThrow('come from a source');
  });
});

test('a row that was changed in place before it was copied is still moved and summed rightly', () => {
  const own = makeRows(2000);
  const table = createTable({
    columns,
    rows: own,
    defaultState: { sort: desc('size'), where: { size: { $gt: 4 } } },
  });
  const { totals } = table.getSnapshot();
  own[5].size = 5000;
  own[1999].size = 0;
  table.setOptions({ rows: own.with(5, { ...own[5] }).with(1999, { ...own[1999] }) });
  expect(idsOf(table).slice(0, 2)).toEqual([5, 1998]);
  expect(table.getSnapshot()).toMatchObject({
    total: 1994,
    totals: { size: totals.size + 4995 - 1999 },
  });
});

describe('manual mode', () => {
  const defaultState = { perPage: 3, page: 2, search: { all: 'nothing' }, sort: desc('size') };

  test("shows the owner's page as it is, among `total` rows", () => {
    const table = createTable({ columns, rows: rows.slice(3, 6), total: 7, defaultState });
    expect(idsOf(table)).toEqual([3, 4, 5]);
    expect(table.getSnapshot()).toMatchObject({
      total: 7,
      totals: undefined,
      isComplete: false,
      pagination: { page: 2, perPage: 3, total: 7, hasNext: true },
    });
  });

  test('leaves a page that the total no longer has, and keeps the selection across pages', () => {
    const table = createTable({ columns, rows: rows.slice(3, 6), total: 7, defaultState });
    table.toggleSelected(4);
    table.setOptions({ rows: rows.slice(0, 2), total: 2 });
    expect(table.getSnapshot()).toMatchObject({
      state: { page: 1 },
      selectedCount: 1,
      totals: { size: 1 },
    });
  });

  test('selects all of `total` without loading them', () => {
    const table = createTable({ columns, rows: rows.slice(3, 6), total: 900, defaultState });
    table.toggleAllSelected();
    table.toggleSelected(4);
    expect([table.getSnapshot().selectedCount, table.getSnapshot().checkedOf()]).toEqual([
      899,
      'mixed',
    ]);
  });

  test('with no total, a full page may have another after it', () => {
    const table = createTable({ columns, rows: rows.slice(3, 6), manual: true, defaultState });
    expect(table.getSnapshot()).toMatchObject({ length: 3, total: undefined, hasNext: true });
    table.setOptions({ rows: rows.slice(3, 5) });
    expect(table.getSnapshot().hasNext).toBe(false);
  });
});

describe('the pages of a tree', () => {
  const tree = rows.map((row) => ({
    ...row,
    parent: row.id % 3 ? row.id - (row.id % 3) : undefined,
  }));
  const defaultState = { perPage: 2, expanded: { ids: [], except: true } };

  test('keep each parent with its children', () => {
    const table = createTable({ columns, rows: tree, tree: true, defaultState });
    expect(idsOf(table)).toEqual([0, 1, 2, 3, 4, 5]);
    table.setPage(2);
    const { pagination, offset, pageAt } = table.getSnapshot();
    expect([idsOf(table), pagination.total, offset]).toEqual([[6, 7, 8], 3, 6]);
    expect([0, 5, 6, 8].map(pageAt)).toEqual([1, 1, 2, 2]);
  });

  test('can count rows instead', () => {
    const table = createTable({
      columns,
      rows: tree,
      tree: true,
      pageTreeBy: 'rows',
      defaultState,
    });
    expect([idsOf(table), table.getSnapshot().pagination.total]).toEqual([[0, 1], 9]);
  });
});

describe('the state follows the data', () => {
  const selected = { defaultState: { selection: { ids: [1, 2] } } };

  test.each([
    ['new rows', (table) => table.setOptions({ rows: rows.filter(({ id }) => id !== 1) })],
    ['other objects', (table) => table.setOptions({ rows: makeRows(500).slice(2) })],
    ['a change', (table) => table.applyChanges([{ type: 'remove', id: 1 }])],
  ])('a row that is removed by %s is no longer selected', (_, remove) => {
    const table = createTable({ columns, rows, ...selected });
    table.getSnapshot();
    remove(table);
    expect(table.getSnapshot()).toMatchObject({
      selectedCount: 1,
      state: { selection: { ids: [2] } },
    });
  });

  test('a selection waits for rows that are loading, and keeps rows that a search hides', () => {
    const table = createTable({ columns, rows, ...selected });
    table.setSearch('n5');
    table.getSnapshot();
    table.setOptions({ rows: [] });
    expect(table.getSnapshot().selectedCount).toBe(0);
    table.setOptions({ rows });
    expect(table.getSnapshot().selectedCount).toBe(2);
  });

  test('all but one counts the rows that are left', () => {
    const table = createTable({ columns, rows, state: { selection: { ids: [1], except: true } } });
    table.setOptions({ rows: rows.slice(2) });
    expect(table.getSnapshot().selectedCount).toBe(7);
  });

  const filters = {
    search: { all: 'n', kind: 'odd' },
    where: {
      kind: 'odd',
      $and: [{ size: { $lt: 6 } }, { kind: { $ne: 'even' } }],
      $or: [{ kind: 'odd' }, { size: 1 }],
    },
  };
  const withoutKind = columns.filter(({ property }) => property !== 'kind');

  test('the filters on a removed column lapse, and do not come back with it', () => {
    const onStateChange = jest.fn();
    const table = createTable({ columns, rows, defaultState: filters, onStateChange });
    expect(idsOf(table)).toEqual([1, 3, 5]);
    table.setOptions({ columns: withoutKind });
    expect(idsOf(table)).toEqual([0, 1, 2, 3, 4, 5]);
    table.setOptions({ columns });
    expect(idsOf(table)).toHaveLength(6);
    expect(onStateChange.mock.calls.map(([, changed]) => changed)).toEqual([
      { search: { all: 'n' }, where: { $and: [{ size: { $lt: 6 } }] } },
    ]);
  });

  test('they lapse even if their owner keeps them, who is told once', () => {
    const onStateChange = jest.fn();
    const table = createTable({ columns, rows, state: filters, onStateChange });
    table.getSnapshot();
    table.setOptions({ columns: withoutKind });
    table.getSnapshot();
    table.setOptions({ rows: rows.slice(1) });
    expect([idsOf(table), onStateChange.mock.calls.length]).toEqual([[1, 2, 3, 4, 5], 1]);
  });

  test('a condition on a field that never had a column holds, also while the columns reload', () => {
    const table = createTable({
      columns: withoutKind,
      rows,
      defaultState: { where: { kind: 'odd', size: 3 } },
    });
    table.getSnapshot();
    table.setOptions({ columns: [] });
    table.getSnapshot();
    table.setOptions({ columns: withoutKind });
    expect(idsOf(table)).toEqual([3]);
  });

  function memoryStore(text) {
    const store = {
      slices: ['sort', 'where', 'perPage'],
      read: () => text,
      write: (next) => void (text = next),
      subscribe: () => () => {},
      serialize: serializeState,
      parse: parseState,
    };
    return store;
  }

  test('a stored sort survives a new page size while the columns are on their way', () => {
    const store = memoryStore(serializeState({ sort: desc('size'), where: { kind: 'even' } }));
    const table = createTable({ columns: [], rows, store });
    table.setPerPage(2);
    table.setOptions({ columns });
    expect(idsOf(table)).toEqual([8, 6]);
  });

  test('but not a reset', () => {
    const store = memoryStore(serializeState({ sort: desc('size'), perPage: 2 }));
    createTable({ columns: [], rows, store }).reset();
    expect(store.read()).toBeNull();
  });
});

describe('with a source', () => {
  test('settles on each page, with no listener', async () => {
    const source = jest.fn(arraySource({ rows, columns }));
    const table = createTable({ columns, source, defaultState: { perPage: 4 } });
    expect(table.getSnapshot()).toMatchObject({ isLoading: true, isSettled: false, length: 0 });
    await table.settled();
    table.setSort(desc('size'));
    table.setPage(2);
    const snapshot = await table.settled();
    expect([idsOf(table), snapshot.total, source.mock.calls.length]).toEqual([[4, 3, 2, 1], 9, 2]);
  });

  test('settles on a failure too, and reloads', async () => {
    const source = jest.fn().mockRejectedValueOnce(new Error('Down')).mockResolvedValue({ rows });
    const table = createTable({ columns, source });
    expect((await table.settled()).error.message).toBe('Down');
    table.reload();
    expect(await table.settled()).toMatchObject({ error: undefined, total: 9 });
  });

  test('aborts its request when the last listener goes', async () => {
    let stop;
    const signal = await new Promise((resolve) => {
      const source = (_, context) => new Promise(() => resolve(context.signal));
      stop = createTable({ columns, source }).subscribe(() => {});
    });
    expect(signal.aborted).toBe(false);
    stop();
    expect(signal.aborted).toBe(true);
  });
});
