// What a large table does is counted in reads of its rows, and never timed.
import { manualScheduler } from '@test/store/manual-scheduler';
import { createTable } from '.';

const SIZE = 40_000;
const reads = { name: 0, kind: 0, size: 0, note: 0 };
const rows = Array.from({ length: SIZE }, (_, id) => ({
  id,
  name: `name ${(id * 7919) % SIZE}`,
  kind: `kind ${id % 7}`,
  size: (id * 31) % 1000,
  note: 'unused',
}));

const counted = (field, more?) => ({
  id: field,
  property(row) {
    reads[field]++;
    return row[field];
  },
  ...more,
});
const plain = ['name', 'kind', 'size', 'note'].map((property) => ({ property }));
const by = (property, direction = 'asc') => [{ property, direction }];

/** The rows' own fields count their reads, so that no column has to be computed. */
const watched = rows.map((row) => {
  const copy = { id: row.id };
  for (const field of Object.keys(reads)) {
    const { property } = counted(field);
    Object.defineProperty(copy, field, { enumerable: true, get: () => property(row) });
  }
  return copy;
});

function open(options?, stepTime = 1) {
  const scheduler = manualScheduler(stepTime);
  const table = createTable({ columns: plain, rows, locale: 'en', ...options }, { scheduler });
  const seen = [];
  table.subscribe((snapshot) => seen.push(snapshot));
  scheduler.runTasks();
  return { table, scheduler, seen };
}

function readsOf(action) {
  for (const field of Object.keys(reads)) reads[field] = 0;
  action();
  return { ...reads };
}

test('the first matches show before the rest is read, and the count waits', () => {
  const { table, scheduler } = open({ rows: watched });
  const { name } = readsOf(() => table.setSearch('KIND 999'));
  const snapshot = table.getSnapshot();
  expect(name).toBeLessThan(SIZE / 2);
  expect(snapshot).toMatchObject({ total: undefined, isSettled: false, previous: undefined });
  const matches = rows
    .filter(({ name, size }) => `${name} ${size}`.includes('999'))
    .map(({ id }) => id);
  expect(snapshot.slice(0, 2).map(({ id }) => id)).toEqual(matches.slice(0, 2));
  scheduler.runTasks();
  expect(table.getSnapshot().total).toBe(matches.length);
});

test('a sort keeps the rows from before on offer, then shows its first rows, and reports its progress', () => {
  const { table, scheduler, seen } = open({}, 4);
  table.setSort(by('name', 'desc'));
  expect(table.getSnapshot().length).toBe(0);
  expect(table.getSnapshot().previous.slice(0, 1)).toEqual([rows[0]]);
  scheduler.runTasks();

  const early = seen.find(({ length }) => length > 0);
  expect([early.isSettled, early.slice(0, 1)[0].name]).toEqual([false, 'name 39999']);
  const progress = seen.map((snapshot) => snapshot.progress);
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  expect([new Set(progress).size > 5, progress.at(-1)]).toEqual([true, 1]);
});

test('only the columns in use are read, and each once for any number of keys and reversals', () => {
  const { table, scheduler } = open({ rows: watched });
  const settle = (action) => readsOf(() => (action(), scheduler.runTasks()));
  const first = settle(() => table.setSearch({ kind: 'k' }));
  expect(first).toMatchObject({ name: 0, size: 0, note: 0 });
  expect(first.kind).toBeLessThan(1.1 * SIZE);
  expect(settle(() => table.setSearch({ kind: 'ki' })).kind).toBeLessThan(0.1 * SIZE);
  expect(settle(() => table.setSort(by('name')))).toMatchObject({ size: 0, note: 0 });
  expect(settle(() => table.setSort(by('name', 'desc'))).name).toBeLessThan(10);
});

describe.each([
  [
    'applyChanges',
    (table) => table.applyChanges([{ type: 'update', id: 5, values: { size: 2000 } }]),
  ],
  [
    'a new array',
    (table) => table.setOptions({ rows: watched.with(5, { ...rows[5], size: 2000 }) }),
  ],
])('one row changed by %s', (_, change) => {
  test.each(['sum', 'mean', 'median', 'min', 'max', 'count', 'uniqueCount', 'first'])(
    'reads few rows under a search, a sort, groups and a %s',
    (aggregate) => {
      const { table, scheduler } = open({
        rows: watched,
        columns: plain.with(2, { property: 'size', aggregate }),
        defaultState: {
          search: { all: 'name' },
          sort: by('size', 'desc'),
          groupBy: ['kind'],
          expanded: { ids: [], except: true },
        },
      });
      const counts = readsOf(() => {
        change(table);
        table.getSnapshot();
        scheduler.runTasks();
      });
      expect(Math.max(...Object.values(counts))).toBeLessThan(200);
      const snapshot = table.getSnapshot();
      const index = snapshot.indexOf({ id: 5 });
      expect(snapshot.slice(index - 1, index)[0]._group.value).toBe('kind 5');
    },
  );
});

