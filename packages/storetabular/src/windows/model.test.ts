// A table that loads in windows has to show what the same table shows in memory, wherever it is scrolled to.
import { runs } from '@test/runs';
import fc from 'fast-check';
import { arraySource } from 'sourcetabular';
import { createTable, isGroupRow, isPlaceholderRow } from '..';

const columns = [
  { property: 'name' },
  { property: 'kind' },
  { property: 'day', type: 'date', searchable: false },
  { property: 'size', type: 'number', aggregate: 'sum', searchable: false },
  { property: 'id', aggregate: 'count', searchable: false },
];

const rows = Array.from({ length: 240 }, (_, id) => ({
  id,
  name: `${['oak', 'elm', 'ash', 'fir', 'yew'][(id * 7) % 5]} ${id % 13}`,
  kind: ['a', 'b', null, 'c', ''][(id * id) % 5],
  day: id % 11 === 0 ? null : `2025-03-${10 + (id % 17)}`,
  size: id % 9 === 0 ? null : ((id * 37) % 50) / 10,
}));
const treeRows = rows.map((row) => ({
  ...row,
  parent: row.id < 14 ? null : (row.id * 5) % (row.id >> 1),
}));

const key = (property, direction) => ({ property, direction });
const direction = fc.constantFrom('asc', 'desc');

const action = (tree) =>
  fc.oneof(
    { weight: 4, arbitrary: fc.record({ type: fc.constant('toggle'), at: fc.nat(30) }) },
    { weight: 3, arbitrary: fc.record({ type: fc.constant('scroll'), at: fc.nat(260) }) },
    fc.record({ type: fc.constant('search'), text: fc.constantFrom('', 'oak', 'elm 1', 'zzz') }),
    fc.record({ type: fc.constant('sort'), property: fc.constantFrom('name', 'size'), direction }),
    fc.record({ type: fc.constant('all'), isOpen: fc.boolean() }),
    fc.record({ type: fc.constantFrom('reload', 'reloadTotals') }),
    ...(tree
      ? []
      : [
          fc.record({
            type: fc.constant('group'),
            by: fc.constantFrom([], ['kind'], ['day'], ['kind', 'name']),
            direction,
          }),
        ]),
  );

const describeRow = (snapshot) => (row) => {
  const { level, hasChildren } = snapshot.placeOf(row);
  const { id, size, _idAggregate } = row;
  return { id, size, level, hasChildren, ...(isGroupRow(row) && { ...row._group, _idAggregate }) };
};

/** Scrolls through a table, and returns every row. */
async function readAll(table) {
  const seen = [];
  for (let snapshot = await table.settled(); seen.length < snapshot.length;) {
    table.setVisibleRange(seen.length, seen.length + 15);
    snapshot = await table.settled();
    seen.push(...snapshot.slice(seen.length, seen.length + 15).map(describeRow(snapshot)));
  }
  return seen;
}

function act(table, step, memory) {
  const { state } = memory.getSnapshot();
  // Unless groups are sorted, those in memory come in the order of their first rows.
  const byGroups = (by, way) => by.map((property) => key(property, way));
  if (step.type === 'search') table.setSearch(step.text);
  if (step.type === 'all') table.setAllExpanded(step.isOpen);
  if (step.type === 'group')
    table.update({ groupBy: step.by, sort: byGroups(step.by, step.direction) });
  if (step.type === 'sort') {
    const own = state.groupBy.includes(step.property) ? [] : [key(step.property, step.direction)];
    const ties = byGroups(state.groupBy, 'asc');
    table.setSort(step.property === 'size' && ties.length === 0 ? own : ties.concat(own));
  }
  if (step.type === 'toggle') {
    const parents = memory
      .getSnapshot()
      .rows.filter((row) => memory.getSnapshot().placeOf(row).hasChildren);
    if (parents.length > 0) table.toggleExpanded(parents[step.at % parents.length].id);
  }
  if (table === memory) return;
  if (step.type === 'scroll') table.setVisibleRange(step.at, step.at + 15);
  if (step.type === 'reload') table.reload();
  if (step.type === 'reloadTotals') table.reloadTotals();
}

beforeEach(() => {
  // The waits before a request change nothing but the time.
  const { setTimeout: wait } = globalThis;
  jest.spyOn(globalThis, 'setTimeout').mockImplementation((run) => wait(run));
});

test.each([
  ['rows and groups', rows, false],
  ['a tree', treeRows, true],
])('%s', async (_, data, tree) => {
  const steps = fc.array(fc.tuple(action(tree), fc.boolean()), { minLength: 3, maxLength: 10 });
  const property = fc.asyncProperty(steps, async (actions) => {
    const memory = createTable({ columns, rows: data, tree, locale: 'en' });
    const source = arraySource({ rows: data, columns, locale: 'en' });
    const table = createTable({
      columns,
      source,
      tree,
      paging: 'scroll',
      locale: 'en',
      defaultState: { perPage: 20 },
    });
    const stop = table.subscribe(() => {});
    for (const [step, waits] of actions) {
      act(table, step, memory);
      act(memory, step, memory);
      if (waits) await table.settled();
    }
    // The matches of a tree come 20 at a time, and may go anywhere in it.
    if (tree) await readAll(table);

    const expected = memory.getSnapshot();
    expect(await readAll(table)).toEqual(expected.rows.map(describeRow(expected)));
    const snapshot = table.getSnapshot();
    expect(snapshot.error).toBeUndefined();
    expect(snapshot.allRows.filter(isPlaceholderRow)).toEqual([]);
    if (!tree || !snapshot.state.search.all)
      expect([snapshot.total, snapshot.totals]).toEqual([expected.total, expected.totals]);
    stop();
  });
  await fc.assert(property, runs(60));
});
