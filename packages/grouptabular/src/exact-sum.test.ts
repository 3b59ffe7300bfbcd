import fc from 'fast-check';
import { exactSumOf } from './exact-sum';

const values = fc.array(
  fc.oneof(
    fc.double({ noNaN: true }),
    fc.integer().map((cents) => cents / 100),
    fc.bigInt({ min: -(2n ** 70n), max: 2n ** 70n }),
  ),
);

test('neither the order of the values nor those that were taken out again leave a trace', () => {
  fc.assert(
    fc.property(values, values, (kept, removed) => {
      const total = exactSumOf([...removed, ...kept.toReversed()]);
      for (const value of removed) total.add(value, -1);
      const { sum, mean } = exactSumOf(kept);
      expect([total.sum, total.mean]).toEqual([sum, mean]);
    }),
  );
});

test('cents add up as on paper', () => {
  fc.assert(
    fc.property(fc.array(fc.integer()), (cents) => {
      const paper = cents.reduce((sum, value) => sum + value, 0) / 100;
      expect(exactSumOf(cents.map((value) => value / 100)).sum).toBe(paper);
    }),
  );
});
