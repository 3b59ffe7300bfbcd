import { deepFreeze } from '@test/deep-freeze';
import fc from 'fast-check';
import { facetRange, facets, filter } from 'filtertabular/rows';

const rowsOf = (values) => values.map((v) => ({ box: { v } }));
const property = 'box.v';

test('the most frequent value comes first, and ties keep their order', () => {
  expect(facets({ property })(rowsOf([0, '0', null, 'constructor', false, '', false]))).toEqual([
    { value: false, count: 2 },
    { value: 0, count: 1 },
    { value: '0', count: 1 },
    { value: 'constructor', count: 1 },
  ]);
});

test('each count is what filtering by that value gives', () => {
  const value = fc.oneof(
    fc.constantFrom(0, 1, '1', 'a', true, null),
    fc.nat(1).map((time) => new Date(time)),
  );
  fc.assert(
    fc.property(fc.array(fc.oneof(value, fc.array(value))), (values) => {
      const rows = deepFreeze(rowsOf(values));
      const found = facets({ property })(rows);
      expect(found).toHaveLength(
        new Set(
          values
            .flat()
            .filter((v) => v !== null)
            .map((v) => JSON.stringify(v)),
        ).size,
      );
      for (const { value, count } of found)
        expect(filter({ where: { [property]: value } })(rows)).toHaveLength(count);
    }),
  );
});

test('the range skips blanks, and takes dates and a million rows', () => {
  const range = (values) => facetRange({ property })(rowsOf(values));
  expect(range([3, null, NaN, [0, 10], ''])).toEqual({ min: 0, max: 10 });
  expect(range([new Date(5), new Date(NaN), new Date(1)])).toEqual({
    min: new Date(1),
    max: new Date(5),
  });
  expect(range([null])).toBeUndefined();
  expect(range(Array.from({ length: 1_000_000 }, (_, n) => n))).toEqual({ min: 0, max: 999_999 });
});
