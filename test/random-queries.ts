import fc from 'fast-check';
import { runs } from './runs';

const WORDS = [
  'Oslo',
  'oslo',
  'Łódź',
  'lodz',
  'Straße',
  'strasse',
  'Crème',
  'creme',
  'row2',
  'row10',
  'a_b',
  '100%',
  "it's",
  '[x]',
  'a*b',
  'Ærø',
  'Москва',
  'Zürich',
  'green',
  'lamp',
];
const NEEDLES = [
  ...WORDS,
  'o',
  'ss',
  's',
  'ae',
  'sLo',
  'МОС',
  '%',
  '_',
  '*',
  '[',
  ']',
  '^',
  '.',
  '6',
  '1.5',
  '-2',
  'tru',
  'ee',
  '2025-03',
];
const DAYS = ['2024-12-31', '2025-03-01', '2025-03-15', '2025-04-01'];
const NUMBERS = [-20, 0, 1.5, 6, 9, 100];

const one = (values) => fc.constantFrom(...values);
const text = fc.array(one(WORDS), { minLength: 1, maxLength: 2 }).map((words) => words.join(' '));

/** Rows of the conformance suite's shape, with many ties and blanks. */
export const randomRows = fc
  .sample(
    fc.record(
      {
        name: text,
        note: fc.oneof(text, one([null, ''])),
        size: one([...NUMBERS, null]),
        open: one([true, false, null]),
        due: one([...DAYS, null]),
      },
      { noNullPrototype: true },
    ),
    { numRuns: 120 },
  )
  .map((row, id) => ({ id, ...row }));

export const randomColumns = ['id', 'name', 'note', 'size', 'open', 'due'].map((property) => ({
  property,
  searchable: property !== 'id',
}));

const OWN = {
  id: [0, 7, 60.5, 119],
  name: WORDS,
  note: [...WORDS, ''],
  size: NUMBERS,
  open: [true, false],
  due: [...DAYS, '2025-03', '2025-02-31'],
};
const escaped = one(NEEDLES).map((word) => word.replace(/[[\]*.^]/g, '\\$&'));

/** With `isTyped`, every operand is of its column's type. A database converts the others or refuses them. */
function clause(field, isTyped) {
  const own = OWN[field].filter((it) => !isTyped || !['2025-03', '2025-02-31'].includes(it));
  const value = fc.oneof(
    { weight: 5, arbitrary: one(own) },
    one(isTyped ? [null] : [null, '6', 6, true]),
  );
  const limit = isTyped ? fc.oneof(value, one(OWN[field])) : value;
  const patterns = isTyped && typeof own[0] !== 'string' ? fc.constant('zz') : escaped;
  const operator = fc.oneof(
    fc
      .tuple(one(['$eq', '$ne', '$gt', '$gte', '$lt', '$lte']), value)
      .map(([key, it]) => ({ [key]: it })),
    fc
      .tuple(one(['$in', '$nin']), fc.array(value, { maxLength: 3 }))
      .map(([key, it]) => ({ [key]: it })),
    fc.tuple(limit, limit).map(([$gte, $lt]) => ({ $gte, $lt })),
    fc
      .tuple(one(['', '^']), patterns, one(['', '', '$']), one(['', 'i']))
      .map(([start, it, end, $options]) => ({ $regex: start + it + end, $options })),
  );
  return fc
    .oneof(
      value,
      operator,
      operator,
      operator.map(($not) => ({ $not })),
      one([{ $exists: true }, { $exists: false }]),
    )
    .map((it) => ({ [field]: it }));
}

const randomWhere = (isTyped) =>
  fc.letrec((tie) => ({
    where: fc.oneof(
      { maxDepth: 2 },
      { weight: 3, arbitrary: one(Object.keys(OWN)).chain((field) => clause(field, isTyped)) },
      fc
        .tuple(one(['$and', '$or', '$or', '$nor']), fc.array(tie('where'), { maxLength: 3 }))
        .map(([key, parts]) => ({ [key]: parts })),
    ),
  })).where;

const randomQuery = (where) =>
  fc.record({
    search: fc.dictionary(
      one(['all', 'all', 'name', 'note']),
      fc.array(one(NEEDLES), { maxLength: 2 }).map((words) => words.join(' ')),
      { maxKeys: 1 },
    ),
    where: fc.oneof(fc.constant({}), where, where),
    sort: fc.uniqueArray(
      fc.record({ property: one(Object.keys(OWN)), direction: one(['asc', 'desc']) }),
      { selector: (key) => key.property, maxLength: 3 },
    ),
    offset: one([0, 0, 3, 40, 85, 110]),
    limit: one([7, 25]),
  });

/** Holds a source to another's pages, by offset and along its cursors. */
export const expectSameAnswers = (source, reference, numRuns, { isTyped = false } = {}) =>
  fc.assert(
    fc.asyncProperty(randomQuery(randomWhere(isTyped)), async ({ offset, ...query }) => {
      const { rows, total } = await reference({ ...query, offset, limit: undefined });
      let page = await source({ ...query, offset });
      const walked = [...page.rows];
      while (page.cursor !== undefined && walked.length <= rows.length) {
        expect(page.rows).toHaveLength(query.limit);
        page = await source({ ...query, cursor: page.cursor });
        walked.push(...page.rows);
      }
      expect(walked.map(({ id }) => id)).toEqual(rows.map(({ id }) => id));
      expect(walked).toEqual(rows);
      expect(page.total ?? total).toBe(total);
    }),
    runs(numRuns),
  );
