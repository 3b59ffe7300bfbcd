import { runs } from '@test/runs';
import { deepFreeze } from '@test/deep-freeze';
import fc from 'fast-check';
import { filter } from 'filtertabular/rows';
import { Query } from 'mingo';

// Left out, and tested apart: NaN, arrays inside arrays, and ISO text against dates.
const ordered = fc.constantFrom(
  0,
  1,
  2.5,
  -3,
  '',
  'a',
  'B',
  'ab',
  true,
  false,
  new Date(0),
  new Date(9),
);
const scalar = fc.oneof(ordered, fc.constant(null));
const optional = (shape) => fc.record(shape, { requiredKeys: [], noNullPrototype: true });
const list = (item) => fc.array(item, { maxLength: 3 });
const item = optional({ k: scalar, n: fc.nat(2) });
const row = optional({
  a: scalar,
  tags: list(scalar),
  either: fc.oneof(scalar, list(scalar)),
  box: fc.oneof(scalar, optional({ k: scalar, tags: list(scalar) })),
  items: list(item),
});

const pattern = fc.constantFrom('a', '^b', 'b$', '^$');
const one = (key, value) => value.map((operand) => ({ [key]: operand }));
const ranges = ['$gt', '$gte', '$lt', '$lte'].map((operator) => one(operator, ordered));
const onValue = fc.oneof(
  ...ranges,
  ...['$eq', '$ne'].map((operator) => one(operator, scalar)),
  ...['$in', '$nin'].map((operator) => one(operator, list(scalar))),
  fc.record(
    { $regex: pattern, $options: fc.constant('i') },
    { requiredKeys: ['$regex'], noNullPrototype: true },
  ),
);
const operators = fc.oneof(
  onValue,
  one('$exists', fc.boolean()),
  one('$size', fc.nat(2)),
  one('$all', list(ordered)),
  fc.tuple(onValue, onValue).map(([a, b]) => ({ ...a, ...b })),
);
const condition = fc.oneof(
  scalar,
  pattern.map((source) => new RegExp(source)),
  operators,
  one('$not', operators),
);
const paths = [
  'a',
  'tags',
  'either',
  'box.k',
  'box.tags',
  'tags.0',
  'items.k',
  'items.0.n',
  'missing.x',
];

const { where } = fc.letrec((tie) => ({
  where: fc.oneof(
    { maxDepth: 3 },
    fc.dictionary(fc.constantFrom(...paths), condition, { maxKeys: 2, noNullPrototype: true }),
    one('tags', fc.oneof(list(scalar), one('$elemMatch', fc.oneof(...ranges)))),
    one(
      'items',
      fc.oneof(
        item,
        one(
          '$elemMatch',
          fc.record({ n: fc.nat(2), k: fc.oneof(ordered, ...ranges) }, { noNullPrototype: true }),
        ),
      ),
    ),
    ...['$and', '$or', '$nor'].map((operator) => one(operator, list(tie('where')))),
  ),
}));

test('agrees with mingo', () => {
  fc.assert(
    fc.property(fc.array(row), where, (rows, where) => {
      const oracle = new Query(where);
      expect(filter({ where: deepFreeze(where) })(deepFreeze(rows))).toEqual(
        rows.filter((row) => oracle.test(row)),
      );
    }),
    runs(3000),
  );
});
