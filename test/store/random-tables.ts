// Random tables and things to do to them, from a seed.

export function createRandom(seed: number) {
  let state = seed;
  function next() {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    const again = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((again ^ (again >>> 14)) >>> 0) / 2 ** 32;
  }
  const below = (limit) => Math.floor(next() * limit);
  return {
    next,
    below,
    oneOf: (items) => items[below(items.length)],
    chance: (odds) => next() < odds,
  };
}

const SYLLABLES = ['san', 'Sán', 'ta', 'berg', 'Ö', 'ł', 'ß', '10', '9', ' ', 'ch', 'Zu', '北'];
const day = (random) => `2024-0${1 + random.below(3)}-1${random.below(3)}`;

const VALUES = {
  name: (random) => Array.from({ length: random.below(4) }, () => random.oneOf(SYLLABLES)).join(''),
  kind: (random) => random.oneOf(['a', 'b', 'c', 'B', null, '', 7]),
  size: (random) => (random.chance(0.1) ? null : random.below(60) - 10),
  price: (random) =>
    random.oneOf([
      random.below(9999) / 100,
      random.next() * 50,
      `${random.below(99)}.50`,
      'n/a',
      null,
      -0.1,
    ]),
  due: (random) => random.oneOf([day(random), `${day(random)}T00:00:00`, null, 'soon']),
  took: (random) => random.oneOf([`PT${random.below(90)}M`, random.below(5), null]),
  tags: (random) => SYLLABLES.filter(() => random.chance(0.1)),
  owner: (random) => random.oneOf([{ name: random.oneOf(SYLLABLES) }, {}, null]),
  status: (random) => random.oneOf([1, 2, 3, null]),
};

const OF_ANY = ['min', 'max', 'extent', 'count', 'uniqueCount', 'unique', 'first', 'last'];
const OF_NUMBERS = [
  'sum',
  'mean',
  'median',
  ...OF_ANY,
  (values, rows) => `${values[0]} ${rows.length}`,
];
const byLength = (a, b) => String(a).length - String(b).length;
const byLengthAndSize = (a, b, rowA, rowB) => byLength(a, b) || (rowA.size ?? 0) - (rowB.size ?? 0);
const doubled = (size) => (size === null ? null : size * 2);
const OPTIONS = [
  { value: 1, label: 'Waiting' },
  { value: 2, label: 'Done' },
];

export function randomColumns(random) {
  const maybe = (names) => (random.chance(0.4) ? random.oneOf(names) : undefined);
  const nameSorts = [byLength, byLengthAndSize, { blanks: 'first' }, { text: 'codeUnit' }];
  return [
    { property: 'name', sort: maybe(nameSorts), aggregate: maybe(OF_ANY) },
    { property: 'kind', sort: maybe([{ order: ['c', null, 'a'] }, { inverted: true }]) },
    { property: 'size', aggregate: maybe(OF_NUMBERS), cell: { resolve: maybe([doubled]) } },
    { property: 'price', type: 'number', aggregate: maybe(OF_NUMBERS) },
    { property: 'due', type: 'date', aggregate: maybe(OF_ANY) },
    { property: 'took', type: 'duration', aggregate: maybe(OF_NUMBERS), searchable: false },
    { property: 'tags' },
    { property: 'status', type: 'select', options: OPTIONS, aggregate: maybe(OF_ANY) },
    ...(random.chance(0.4) ? [{ property: 'owner.name' }] : []),
  ];
}

function randomValues(random, fields = Object.keys(VALUES)) {
  return Object.fromEntries(fields.map((field) => [field, VALUES[field](random)]));
}

/** In a tree, a parent may be missing, come later, or close a cycle. */
export function randomRow(random, id, isTree) {
  const hasParent = isTree && random.chance(0.8);
  const parent = random.chance(0.98) ? random.below(id) : id + random.below(20);
  return { id, ...randomValues(random), ...(hasParent && { parent }) };
}

export function randomChanges(random, rows, count, newRow) {
  const ids = rows.map(({ id }) => id);
  // Inserting at one place again and again uses up the room between two rows.
  const isCrowded = random.chance(0.15);
  let spot = random.oneOf(ids);
  return Array.from({ length: count }, () => {
    const kind = ids.length === 0 || isCrowded ? 0.1 : random.next();
    if (kind < 0.15) {
      const row = newRow();
      const before = isCrowded ? spot : random.oneOf([random.oneOf(ids), ids[0], undefined]);
      if (random.chance(0.5)) spot = row.id;
      ids.push(row.id);
      return { type: 'insert', row, before };
    }
    if (kind < 0.3) return { type: 'remove', id: ids.splice(random.below(ids.length), 1)[0] };
    const values = randomValues(random, [random.oneOf(Object.keys(VALUES))]);
    return { type: 'update', id: random.oneOf(ids), values };
  });
}

export const randomSearch = (random) =>
  random.oneOf([
    {},
    {
      all: random.oneOf([
        's',
        'sa',
        'san',
        'santa',
        'ss',
        '1',
        '.5',
        'feb',
        'wait',
        'o',
        '北',
        'qq',
      ]),
    },
    { all: 'berg 1' },
    { name: random.oneOf(SYLLABLES).trim(), kind: 'b' },
  ]);

export const randomWhere = (random) =>
  random.oneOf([
    {},
    {},
    { size: { $gt: random.below(50) } },
    { due: { $gte: day(random) }, kind: { $in: ['a', 'B', null] } },
    { $or: [{ price: { $lt: 5 } }, { name: { $regex: '^san', $options: 'i' } }] },
  ]);

export function randomSort(random, columns) {
  const properties = new Set([0, 1].map(() => random.oneOf(columns).property));
  return [...properties]
    .slice(0, random.oneOf([0, 1, 1, 1, 2]))
    .map((property) => ({ property, direction: random.oneOf(['asc', 'desc']) }));
}