test('a sort ends although changes keep coming', () => {
  const { table, scheduler } = open();
  table.setSort(by('name'));
  let rounds = 0;
  while (!table.getSnapshot().isSettled && ++rounds < 1000) {
    table.applyChanges([{ type: 'update', id: rounds, values: { name: `a ${-rounds}` } }]);
    table.getSnapshot();
    scheduler.runTasks(1);
  }
  expect(rounds).toBeGreaterThan(5);
  expect(table.getSnapshot()).toMatchObject({ isSettled: true, total: SIZE });
  expect(
    table
      .getSnapshot()
      .slice(0, 2)
      .map(({ id }) => id),
  ).toEqual([1, 2]);
});

test('work stops with the last listener, and goes on when the table is read', () => {
  const scheduler = manualScheduler();
  const table = createTable(
    { columns: plain, rows, defaultState: { sort: by('name') } },
    { scheduler },
  );
  table.subscribe(() => {})();
  expect(scheduler.isIdle()).toBe(true);
  table.getSnapshot();
  scheduler.runTasks();
  expect(table.getSnapshot().isSettled).toBe(true);
});

test('reading all the rows, settleNow and `sync` each finish the work', () => {
  const defaultState = { sort: by('name') };
  const create = (more?) =>
    createTable({ columns: plain, rows, defaultState, ...more }, { scheduler: manualScheduler() });
  expect(create().getSnapshot().isSettled).toBe(false);
  expect(create().getSnapshot().foundRows).toHaveLength(SIZE);
  expect(create().settleNow().total).toBe(SIZE);
  expect(create({ sync: true }).getSnapshot().total).toBe(SIZE);
});

test('settled() resolves by the real clock, for the last action', async () => {
  const table = createTable({ columns: plain, rows });
  table.setSort(by('name'));
  const settled = table.settled();
  table.setSearch('name 39999');
  expect((await settled).slice().map(({ name }) => name)).toEqual(['name 39999']);
});

test("what a function of the user's throws in the background is the snapshot's error", async () => {
  const sort = () => JSON.parse('{');
  const table = createTable({ columns: [{ property: 'name', sort }], rows });
  table.setSort(by('name'));
  expect(await table.settled()).toMatchObject({ length: 0, error: { name: 'SyntaxError' } });
  table.setSort([]);
  expect(await table.settled()).toMatchObject({ total: SIZE, error: undefined });
});

test('functions that are replaced all the time do not keep the work from ending', () => {
  const warned = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const { table } = open({ defaultState: { sort: by('name') } }, 30);
  let rounds = 0;
  do table.setOptions({ columns: [{ property: 'name', sort: (a, b) => a.length - b.length }] });
  while (!table.getSnapshot().isSettled && ++rounds < 100);
  expect(rounds).toBeLessThan(20);
  expect(warned.mock.calls).toEqual([[expect.stringContaining('replaced faster')]]);
});

test('a chain of 100,000 rows is searched, opened and selected', async () => {
  const chain = Array.from({ length: 100_000 }, (_, id) => ({
    id,
    parent: id - 1,
    name: `n${id}`,
  }));
  const table = createTable({ columns: plain, rows: chain, tree: true });
  table.setSearch('n99999');
  const snapshot = await table.settled();
  table.toggleSelected(0);
  expect([snapshot.length, snapshot.placeOf(chain.at(-1)).level]).toEqual([100_000, 99_999]);
  expect(table.getSnapshot().state.selection.ids).toEqual([99_999]);
});

test('a stream with a batch in every frame does not keep the first sort from ending', () => {
  const scheduler = manualScheduler(1);
  // As in a browser, the task comes after the next frame.
  scheduler.afterPaint = (run) => {
    let cancel = scheduler.frame(() => (cancel = scheduler.task(run)));
    return () => cancel();
  };
  const defaultState = { sort: by('size', 'desc'), perPage: 10 };
  const table = createTable({ columns: plain, rows, defaultState }, { scheduler });
  table.subscribe(() => table.getSnapshot());
  for (let id = 0; id < 2000 && !table.getSnapshot().isSettled; id++) {
    scheduler.runFrame();
    table.applyChanges([{ type: 'update', id, values: { size: 1000 + id } }]);
    table.getSnapshot();
    scheduler.runTasks(1);
  }
  expect(table.getSnapshot()).toMatchObject({ isSettled: true, total: SIZE });
});
