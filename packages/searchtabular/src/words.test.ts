import { runs } from '@test/runs';
import fc from 'fast-check';
import { foldAccents, highlighter, matches, multipleColumns, strategies } from 'searchtabular/rows';

const columns = [{ property: 'item' }, { property: 'colour' }];
const rows = [
  { item: 'lamp', colour: 'green' },
  { item: 'lamp', colour: 'red' },
];
const marked = (value, options) =>
  matches({ value, ...options }).map(({ startIndex, length }) => value.substr(startIndex, length));

test('words match in any searched column', () => {
  const find = (query, words = true) => multipleColumns({ columns, query, words })(rows);
  expect(find({ all: ' green  lamp ' })).toEqual([rows[0]]);
  expect(find({ all: 'green lamp' }, false)).toEqual([]);
  expect(find({ item: 'green lamp' })).toEqual([]);
  expect(find({ all: '  ' })).toBe(rows);
});

test('words agree with a plain model', () => {
  const text = fc.string({ unit: fc.constantFrom(...'aAéb '), maxLength: 5 });
  fc.assert(
    fc.property(fc.array(fc.record({ item: text, colour: text })), text, (rows, all) => {
      const expected = rows.filter((row) =>
        all
          .split(' ')
          .every((word) =>
            Object.values(row).some((cell) => foldAccents(cell).includes(foldAccents(word))),
          ),
      );
      expect(
        multipleColumns({ columns, query: { all }, words: true, transform: foldAccents })(rows),
      ).toEqual(expected);
    }),
  );
});

test.each(['NFC', 'NFD'])('brulee finds and marks the second word, in %s', (form) => {
  const item = 'Crème brûlée'.normalize(form);
  expect(
    multipleColumns({ columns, query: { all: 'brulee' }, transform: foldAccents })([{ item }]),
  ).toHaveLength(1);
  expect(marked(item, { query: 'brulee', transform: foldAccents })).toEqual([
    'brûlée'.normalize(form),
  ]);
});

test('the highlighter takes the options of the search, and words that overlap are one mark', () => {
  const options = { columns, matches, words: true, transform: foldAccents };
  const [row] = highlighter({ ...options, query: { all: 'odz lod grun' } })([
    { item: 'Łódź', colour: 'grün' },
  ]);
  expect(row._highlights).toEqual({
    item: [{ startIndex: 0, length: 4 }],
    colour: [{ startIndex: 0, length: 4 }],
  });
});

test('for every strategy and transform, a match has ordered highlights on whole characters', () => {
  const unit = fc.constantFrom(
    'a',
    'b',
    'S',
    'ß',
    'İ',
    'é',
    'e\u0301',
    ' ',
    '-',
    '𐐀',
    '👍🏽',
    'ﬁ',
    '각'.normalize('NFD'),
  );
  const segmenter = new Intl.Segmenter();
  fc.assert(
    fc.property(
      fc.string({ unit, minLength: 1 }),
      fc.string({ unit: fc.constantFrom(...'abseif𐐨'), minLength: 1, maxLength: 3 }),
      fc.constantFrom(...Object.values(strategies)),
      fc.constantFrom(undefined, foldAccents, (text) => text.toUpperCase()),
      (item, query, strategy, transform) => {
        const found = matches({ value: item, query, strategy, transform });
        const isHit =
          multipleColumns({ columns, query: { item: query }, strategy, transform })([{ item }])
            .length > 0;
        expect(found.length > 0).toBe(isHit);

        const edges = found.flatMap(({ startIndex, length }) => [startIndex, startIndex + length]);
        const boundaries = [...segmenter.segment(item)]
          .map(({ index }) => index)
          .concat(item.length);
        expect(edges).toEqual(edges.toSorted((a, b) => a - b));
        expect(boundaries).toEqual(expect.arrayContaining(edges));
        expect(found.filter(({ length }) => length === 0)).toEqual([]);
      },
    ),
    runs(1500),
  );
});
