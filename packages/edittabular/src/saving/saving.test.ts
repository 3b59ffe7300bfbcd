import { runs } from '@test/runs';
import { deepFreeze } from '@test/deep-freeze';
import fc from 'fast-check';
import { apply, cellStatus, savingReducer, shownRows, startSaving } from '..';

const columns = [{ property: 'a' }, { property: 'b' }, { property: 'version', serverOwned: true }];
const rows = deepFreeze([0, 1].map((id) => ({ id, a: 'a', b: 'b', version: 0 })));
const reduce = savingReducer({ columns });
const run = (...events) =>
  events.reduce((saving, event) => deepFreeze(reduce(saving, event)), startSaving(rows));
const set = (key, values, id = 0) => ({
  type: 'submit',
  key,
  changes: [{ type: 'update', id, values }],
});
const accept = (key, rest?) => ({ type: 'accept', key, ...rest });
const reject = (key) => ({ type: 'reject', key });
const first = (saving) => shownRows()(saving)[0];
const statuses = (saving) =>
  ['a', 'b', 'version'].map((property) => cellStatus()(saving)(0, property));

test('an edit shows at once, as pending, and leaves the other rows identical', () => {
  const saving = run(set(1, { a: 'x' }));
  expect([first(saving).a, saving.confirmed, statuses(saving)]).toEqual([
    'x',
    rows,
    ['pending', undefined, undefined],
  ]);
  expect(shownRows()(saving)[1]).toBe(rows[1]);
});

test('a rejection undoes only its own changes, with a later edit to the same cell in flight', () => {
  const both = [set(1, { a: 'x', b: 'x' }), set(2, { a: 'y' })];
  expect(first(run(...both, reject(1)))).toMatchObject({ a: 'y', b: 'b' });
  expect(first(run(...both, reject(2)))).toMatchObject({ a: 'x', b: 'x' });
  expect(first(run(...both, reject(1), reject(2)))).toBe(rows[0]);
  expect(first(run(...both, accept(2), accept(1)))).toMatchObject({ a: 'y', b: 'x' });
});

