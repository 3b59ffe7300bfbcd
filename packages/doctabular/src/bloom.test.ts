import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { buildBloomIndex, SearchReader } from './bloom';

const DOCUMENTS = [
  { path: 'body', title: 'Notes', text: 'A database is quick. Search the text in full. Москва.' },
  {
    path: 'title',
    title: 'Database',
    text: 'Full text search in Łódź and 東京都, written in C++.',
  },
];
const paths = (file, query) => new SearchReader(file).search(query).map(({ path }) => path);

describe.each([
  ['a new index', () => buildBloomIndex(DOCUMENTS, { errorRate: 0.001 })],
  [
    'an index of format version 1',
    () => readFileSync(join(__dirname, '..', 'fixtures', 'search-v1.bin')),
  ],
])('%s', (_, file) => {
  test.each([
    ['database', ['title', 'body']],
    ['database quick', ['body']],
    ['"full text search"', ['title']],
    ['full text', ['title', 'body']],
    ['qui', ['body']],
    ['writte', ['title']],
    ['qiuck', ['body']],
    ['масква', ['body']],
    ['LODZ', ['title']],
    ['東京', ['title']],
    ['京東', []],
    ['c++', ['title']],
    ['absent', []],
    ['" !', []],
  ])('%s', (query, wanted) => expect(paths(file(), query)).toEqual(wanted));
});

test('a document is always found by its own words and phrases', () =>
  fc.assert(
    fc.property(
      fc.array(fc.stringMatching(/^[a-fä東\d]{1,7}$/), { minLength: 1, maxLength: 30 }),
      fc.nat(),
      (words, seed) => {
        const file = buildBloomIndex([{ path: 'a', title: '', text: words.join(' ') }]);
        const run = words
          .slice(seed % words.length)
          .slice(0, 4)
          .join(' ');
        expect([paths(file, run), paths(file, `"${run}"`)]).toEqual([['a'], ['a']]);
      },
    ),
  ));

test.each([0.25, 0.08])('false words stay under the square of an error rate of %d', (errorRate) => {
  const documents = Array.from({ length: 200 }, (_, at) => ({
    path: `${at}`,
    title: '',
    text: Array.from({ length: 60 }, (_, word) => `w${word}x${at}`).join(' '),
  }));
  const reader = new SearchReader(buildBloomIndex(documents, { errorRate }));
  const wrong = documents.reduce(
    (sum, { path }) => sum + reader.search(`"w0x${path}"`).length - 1,
    0,
  );
  expect(wrong / 200 / 199).toBeLessThan(errorRate ** 2 * 1.1);
});

test('any changed or missing byte is an error', () => {
  const file = buildBloomIndex(DOCUMENTS);
  for (const at of file.keys()) {
    expect(() => new SearchReader(file.with(at, file[at] ^ 1))).toThrow(/^SearchReader: /);
    expect(() => new SearchReader(file.subarray(0, at))).toThrow(/^SearchReader: /);
  }
  expect(() => new SearchReader(Buffer.from('<!doctype html>'))).toThrow('HTML page');
  expect(paths(buildBloomIndex([]).buffer, 'a')).toEqual([]);
});
