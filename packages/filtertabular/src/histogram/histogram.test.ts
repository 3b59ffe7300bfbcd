import fc from 'fast-check';
import { runs } from '@test/runs';
import { facets, histogram } from '../rows';

const rowsOf = (...values) => values.map((x) => ({ x }));

test('whole numbers get bins of a whole width, and other cells are left out', () => {
  expect(
    histogram({ property: 'x', bins: 3 })(rowsOf(1, 2, 2, 6, null, '', 'n/a', Infinity)),
  ).toEqual([{ count: 3, min: 1, max: 2 }, { count: 0 }, { count: 1, min: 6, max: 6 }]);
  expect(histogram({ property: 'x' })(rowsOf(0.5, 0.5))).toEqual([
    { count: 2, min: 0.5, max: 0.5 },
  ]);
  expect(histogram({ property: 'x' })(rowsOf(null))).toEqual([]);
});

test("moments are counted by their day in the user's zone", () => {
  const columns = [{ property: 'x', type: 'datetime' }];
  const rows = rowsOf('2025-03-01T23:30:00Z', new Date('2025-03-02T01:00:00Z'));
  expect(histogram({ property: 'x', columns, timeZone: 'Asia/Tokyo' })(rows)).toEqual([
    { count: 2, min: '2025-03-02', max: '2025-03-02' },
  ]);
});

test('each bin counts the values between its ends, and the bins hold them all', () => {
  const number = fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }));
  fc.assert(
    fc.property(fc.array(number), fc.integer({ min: 1, max: 30 }), (values, bins) => {
      const found = histogram({ property: 'x', bins })(rowsOf(...values));
      expect(found.length).toBeLessThanOrEqual(bins);
      expect(found.reduce((sum, { count }) => sum + count, 0)).toBe(values.length);
      for (const { min, max, count } of found)
        expect(values.filter((value) => value >= min && value <= max)).toHaveLength(count);
    }),
    runs(200),
  );
});

test('a number of bins that is none is an error', () => {
  expect(() => histogram({ property: 'x', bins: 0 })).toThrow(/histogram.*bins/);
});

test('facets count the blanks on request', () => {
  expect(facets({ property: 'x', blanks: true })(rowsOf('a', null, '', [], undefined))).toEqual([
    { value: null, count: 4 },
    { value: 'a', count: 1 },
  ]);
});
