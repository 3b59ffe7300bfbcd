import { createCache, filter } from 'filtertabular/rows';

const passing = (values, condition) =>
  filter({ where: { v: condition } })(values.map((v) => ({ v }))).map(({ v }) => v);

test('no condition gives the same array', () => {
  const rows = [{}];
  for (const where of [undefined, null, {}]) expect(filter({ where })(rows)).toBe(rows);
});

test('blanks and other kinds are in no range', () => {
  expect(passing([NaN, null, undefined, '', '5', true, new Date(NaN), 0, 5n], { $gte: 0 })).toEqual(
    [0, 5n],
  );
});

test('bigints and numbers are one kind', () => {
  for (const condition of [5, 5n, { $in: [5] }, { $in: [5n] }])
    expect(passing([5, 5n, 6], condition)).toEqual([5, 5n]);
  expect(passing([2 ** 53], { $in: [2n ** 53n + 1n] })).toEqual([]);
});

test('a condition on dates survives JSON', () => {
  const dates = [new Date(0), new Date(5000)];
  for (const condition of [dates[1], { $gt: dates[0] }, { $in: [dates[1]] }, { $ne: dates[0] }]) {
    expect(passing(dates, JSON.parse(JSON.stringify(condition)))).toEqual([dates[1]]);
  }
});

test('a day with no time starts at local midnight', () => {
  const dates = [new Date(2025, 2, 31, 0, 0), new Date(2025, 2, 31, 23, 59), new Date(2025, 3, 1)];
  expect(passing(dates, { $gte: '2025-03-31', $lt: '2025-04-01' })).toEqual(dates.slice(0, 2));
});

test('an array inside an array is one value', () => {
  expect(passing([[[1]], [1]], 1)).toEqual([[1]]);
  expect(passing([[[1]], [1], 1], { $in: [[1]] })).toEqual([[[1]], [1]]);
});

test('$all takes $elemMatch, and $elemMatch takes logic', () => {
  const lists = [[{ n: 1 }, { n: 5 }], [{ n: 5 }]];
  expect(passing(lists, { $all: [{ $elemMatch: { n: 1 } }, { $elemMatch: { n: 5 } }] })).toEqual([
    lists[0],
  ]);
  expect(passing(lists, { $elemMatch: { $or: [{ n: 1 }, { n: 2 }] } })).toEqual([lists[0]]);
});

test('a global RegExp treats every row alike', () => {
  expect(passing(['a', 'a', 'a'], /a/g)).toHaveLength(3);
});

test('a flat dotted key is found, and inherited names are not', () => {
  expect(filter({ where: { 'a.b': 1 } })([{ 'a.b': 1 }, { a: { b: 1 } }, {}])).toHaveLength(2);
  for (const path of ['constructor', '__proto__', 'a.toString']) {
    expect(filter({ where: { [path]: { $exists: true } } })([{ a: {} }])).toEqual([]);
  }
});

test('a list of 200,000 values works', () => {
  expect(passing([7, -1], { $in: Array.from({ length: 200_000 }, (_, n) => n) })).toEqual([7]);
});

test.each([
  [{ v: { $like: 'a' } }, 'Unknown operator $like in where.v'],
  [{ $or: [{}, { $where: 'x' }] }, 'Unknown operator $where in where.$or[1]'],
  [{ v: { $gt: 1, w: 2 } }, 'Unknown operator w in where.v'],
  [{ v: { $in: 'a' } }, 'Invalid where.v.$in. It takes an array'],
  [{ v: { $gt: undefined } }, 'Missing where.v.$gt'],
  [{ v: { $regex: '(' } }, 'Invalid where.v.$regex'],
  [{ v: { $regex: 'a', $options: 'g' } }, 'Invalid where.v.$options'],
  [{ v: { $options: 'i' } }, 'needs a $regex'],
  [{ v: { $not: 1 } }, 'Invalid where.v.$not'],
  [{ v: { $size: -1 } }, 'Invalid where.v.$size'],
  [{ v: { $exists: 'false' } }, 'Invalid where.v.$exists'],
  [{ $and: {} }, 'Invalid where.$and'],
  ['v > 1', 'Invalid where'],
  [new Map([['v', 1]]), 'Invalid where'],
])('%j is refused before any row is read', (where, message) => {
  expect(() => filter({ where })).toThrow(message);
  expect(() => filter({ where, cache: createCache() })).toThrow(message);
});

test.each([
  ['$and', (inner) => ({ $and: [inner] }), (inner) => inner],
  ['$not', (inner) => ({ $not: inner }), (inner) => ({ v: inner })],
  ['$elemMatch', (inner) => ({ $elemMatch: inner }), (inner) => ({ v: inner })],
])('%s nests 32 deep, and no deeper', (operator, nest, finish) => {
  const nested = (depth) =>
    finish(
      Array(depth)
        .fill()
        .reduce(nest, operator === '$and' ? { v: 1 } : { $eq: 1 }),
    );
  expect(filter({ where: nested(32) })([])).toEqual([]);
  for (const depth of [33, 100_000])
    expect(() => filter({ where: nested(depth) })).toThrow('more than 32 levels');
});

test('$all looks in every value that a path reaches', () => {
  expect(
    filter({ where: { 'a.b': { $all: [1, 2] } } })([{ a: [{ b: 1 }, { b: [2] }] }]),
  ).toHaveLength(1);
});

test('a path may name an item in brackets, as a column may', () => {
  const rows = [{ tags: ['a', 'b'] }, { tags: ['b'] }];
  expect(filter({ where: { 'tags[0]': 'b' } })(rows)).toEqual([rows[1]]);
});
