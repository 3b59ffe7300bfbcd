import { runs } from '@test/runs';
import fc from 'fast-check';
import { fuzzy } from './fuzzy';

test.each([
  ['matches anywhere', 'oak', 'a', true],
  ['lets the term leave characters out', 'oak', 'ok', true],
  ['keeps the order of characters', 'oak', 'ko', false],
  ['ignores punctuation and spaces in the term', 'oak', '(o a.k)', true],
  ["ignores the order of the text's words", 'red oak', 'oakred', true],
  ['uses a word once', 'red oak', 'oakredo', false],
  ['works in any script', 'нижний новгород', 'нвгрд нжн', true],
])('%s', (_, text, term, isMatch) => {
  expect(fuzzy(term).evaluate(text)).toBe(isMatch);
});

test('marks the characters that it used, or the term itself if it is there', () => {
  const marked = (text, term) =>
    fuzzy(term)
      .matches(text)
      .map(({ startIndex, length }) => text.substr(startIndex, length));
  expect(marked('red oak', 'okre')).toEqual(['re', 'o', 'k']);
  expect(marked('old oak', 'oak')).toEqual(['oak']);
});

const orders = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, index) =>
        orders(items.toSpliced(index, 1)).map((rest) => [item, ...rest]),
      );

test('agrees with trying every order of the words', () => {
  const letters = (maxLength) =>
    fc.string({ unit: fc.constantFrom(...'abcd'), minLength: 1, maxLength });
  fc.assert(
    fc.property(fc.array(letters(3), { minLength: 1, maxLength: 6 }), letters(9), (words, term) => {
      const pattern = new RegExp([...term].join('.*'));
      expect(fuzzy(term).evaluate(words.join(' '))).toBe(
        orders(words).some((order) => pattern.test(order.join(''))),
      );
    }),
    runs(1000),
  );
});

test('finishes on text whose 60 words all look promising', () => {
  const words = Array.from({ length: 60 }, (_, index) => `a${index}`);
  expect(fuzzy(`${'a'.repeat(61)}`).evaluate(words.join(' '))).toBe(false);
  expect(fuzzy(words.toReversed().join('')).evaluate(words.join(' '))).toBe(true);
});