test("the server's rows go under pending cells, and its own changes are marked until the user edits them", () => {
  const events = [
    set(1, { a: 'x', version: 99 }),
    { type: 'receive', rows: [{ id: 0, a: 's', b: 's', version: 5 }] },
  ];
  expect(shownRows()(run(...events))).toEqual([{ id: 0, a: 'x', b: 's', version: 5 }]);
  expect(statuses(run(...events))).toEqual(['pending', 'changed', undefined]);
  expect(statuses(run(...events, set(2, { b: 'y' }), accept(1), accept(2)))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(statuses(run(...events, { type: 'dismiss' }))[1]).toBeUndefined();
});

test('a value that the server tidies is shown and marked', () => {
  const saving = run(
    set(1, { a: ' x' }),
    accept(1, { rows: [{ id: 0, a: 'X', b: 'b', version: 1 }] }),
  );
  expect([first(saving), statuses(saving)]).toEqual([
    { id: 0, a: 'X', b: 'b', version: 1 },
    ['changed', undefined, undefined],
  ]);
});

test('an object that comes back with its keys in another order, or that refers to itself, is not marked', () => {
  const cyclic = (name) => {
    const author = { name, books: [] };
    author.books.push({ author });
    return author;
  };
  const row = (a, name) => ({ id: 0, a, b: cyclic(name) });
  const received = (next) =>
    statuses(reduce(startSaving([row({ x: 1, y: 2 }, 'Ann')]), { type: 'receive', rows: [next] }));
  expect(received(row({ y: 2, x: 1 }, 'Ann'))).toEqual([undefined, undefined, undefined]);
  expect(received(row({ y: 1, x: 2 }, 'Bo'))).toEqual(['changed', 'changed', undefined]);
});

test('a new row takes its real id, and later edits follow it or fall with it', () => {
  const events = [
    { type: 'submit', key: 1, changes: [{ type: 'insert', row: { id: 'new' } }] },
    set(2, { a: 'x' }, 'new'),
  ];
  expect(
    shownRows()(run(...events, accept(1, { ids: [['new', 7]], rows: [{ id: 7, b: 's' }] })))[2],
  ).toEqual({ id: 7, a: 'x', b: 's' });
  expect(shownRows()(run(...events, reject(1)))).toEqual(rows);
});

test('rows that were read before a save do not undo it, and an outdated answer is dropped', () => {
  const loads = [
    { type: 'load', key: 'old' },
    { type: 'load', key: 'new' },
    set(1, { a: 'x' }),
    accept(1),
  ];
  const saving = run(
    ...loads,
    { type: 'receive', key: 'new', rows },
    { type: 'receive', key: 'old', rows: [] },
  );
  expect([first(saving).a, saving.loads, statuses(saving)[0]]).toEqual(['x', [], undefined]);
});

test('names a key that is in use, and an unknown event', () => {
  expect(() => run(set(1, {}), set(1, {}))).toThrow('key 1 is in flight already');
  expect(() => run({ type: 'save' })).toThrow('Invalid event.type');
});

/**
 * A server, and a network that delivers in any order. The server takes saves in any order too,
 * unless they touch one cell, or one adds or removes a row that the other needs.
 */
function simulate(moves) {
  let saving = startSaving(rows);
  let server = rows;
  let count = 0;
  const requests = [];
  const answers = [];
  const edits = [];
  const conflicts = ([x], [y]) =>
    (x.id ?? x.row.id) === (y.id ?? y.row.id) &&
    (!x.values || !y.values || Object.keys(x.values)[0] in y.values);

  function serve(choice, isRefused) {
    const ready = requests.filter(
      (one, at) =>
        !one.changes ||
        !requests
          .slice(0, at)
          .some((other) => other.changes && conflicts(one.changes, other.changes)),
    );
    const [request] = requests.splice(requests.indexOf(ready[choice % ready.length]), 1);
    const { key, changes } = request;
    if (!changes)
      return answers.push(isRefused ? reject(key) : { type: 'receive', key, rows: server });
    const id = changes[0].id ?? changes[0].row.id;
    if (isRefused || (changes[0].type !== 'insert' && !server.some((row) => row.id === id)))
      return answers.push(reject(key));
    server = apply({ changes })(server);
    answers.push(accept(key, choice % 3 ? { rows: server.filter((row) => row.id === id) } : {}));
  }

  function deliver(choice) {
    const [answer] = answers.splice(choice % answers.length, 1);
    saving = reduce(saving, answer);
    const edit = edits.find(({ key }) => key === answer.key);
    if (edit) edit.answer = answer.type;
  }

  /** The last edit of a cell is on the screen, unless it was refused. */
  function check() {
    const shown = shownRows()(saving);
    const last = new Map(
      edits
        .filter(({ changes }) => changes[0].values)
        .map((edit) => [`${edit.changes[0].id} ${Object.keys(edit.changes[0].values)}`, edit]),
    );
    for (const { changes, answer } of last.values()) {
      const [[property, value]] = Object.entries(changes[0].values);
      const row = shown.find(({ id }) => id === changes[0].id);
      if (row) expect(row[property] === value).toBe(answer !== 'reject');
    }
  }

  for (const [move, choice] of moves) {
    const key = ++count;
    const shown = shownRows()(saving);
    const id = shown[choice % shown.length]?.id;
    if (move === 'serve' || move === 'refuse') {
      if (requests.length > 0) serve(choice, move === 'refuse');
    } else if (move === 'deliver') {
      if (answers.length > 0) deliver(choice);
    } else if (move === 'load') {
      requests.push({ key });
      saving = reduce(saving, { type: 'load', key });
    } else {
      const change =
        move === 'insert' || id === undefined
          ? { type: 'insert', row: { id: `n${key}` } }
          : move === 'remove'
            ? { type: 'remove', id }
            : { type: 'update', id, values: { [move]: key } };
      edits.push({ key, changes: [change] });
      requests.push(edits.at(-1));
      saving = reduce(saving, { type: 'submit', ...edits.at(-1) });
    }
    check();
  }
  while (requests.length > 0) serve(count++, false);
  while (answers.length > 0) deliver(count++);
  return { saving, server };
}

test('in any interleaving of edits, answers and reloads, no accepted edit is lost', () => {
  const move = fc.constantFrom(
    ...'a a a b b insert remove load serve serve serve serve refuse deliver deliver deliver deliver'.split(
      ' ',
    ),
  );
  const byId = (all) => Object.fromEntries(all.map((row) => [row.id, row]));
  fc.assert(
    fc.property(fc.array(fc.tuple(move, fc.nat(30)), { maxLength: 50, size: 'max' }), (moves) => {
      const { saving, server } = simulate(moves);
      expect([saving.pending, saving.loads]).toEqual([[], []]);
      expect(byId(shownRows()(saving))).toEqual(byId(server));
    }),
    runs(1500),
  );
});

test('a copy of the shown rows does not confirm what is pending', () => {
  const copy = shownRows()(run(set(1, { a: 'x' }))).map((row) => ({ ...row, b: 'own' }));
  const saving = run(
    set(1, { a: 'x' }),
    { type: 'receive', rows: copy, hasPending: true },
    reject(1),
  );
  expect(first(saving)).toMatchObject({ a: 'a', b: 'own' });
});

test("a refused edit does not hide the server's value in a later answer", () => {
  const saving = run(
    set(1, { a: 'x' }),
    set(2, { b: 'y' }),
    reject(1),
    accept(2, { rows: [{ id: 0, a: 's' }] }),
  );
  expect(first(saving)).toMatchObject({ a: 's', b: 'y' });
});

describe('a value that arrives while a save is under way', () => {
  const receive = (values) => ({
    type: 'receive',
    rows: [{ ...rows[0], ...values }, rows[1]],
    hasPending: true,
  });

  test('shows when the save fails', () => {
    expect(first(run(set(1, { a: 'x' }), receive({ a: 'newer' }), reject(1))).a).toBe('newer');
    expect(first(run(set(1, { a: 'x' }), receive({ a: 'x' }), reject(1))).a).toBe('a');
  });

  test('outlasts an answer that only repeats the row that was sent', () => {
    const sent = [{ ...rows[0], a: 'x' }];
    const answer = accept(1, { sent, rows: [{ ...sent[0], version: 1 }] });
    const saving = run(set(1, { a: 'x' }), receive({ a: 'x', b: 'newer' }), answer);
    expect(first(saving)).toEqual({ id: 0, a: 'x', b: 'newer', version: 1 });
  });
});
