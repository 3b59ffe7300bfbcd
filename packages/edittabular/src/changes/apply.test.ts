import { deepFreeze } from '@test/deep-freeze';
import fc from 'fast-check';
import { apply, emptyHistory, invert, record, redo, renameIds, retract, undo } from '..';

const rows = deepFreeze([
  { id: 0, name: 'a', box: { size: 1, tags: ['x'] } },
  { id: 'constructor', name: 'b' },
  { id: 2, name: 'c', 'flat.key': 1 },
]);
const set = (id, values) => ({ type: 'update', id, values });

test('updates, inserts and removes by id, and keeps the other rows and branches identical', () => {
  const next = apply({
    changes: [
      set(0, { 'box.size': 2 }),
      { type: 'insert', row: { id: 9 }, before: 0 },
      { type: 'remove', id: 'constructor' },
      set(9, { 'a.b': 1 }),
    ],
  })(rows);
  expect(next).toEqual([
    { id: 9, a: { b: 1 } },
    { ...rows[0], box: { size: 2, tags: ['x'] } },
    rows[2],
  ]);
  expect([next[2] === rows[2], next[1].box.tags === rows[0].box.tags]).toEqual([true, true]);
  expect(apply({ changes: [] })(rows)).toBe(rows);
  expect(apply({ changes: [set(2, { name: 'c' })] })(rows)[2]).toBe(rows[2]);
});

test('a flat key comes before a path, and __proto__ is a field like any other', () => {
  const values = JSON.parse(
    '{"flat.key": 2, "__proto__.polluted": 1, "constructor.prototype.polluted": 1}',
  );
  const row = apply({ changes: [set(2, values)] })(rows)[2];
  expect(JSON.stringify(row)).toBe(
    '{"id":2,"name":"c","flat.key":2,"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}}',
  );
  expect({}.polluted).toBeUndefined();
});

test.each([
  [set(7, {}), 'changes[1] cannot be made. No row has the id 7.'],
  [{ type: 'remove', id: '0' }, 'No row has the id "0".'],
  [{ type: 'insert', row: { id: 2 } }, 'A row has the id 2 already.'],
  [{ type: 'insert', row: { id: 5 }, before: 6 }, 'No row has the id 6.'],
  [{ type: 'insert', row: {} }, 'changes[1] has no id.'],
  [set(0, { id: 5 }), "cannot change a row's id"],
  [set(0, { 'name.first': 5 }), 'a part of that path holds "z"'],
  [{ type: 'move' }, 'Invalid changes[1].type'],
])('%j is an error', (change, message) => {
  expect(() => apply({ changes: [set(0, { name: 'z' }), change] })(rows)).toThrow(message);
});

test('a change to an id that two rows have is an error', () => {
  expect(() => apply({ changes: [set('a', {})], idField: 'name' })([...rows, rows[0]])).toThrow(
    'More than one row has the name "a".',
  );
});

test('200,000 inserts and removals take linear time', () => {
  const many = Array.from({ length: 200_000 }, (_, id) => ({ id }));
  const changes = many.flatMap(({ id }) => [
    { type: 'insert', row: { id: `n${id}` }, before: id },
    { type: 'remove', id },
  ]);
  expect(apply({ changes })(many).at(-1)).toEqual({ id: 'n199999' });
});

/** Valid changes from random numbers, with what a plain array says that they give. */
function plan(start, moves) {
  let model = start;
  const changes = moves.map(([kind, at, property, value], count) => {
    const place = at % (model.length + 1);
    const id = model[place]?.id;
    if (id === undefined || kind === 'insert') {
      const row = { id: `new${start.length}-${count}-${value}-${model.length}-${at}` };
      if (model.some((other) => other.id === row.id)) return set(row.id, {});
      model = model.toSpliced(place, 0, row);
      return { type: 'insert', row, before: id };
    }
    if (kind === 'update') return set(id, { [property]: value, name: value });
    model = model.toSpliced(place, 1);
    return { type: 'remove', id };
  });
  return { changes: deepFreeze(changes), ids: model.map(({ id }) => id) };
}
const moves = fc.array(
  fc.tuple(
    fc.constantFrom('insert', 'update', 'update', 'remove'),
    fc.nat(50),
    fc.constantFrom('name', 'box.size', 'box.tags.1', 'box.new.deep', 'other'),
    fc.constantFrom(0, '', null, undefined, 'v'),
  ),
);

