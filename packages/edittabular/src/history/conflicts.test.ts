import { amend, apply, emptyHistory, record, redo, renameIds, retract, undo } from '..';

const set = (id, values) => ({ type: 'update', id, values });
const rows = [{ id: 1, a: 'a', b: 'b' }];
const step = (...changes) => record({ history: emptyHistory, changes })(rows);
const outside = (state, ...changes) => ({ ...state, rows: apply({ changes })(state.rows) });
const back = (state, options?) =>
  undo({ history: state.history, keepNewer: true, ...options })(state.rows);

test('undo restores the cells that still hold what the step wrote, and names the others', () => {
  const undone = back(outside(step(set(1, { a: 'mine', b: 'mine' })), set(1, { a: 'newer' })));
  expect(undone).toMatchObject({
    rows: [{ id: 1, a: 'newer', b: 'b' }],
    changes: [set(1, { b: 'b' })],
    skipped: [{ id: 1, property: 'a' }],
  });
  const redone = redo({ history: undone.history, keepNewer: true })(undone.rows);
  expect(redone.rows).toEqual([{ id: 1, a: 'newer', b: 'mine' }]);
});

test('a step that is skipped whole is used up, and leaves nothing to redo', () => {
  const { history, changes } = back(outside(step(set(1, { a: 'mine' })), set(1, { a: 'newer' })));
  expect([history.past, history.future, changes]).toEqual([[], [], []]);
});

test('an object that the step made is kept if someone has put more in it', () => {
  const state = outside(step(set(1, { c: null })));
  const made = record({ history: state.history, changes: [set(1, { 'c.x': 1 })] })(state.rows);
  expect(back(outside(made, set(1, { 'c.y': 2 }))).rows[0].c).toEqual({ x: 1, y: 2 });
});

test('a new row is not removed once someone has filled it in, unless only a server did', () => {
  const state = outside(step({ type: 'insert', row: { id: 2 } }), set(2, { stamp: 1 }));
  const columns = [{ property: 'a' }, { property: 'stamp', serverOwned: true }];
  expect(back(state).skipped).toEqual([{ id: 2 }]);
  expect(back(state, { columns }).rows).toEqual(rows);
  expect(back(outside(state, set(2, { a: 'x' })), { columns }).rows).toHaveLength(2);
});

test('a row that got another id is neither doubled nor lost', () => {
  const swap = step({ type: 'insert', row: { ...rows[0], id: 2 } }, { type: 'remove', id: 1 });
  expect(back(swap).rows).toEqual(rows);
  for (const change of [set(2, { a: 'newer' }), { type: 'insert', row: { id: 1 } }]) {
    const state = outside(swap, change);
    expect(back(state).rows).toEqual(state.rows);
  }
});

test("a server's correction of the step is undone with it, also under another id", () => {
  const made = step({ type: 'insert', row: { id: -1, a: 'oak' } });
  const saved = { id: 7, a: 'Oak' };
  const renamed = renameIds({ ids: [[-1, 7]] })(made.history);
  const now = [...rows, saved];
  expect(back({ history: renamed, rows: now }).rows).toEqual(now);
  expect(
    back({ history: amend({ history: renamed, step: made, rows: [saved] }), rows: now }).rows,
  ).toEqual(rows);
});

test('an undo that was refused still keeps a newer value when it is tried again', () => {
  const made = step(set(1, { a: 'mine' }));
  const undone = back(made);
  const state = { rows: made.rows, history: retract({ history: undone.history, step: undone }) };
  expect(back(state).rows).toEqual(rows);
  expect(back(outside(state, set(1, { a: 'newer' }))).rows[0].a).toBe('newer');
});

test('apply can skip the changes that rows from elsewhere have overtaken', () => {
  const changes = [set(9, { a: 'x' }), { type: 'insert', row: { id: 1 } }, set(1, { a: 'mine' })];
  expect(apply({ changes, skipConflicts: true })(rows)).toEqual([{ id: 1, a: 'mine', b: 'b' }]);
});
