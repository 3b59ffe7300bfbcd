import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { deepFreeze } from '@test/deep-freeze';
import fc from 'fast-check';
import * as filtering from 'filtertabular/rows';
import * as grouping from 'grouptabular';
import { compose } from 'rowpipe';
import * as searching from 'searchtabular/rows';
import * as sorting from 'sortabular/rows';

const { createCache, foldAccents, multipleColumns, rank, strategies } = searching;
const { sorter } = sorting;
const { filter } = filtering;
const { group } = grouping;

const text = fc.string({ unit: fc.constantFrom(...'aAbé1İ0 \0😀', '\ud83d'), maxLength: 3 });
const scalar = fc.oneof(
  text,
  fc.constantFrom(0, -0, 1, 10, -1.5, 1n, NaN, null, undefined, true, new Date(5)),
);
const row = fc.record(
  {
    a: text,
    b: fc.oneof(scalar, fc.array(scalar, { maxLength: 2 })),
    _b: text,
    n: fc.option(fc.nat(20)),
    box: fc.record({ v: scalar }),
  },
  { requiredKeys: ['a', 'n'], noNullPrototype: true },
);

const columnsWith = (sort?) => [
  { property: 'a', sort },
  { property: 'b', sort },
  { property: 'n' },
];
const searchOptions = fc.record({
  query: fc.dictionary(fc.constantFrom('all', 'a', 'b', 'none'), text, { maxKeys: 2 }),
  words: fc.boolean(),
  transform: fc.constantFrom(undefined, undefined, foldAccents, (value) => `${value}1`),
  strategy: fc.constantFrom(undefined, undefined, ...Object.values(strategies)),
});
const sortOptions = fc.record({
  columns: fc
    .constantFrom(
      undefined,
      undefined,
      { text: 'codeUnit' },
      { text: 'caseSensitive' },
      { order: ['b', null, 1] },
      { order: ['1'] },
      (a, b) => `${a}`.length - `${b}`.length,
    )
    .map(columnsWith),
  sortingColumns: fc
    .uniqueArray(fc.tuple(fc.nat(2), fc.constantFrom('asc', 'desc')), { selector: ([key]) => key })
    .map((all) =>
      Object.fromEntries(all.map(([key, direction], position) => [key, { direction, position }])),
    ),
  locale: fc.constantFrom('en', 'en', 'da'),
  blanks: fc.constantFrom('first', 'last'),
});
const clause = fc.dictionary(
  fc.constantFrom('a', 'b', 'n', 'box.v'),
  fc.oneof(
    scalar,
    scalar.map(($ne) => ({ $ne })),
    fc.constantFrom({ $gt: 3 }, { $gte: 'a' }, { $exists: true }),
  ),
  { maxKeys: 2 },
);
const where = fc.oneof(
  clause,
  fc.tuple(clause, clause, clause).map(([own, ...$or]) => ({ ...own, $or })),
);
const groupOptions = fc.record({
  by: fc.subarray(['a', 'b', 'box.v', ({ n }) => n > 9]),
  aggregates: fc.constantFrom(
    { n: 'sum', b: 'unique', 'box.v': 'last' },
    { n: (values, rows) => [values, rows] },
  ),
  expanded: fc.boolean(),
});

const cached = (make, options) =>
  options.map((given) => (cache) => make({ columns: columnsWith(), ...given, cache }));
const step = fc.oneof(
  { weight: 3, arbitrary: cached(multipleColumns, searchOptions) },
  { weight: 4, arbitrary: cached(sorter, sortOptions) },
  {
    weight: 2,
    arbitrary: cached(
      filter,
      where.map((given) => ({ where: given })),
    ),
  },
  { weight: 1, arbitrary: cached(rank, searchOptions) },
  { weight: 1, arbitrary: cached(group, groupOptions) },
  // Steps of the user's own, which the cache knows nothing of.
  {
    weight: 1,
    arbitrary: fc
      .constantFrom(
        (rows) => rows.slice(1),
        (rows) => rows.toReversed(),
        (rows) => rows.map((one) => ({ ...one })),
      )
      .map((own) => () => own),
  },
);
const edit = fc.oneof(
  fc.constant((rows) => rows),
  fc.tuple(fc.nat(), fc.nat(2), fc.array(row, { maxLength: 2 })).map(
    ([at, removed, added]) =>
      (rows) =>
        rows.toSpliced(at % (rows.length + 1), removed, ...added),
  ),
  fc.constantFrom(
    (rows) => rows.toReversed(),
    (rows) => rows.filter((_, index) => index % 5),
    (rows) => [...rows, ...rows.slice(0, 2)],
    (rows, first) => first,
  ),
);

test('random pipelines and random edits give the same rows with and without a cache', () => {
  fc.assert(
    fc.property(
      fc.array(row, { maxLength: 120, size: 'max' }),
      fc.array(fc.array(step, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 3 }),
      fc.array(fc.tuple(edit, fc.nat()), { minLength: 4, maxLength: 12 }),
      fc.constantFrom(searching, sorting, filtering, grouping),
      (first, pipelines, turns, maker) => {
        const cache = maker.createCache();
        let rows = first;
        for (const [change, choice] of turns) {
          rows = deepFreeze(change(rows, first));
          const steps = pipelines[choice % pipelines.length];
          const run = (given?) =>
            compose(...steps.map((make) => make(given)))(rows).map((one) =>
              rows.includes(one) ? rows.indexOf(one) : one,
            );
          expect(run(cache)).toEqual(run());
        }
      },
    ),
  );
});

const columns = [{ property: 'name' }, { property: 'n' }];
const makeRows = (length) =>
  Array.from({ length }, (_, n) => ({ name: `Row ${(n * 7919) % length}`, n }));