test('any changes give the order that splicing does, and their inverse brings the rows back exactly', () => {
  fc.assert(
    fc.property(moves, (some) => {
      const { changes, ids } = plan(rows, some);
      const next = apply({ changes })(rows);
      expect(next.map(({ id }) => id)).toEqual(ids);
      expect(apply({ changes: invert({ changes })(rows) })(next)).toStrictEqual(rows);
    }),
  );
});

describe('history', () => {
  const start = { rows, history: emptyHistory };
  const edit = ({ rows: now, history }, ...changes) => record({ history, changes })(now);
  const back = ({ rows: now, history }) => undo({ history })(now);
  const forth = ({ rows: now, history }) => redo({ history })(now);

  test('undo and redo walk through every state', () => {
    fc.assert(
      fc.property(
        fc.array(
          moves.filter(({ length }) => length > 0),
          { maxLength: 5 },
        ),
        (steps) => {
          const states = [start];
          for (const some of steps)
            states.push(edit(states.at(-1), ...plan(states.at(-1).rows, some).changes));
          let now = states.at(-1);
          for (const state of states.toReversed().slice(1))
            expect((now = back(now)).rows).toEqual(state.rows);
          expect(back(now).changes).toEqual([]);
          for (const state of states.slice(1)) expect((now = forth(now)).rows).toEqual(state.rows);
        },
      ),
    );
  });

  test('set a cell, sort, undo: the same record is restored', () => {
    const edited = edit(start, set(0, { name: 'z' }));
    expect(back({ ...edited, rows: edited.rows.toReversed() }).rows).toEqual(rows.toReversed());
  });

  test('keeps `maxSteps` steps, and a new step ends redo', () => {
    let now = start;
    for (const name of 'wxyz')
      now = record({ history: now.history, changes: [set(0, { name })], maxSteps: 2 })(now.rows);
    expect(back(back(back(now))).rows[0].name).toBe('x');
    expect(edit(back(now), set(2, { name: 'q' })).history.future).toEqual([]);
  });

  test('an undo keeps what others have added, follows a new id, and gives changes that apply', () => {
    const deep = edit(start, set(2, { 'p.x': 1 }));
    expect(
      back({ ...deep, rows: apply({ changes: [set(2, { 'p.y': 2 })] })(deep.rows) }).rows[2].p,
    ).toEqual({ y: 2 });

    const added = edit(start, { type: 'insert', row: { id: 'new' } });
    expect(
      back({ history: renameIds({ ids: [['new', 5]] })(added.history), rows: [...rows, { id: 5 }] })
        .rows,
    ).toEqual(rows);

    const undone = back({ ...edit(start, { type: 'remove', id: 0 }), rows: [rows[2]] });
    expect(apply(undone)([rows[2]])).toEqual(undone.rows);
  });

  test('an undo passes over a row that is gone', () => {
    const edited = edit(start, set(0, { name: 'y' }), set(2, { name: 'z' }));
    expect(back({ ...edited, rows: edited.rows.slice(1) })).toMatchObject({
      rows: rows.slice(1),
      changes: [{ id: 2 }],
    });
  });

  test('after a refused step, undo never brings its value back, and a refused undo can be tried again', () => {
    const refused = edit(start, set(0, { name: 'refused' }));
    const later = edit(refused, set(0, { name: 'later' }));
    const history = retract({ history: later.history, step: refused });
    const undone = back({ ...later, history });
    expect([history.past.length, undone.rows]).toEqual([1, rows]);
    const again = retract({ history: undone.history, step: undone });
    expect([again.future, back({ ...later, history: again }).rows]).toEqual([[], rows]);
  });
});

test("a path through a class's getter is refused, since a copy would lose the rest of the object", () => {
  const linked = [{ id: 0, link: new URL('https://example.com/a') }];
  expect(() => apply({ changes: [set(0, { 'link.hostname': 'example.org' })] })(linked)).toThrow(
    '"hostname" is a getter',
  );
});
