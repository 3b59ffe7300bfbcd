import { manualScheduler } from '@test/store/manual-scheduler';
import { plainPipeline } from '@test/store/plain-pipeline';
import * as tables from '@test/store/random-tables';
import { apply } from 'edittabular';
import { isDeepStrictEqual } from 'node:util';
import { createTable } from '.';

const FIRST_SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 36);
const ACTIONS = 45;

const dropEveryThird = (rows) => rows.filter((row) => row.id % 3 !== 0);

/** `toEqual` takes a long time over thousands of rows, so it only explains a difference. */
function expectRows(actual, expected) {
  expect(actual.length).toBe(expected.length);
  const index = actual.findIndex(
    (row, at) => row !== expected[at] && !isDeepStrictEqual(row, expected[at]),
  );
  if (index >= 0) expect({ index, row: actual[index] }).toEqual({ index, row: expected[index] });
}

function openTable(seed) {
  const random = tables.createRandom(seed);
  const isTree = seed % 6 === 0;
  let nextId = 0;
  const newRow = () => Object.freeze(tables.randomRow(random, nextId++, isTree));
  const newRows = () => Array.from({ length: random.oneOf([0, 9, 600, 1700, 1700, 4400]) }, newRow);
  const model = { rows: newRows(), options: undefined };
  model.options = {
    columns: tables.randomColumns(random),
    tree: isTree,
    locale: random.oneOf(['en', 'sv', 'cs']),
    timeZone: 'UTC',
    sync: seed % 5 === 0,
  };

  const scheduler = manualScheduler(random.oneOf([1, 3, 30]));
  const table = createTable(
    { ...model.options, rows: model.rows },
    { scheduler, maxSmallCells: 0 },
  );
  const changes = () =>
    tables.randomChanges(random, model.rows, random.oneOf([1, 1, 3, 40, 90, 700]), newRow);
  const setOptions = (changed) => {
    model.options = { ...model.options, ...changed };
    table.setOptions(changed);
  };
  const setRows = (rows) => {
    model.rows = rows;
    table.setOptions({ rows });
  };
  const stream = () => {
    const batch = changes();
    model.rows = apply({ changes: batch })(model.rows);
    table.applyChanges(batch);
  };
  const search = () => table.setSearch(tables.randomSearch(random));
  const sort = () => table.setSort(tables.randomSort(random, model.options.columns));

  const actions = {
    stream,
    streamAgain: stream,
    streamOnceMore: stream,
    search,
    searchAgain: search,
    sort,
    sortAgain: sort,
    replaceSome: () => setRows(apply({ changes: changes() })(model.rows)),
    replaceAll: () => random.chance(0.3) && setRows(newRows()),
    where: () => table.setWhere(tables.randomWhere(random)),
    reverse: () =>
      table.update(({ sort: keys }) => ({
        sort: keys.map((key) => ({ ...key, direction: key.direction === 'asc' ? 'desc' : 'asc' })),
      })),
    group: () =>
      table.setGroupBy(
        seed % 2 ? [] : random.oneOf([[], ['kind'], ['status', 'due'], ['name'], ['size', 'kind']]),
      ),
    expandAll: () => table.setAllExpanded(random.chance(0.7)),
    toggle: () => table.toggleExpanded(random.oneOf(table.getSnapshot().slice(0, 9))?.id ?? 0),
    page: () => table.update({ perPage: random.oneOf([0, 0, 30]), page: random.oneOf([1, 2, 50]) }),
    columns: () => random.chance(0.3) && setOptions({ columns: tables.randomColumns(random) }),
    transform: () => setOptions({ transforms: random.chance(0.15) ? [dropEveryThird] : [] }),
    hold() {
      const held = model.rows.filter(() => !isTree && random.chance(0.02));
      setOptions({ heldRows: new Map(random.chance(0.5) ? held.map((row) => [row.id, row]) : []) });
    },
  };
  return { random, model, scheduler, table, actions };
}

/** Whatever a snapshot shows must be exact, and a settled one must show it all. */
function check(snapshot, expected) {
  const rows = snapshot.slice();
  if (snapshot.total === undefined) {
    const { offset, pagination, length } = snapshot;
    expect(snapshot.isSettled).toBe(false);
    if (length > 0) expect(offset).toBe((pagination.page - 1) * pagination.perPage);
    expectRows(rows, expected.all.slice(offset, offset + length));
  } else {
    expect(snapshot.total).toBe(expected.found.length);
    expectRows(rows, expected.page);
  }
  if (snapshot.isSettled || snapshot.totals) expect(snapshot.totals).toEqual(expected.totals);
  expect(snapshot.error).toBeUndefined();

  const middle = rows.length >> 1;
  expectRows(snapshot.slice(middle, middle + 40), rows.slice(middle, middle + 40));
  if (rows.length > 0) expect(snapshot.indexOf(rows[middle])).toBe(middle);
}

const seen = { firstRows: 0, pendingTotals: 0, previous: 0, settled: 0 };

test.each(Array.from({ length: RUNS }, (_, run) => FIRST_SEED + run))(
  'through random actions, changes and interruptions, a table shows what the plain pipeline does: seed %i',
  (seed) => {
    const { random, model, scheduler, table, actions } = openTable(seed);
    const history = [];
    const done = [];
    table.subscribe(() => {});

    try {
      for (let count = 0; count < ACTIONS; count++) {
        for (let burst = random.oneOf([1, 1, 2]); burst > 0; burst--) {
          done.push(random.oneOf(Object.keys(actions)));
          actions[done.at(-1)]();
        }
        const { state, isExpanded } = table.getSnapshot();
        const expected = plainPipeline(model.options, state, model.rows, isExpanded);

        // The next action may come at any point of the work.
        for (let rounds = random.oneOf([0, 1, 3, 8, 1e6]), last; ; rounds--) {
          const snapshot = table.getSnapshot();
          if (snapshot !== last) check(snapshot, expected);
          last = snapshot;
          if (snapshot.total === undefined && snapshot.length > 0) seen.firstRows++;
          if (snapshot.total !== undefined && !snapshot.isSettled) seen.pendingTotals++;
          if (snapshot.previous) seen.previous++;
          if (snapshot.isSettled) seen.settled++;
          if (snapshot.isSettled || rounds === 0) break;
          expect(scheduler.isIdle()).toBe(false);
          scheduler.runTasks(1);
          scheduler.runFrame();
        }
        if (random.chance(0.1)) expectRows(table.getSnapshot().foundRows, expected.found);
        if (random.chance(0.1)) history.push([table.getSnapshot(), expected]);
      }

      expectRows(table.getRows(), model.rows);
      for (const [snapshot, expected] of history) {
        check(snapshot, expected);
        expectRows(snapshot.allRows, expected.all);
      }
    } catch (error) {
      error.message += `\nAfter: ${done.join(', ')}`;
      throw error;
    }
  },
);

test('those runs met every stage of the work', () => {
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(RUNS / 2);
});
