import fc from 'fast-check';
import { highlighter, matches } from 'searchtabular/rows';

const marked = (value, query, transform?) =>
  matches({ value, query, transform }).map(({ startIndex, length }) =>
    value.slice(startIndex, startIndex + length),
  );
const stripMarks = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

test('offsets refer to the original text', () => {
  expect(matches({ value: 'İstanbul', query: 'bul' })).toEqual([{ startIndex: 5, length: 3 }]);
});

test.each([
  [
    'drops marks',
    'Crème brûlée'.normalize('NFD'),
    'brulee',
    stripMarks,
    ['brûlée'.normalize('NFD')],
  ],
  ['expands letters', 'Straße 1', 'sse', (text) => text.toUpperCase(), ['ße']],
  ['trims', '   oak tree', 'tree', (text) => text.trim(), ['tree']],
  ['collapses spaces', 'a    b  c', 'b c', (text) => text.replace(/ +/g, ' '), ['b  c']],
  ['drops punctuation', '(555) 010-99', '5010', (text) => text.replace(/\D/g, ''), ['5) 010']],
  [
    'keeps the length by chance',
    'ß-oak-e\u0301',
    'OAK',
    (text) => stripMarks(text).toUpperCase(),
    ['oak'],
  ],
])('under a transform that %s', (_, value, query, transform, expected) => {
  expect(marked(value, query, transform)).toEqual(expected);
});

test('under a transform that drops a leading word', () => {
  const transform = (text) => text.replace(/^the /, '');
  expect(matches({ value: 'the theatre', query: 'the', transform })).toEqual([
    { startIndex: 4, length: 3 },
  ]);
});

test('two matches in one character are one highlight', () => {
  expect(marked('Maße', 's', (text) => text.toUpperCase())).toEqual(['ß']);
});

test.each([
  ['cafe\u0301', 'e', 'e\u0301'],
  ['น้ำตก', 'น', 'น้ำ'],
  ['क्षत', 'ष', 'क्ष'],
  ['ｶﾞｽ', 'ｶ', 'ｶﾞ'],
  ['a👍🏽b', '👍', '👍🏽'],
  ['👩‍🔬!', '🔬', '👩‍🔬'],
])('a highlight in %s never splits a character', (value, query, whole) => {
  expect(marked(value, query)).toEqual([whole]);
});

test('each highlight holds the term, in text of any length', () => {
  const unit = fc.constantFrom('a', 'b', 'ß', 'İ', 'é', 'e\u0301', ' ', '😀');
  const transform = (text) => stripMarks(text).replaceAll('ß', 'ss');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 150, size: 'max' }), (value) => {
      const found = marked(value, 'ei', transform);
      expect(found.map(transform)).toEqual(transform(value).match(/ei/g) ?? []);
    }),
  );
});

test('0, false and a number as the query match', () => {
  expect(matches({ value: 0, query: '0' })).toEqual([{ startIndex: 0, length: 1 }]);
  expect(matches({ value: false, query: 'al' })).toEqual([{ startIndex: 1, length: 2 }]);
  expect(matches({ value: 170, query: 0 })).toEqual([{ startIndex: 2, length: 1 }]);
});

test('only the column that was searched is highlighted', () => {
  const columns = [{ property: 'town' }, { property: 'owner', searchable: false }];
  for (const query of [{ town: 'berg' }, { all: 'berg' }]) {
    const [row] = highlighter({ columns, matches, query })([{ town: 'Bergen', owner: 'Berg' }]);
    expect(row._highlights).toEqual({ town: [{ startIndex: 0, length: 4 }], owner: {} });
  }
});
