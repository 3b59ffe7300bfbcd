// Saved edits move rows along in the source, between the requests for one window and the next.
import { runs } from '@test/runs';
import { apply } from 'edittabular';
import fc from 'fast-check';
import { arraySource } from 'sourcetabular';
import { createTable, isPlaceholderRow } from '..';

const SIZE = 400;
const SCREEN = 12;
const columns = [{ property: 'size', type: 'number', aggregate: 'sum' }];
const first = Array.from({ length: SIZE }, (_, id) => ({ id, size: id }));
const defaultState = {
  perPage: 40,
  sort: [{ property: 'size', direction: 'asc' }],
  where: { size: { $gte: 0 } },
};

/** As in SQL, a cursor goes on after its row, wherever that now is. */
function serverOf(hasCursors) {
  const server = { rows: first };
  const current = () => arraySource({ rows: server.rows, columns });
  server.source = async ({ cursor, ...query }) => {
    const where = cursor ? { size: { $gt: Number(cursor) } } : query.where;
    const { rows, total, cursor: next } = await current()({ ...query, where });
    return { rows, total, cursor: hasCursors && next ? String(rows.at(-1).size) : undefined };
  };
  server.source.summarize = (query) => current().summarize(query);
  return server;
}

const step = fc.record({
  at: fc.nat(SIZE - 30),
  edit: fc.constantFrom('none', 'update', 'update', 'remove', 'insert'),
  size: fc.integer({ min: -60, max: SIZE + 60 }),
});

const stepsOf = (...all) => all.map(([edit, at, size]) => ({ edit, at, size }));

/** Rare cases: a row that moves to the very start of a window, and a last window whose only row moves on. */
const EXAMPLES = [
  [stepsOf(['update', 81, 39], ['update', 80, 119]), false],
  [stepsOf(['insert', 0, 0], ['insert', 220, 0], ['none', 301, 0]), true],
];

function changeOf({ edit, size }, number, id) {
  // No two rows have the same size.
  const values = { size: size + (number + 1) / 16 };
  if (edit === 'insert')
    return { type: 'insert', row: { id: SIZE + number, ...values }, before: id };
  return edit === 'update' ? { type: 'update', id, values } : { type: 'remove', id };
}

beforeEach(() => {
  const { setTimeout: wait } = globalThis;
  jest.spyOn(globalThis, 'setTimeout').mockImplementation((run) => wait(run));
});

test.each([
  ['cursors', true],
  ['offsets alone', false],
])('with %s, no other row is lost or repeated, and the totals are right', async (_, hasCursors) => {
  const steps = fc.array(step, { minLength: 1, maxLength: 7 });
  const property = fc.asyncProperty(steps, fc.boolean(), async (actions, isUpward) => {
    const server = serverOf(hasCursors);
    const table = createTable({ columns, source: server.source, paging: 'scroll', defaultState });
    const stop = table.subscribe(() => {});
    async function look(start) {
      table.setVisibleRange(start, start + SCREEN);
      return (await table.settled()).slice(start, start + SCREEN);
    }

    const edits = [];
    for (const [number, action] of actions.entries()) {
      const [{ id }] = await look(action.at);
      if (action.edit === 'none') continue;
      const change = changeOf(action, number, id);
      edits.push(change);
      server.rows = apply({ changes: [change] })(server.rows);
      table.setOptions({ edits: [...edits] });
      table.reloadTotals();
    }

    const starts = Array.from({ length: SIZE / 8 + 2 }, (_none, index) => index * 8);
    for (const start of isUpward ? starts.toReversed() : starts) await look(start);
    // A window may have to be loaded again once the one before it is known.
    for (const start of starts) await look(start);

    const { rows, total, totals } = await table.settled();
    const edited = new Set(edits.map((change) => change.id ?? change.row.id));
    const othersOf = (all) => all.map(({ id }) => id).filter((id) => !edited.has(id));
    const matching = server.rows.filter(({ size }) => size >= 0);
    expect(rows.filter(isPlaceholderRow)).toEqual([]);
    expect(othersOf(rows)).toEqual(othersOf(first));
    expect(new Set(rows.map(({ id }) => id)).size).toBe(rows.length);
    expect(matching.filter(({ id }) => !rows.some((row) => row.id === id))).toEqual([]);
    expect(total).toBe(matching.length);
    expect(totals.size).toBe(matching.reduce((sum, { size }) => sum + size, 0));
    stop();
  });
  await fc.assert(property, { ...runs(20), examples: EXAMPLES });
});
