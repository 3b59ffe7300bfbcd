import fc from 'fast-check';
import { matches, multipleColumns, strategies } from 'searchtabular/rows';
import { similarityTo } from './trigrams';

const names = ['Reykjavík', 'Riga', 'Rey', 'London', 'San Francisco', 'Oslo', 'Osaka'];
const find = (all, strategy = strategies.ngram) =>
  multipleColumns({ columns: [{ property: 'name' }], query: { all }, strategy })(
    names.map((name) => ({ name })),
  ).map(({ name }) => name);

test.each([
  ['reykyavik', ['Reykjavík']],
  ['lodnon', ['London']],
  ['fransisco san', ['San Francisco']],
  ['olso', ['Oslo']],
  ['ig', ['Riga']],
  ['oslo', ['Oslo']],
  ['san zzz', []],
  ['?!', []],
])('%s finds %j', (term, found) => {
  expect(find(term)).toEqual(found);
});

test('marks the word that is alike', () => {
  expect(
    matches({ value: 'San Francisco', query: 'fransisco', strategy: strategies.ngram }),
  ).toEqual([{ startIndex: 4, length: 9 }]);
});

test('takes a threshold', () => {
  expect(find('lodnon', (term) => strategies.ngram(term, { threshold: 0.6 }))).toEqual([]);
  expect(() => strategies.ngram('a', { threshold: 50 })).toThrow(/Invalid threshold/);
});

test('similarity agrees with counting trigrams as text', () => {
  const trigrams = (word) =>
    Array.from({ length: word.length + 1 }, (_, index) => `  ${word} `.slice(index, index + 3));
  const word = fc.string({ unit: fc.constantFrom(...'ab語'), minLength: 1 });
  fc.assert(
    fc.property(word, fc.array(word), (wanted, others) => {
      const similarity = similarityTo(wanted);
      for (const other of others) {
        const left = trigrams(wanted);
        const shared = trigrams(other).filter(
          (gram) => left.includes(gram) && left.splice(left.indexOf(gram), 1),
        );
        expect(similarity(other)).toBe(
          shared.length / Math.max(trigrams(wanted).length, trigrams(other).length),
        );
      }
    }),
  );
});