const view = (all, cache?, direction = 'asc') =>
  compose(
    sorter({ columns, sortingColumns: { 0: { direction, position: 0 } }, cache }),
    multipleColumns({ columns, query: { all }, cache }),
  );

test('typing, deleting and editing agree on more rows than a dictionary shares or a block holds', () => {
  const cache = createCache();
  let rows = makeRows(70_000);
  const edits = [
    () => rows,
    () => rows.with(69_999, { name: 'row 1234 new', n: 0 }),
    () => rows.toSpliced(100, 5000),
    () => [...rows, ...makeRows(5000)],
    () => rows.toReversed(),
  ];
  for (const change of edits) {
    rows = change();
    for (const all of ['1', '12', '123', '1234', '23']) {
      const found = view(all, cache)(rows);
      const expected = view(all)(rows);
      expect([found.length, found.every((one, index) => one === expected[index])]).toEqual([
        expected.length,
        true,
      ]);
    }
  }
});

test('once warm, it reads no row again, and after an edit only the new one', () => {
  const read = new Set();
  const watch = (one) =>
    new Proxy(one, { get: (target, key) => (read.add(target.n), target[key]) });
  const rows = makeRows(1000).map(watch);
  const cache = createCache();
  const run = (input, all, direction?) =>
    compose(
      group({ by: ['name'], aggregates: { n: 'sum' }, cache }),
      view(all, cache, direction),
      filter({ where: { n: { $gte: 5 } }, cache }),
    )(input);
  run(rows, 'row');

  read.clear();
  expect(run(rows, 'row 99', 'desc')).toHaveLength(11);
  expect([...read]).toEqual([]);
  run(rows.toSpliced(500, 3, watch({ name: 'new', n: 5000 })), 'w');
  expect([...read]).toEqual([5000]);
});

test('an array that was pushed to or reversed in place is noticed', () => {
  const cache = createCache();
  const rows = makeRows(10);
  for (const change of [() => {}, () => rows.push({ name: 'Row new' }), () => rows.reverse()]) {
    change();
    expect(multipleColumns({ columns, query: { all: 'row' }, cache })(rows)).toEqual(rows);
  }
});

test.each([multipleColumns, sorter, filter, group])('%p names a cache that is none', (make) => {
  expect(() => make({ columns, by: [], cache: true })).toThrow(/Invalid cache.*createCache/);
});

describe('memory', () => {
  setFlagsFromString('--expose-gc');
  const gc = runInNewContext('gc');

  /** How many of the watched objects are still held. */
  async function survivors(watched) {
    // A WeakRef holds its target until the task that made it has ended.
    await new Promise((resolve) => setTimeout(resolve));
    gc();
    return watched.filter((reference) => reference.deref()).length;
  }

  test('a cache that lives on holds no rows that are gone', async () => {
    const cache = createCache();
    const watched = (() => view('row', cache)(makeRows(100)).map((one) => new WeakRef(one)))();
    expect(await survivors(watched)).toBe(0);
    expect(view('row', cache)(makeRows(3))).toHaveLength(3);
  });

  test('keeping a few rows does not keep the rest', async () => {
    const cache = createCache();
    let rows = makeRows(1000);
    const watched = view('row', cache)(rows).map((one) => new WeakRef(one));
    rows = rows.slice(0, 200);
    view('row', cache)(rows);
    expect(await survivors(watched)).toBe(200);
    expect(view('row', cache)(rows)).toHaveLength(200);
  });

  test('endless edits hold a bounded number of replaced rows', async () => {
    const cache = createCache();
    let rows = makeRows(100);
    const watched = Array.from({ length: 1000 }, (_, n) => {
      rows = rows.with(7, { name: `edit ${n}`, n });
      view('e', cache)(rows);
      return new WeakRef(rows[7]);
    });
    expect(await survivors(watched)).toBeLessThanOrEqual(rows.length + 2);
    expect(view('edit', cache)(rows)).toEqual([rows[7]]);
  });

  test('an edit stays cheap though the array before it was collected', async () => {
    const transform = jest.fn((value) => value);
    const search = multipleColumns({
      columns,
      query: { name: 'Row' },
      transform,
      cache: createCache(),
    });
    let rows = makeRows(10_000);
    search(rows);
    const old = new WeakRef(rows);
    rows = rows.with(0, { name: 'Row new' });
    expect(await survivors([old])).toBe(0);

    transform.mockClear();
    expect(search(rows)).toHaveLength(10_000);
    expect(transform.mock.calls.length).toBeLessThan(5000);
  });
});

test('typing, deleting and editing in any order give the rows of an uncached search and sort', () => {
  const word = fc.string({ unit: fc.constantFrom(...'abcdefgh'), maxLength: 5 });
  const first = fc.sample(word, 700).map((name, n) => ({ name, n: n % 7 ? n : null }));
  const key = fc.constantFrom(...'abc1', 'Backspace');
  fc.assert(
    fc.property(
      fc.array(fc.oneof(key, fc.tuple(fc.nat(699), word)), { minLength: 8 }),
      fc.nat(1),
      (turns, by) => {
        const cache = createCache();
        let rows = first;
        let all = '';
        for (const turn of turns) {
          if (Array.isArray(turn)) rows = rows.with(turn[0], { name: turn[1], n: 1 });
          else all = turn === 'Backspace' ? all.slice(0, -1) : all + turn;
          const run = (given?) =>
            compose(
              sorter({
                columns,
                sortingColumns: { [by]: { direction: 'desc', position: 0 } },
                cache: given,
              }),
              multipleColumns({ columns, query: { all }, cache: given }),
            )(rows);
          expect(JSON.stringify(run(cache))).toBe(JSON.stringify(run()));
        }
      },
    ),
  );
});
