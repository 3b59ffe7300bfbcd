import fc from 'fast-check';
import { pageNumbers } from './page-numbers';

test('the ends and the neighbours always show, and a gap hides at least two pages', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 20 }), fc.nat(), fc.nat(2), (count, pick, siblings) => {
      const page = (pick % count) + 1;
      const slots = pageNumbers(page, count, siblings);
      expect(slots).toHaveLength(Math.min(count, 2 * siblings + 5));
      expect(slots).toEqual(
        expect.arrayContaining([
          1,
          Math.max(1, page - siblings),
          page,
          Math.min(count, page + siblings),
          count,
        ]),
      );
      slots.forEach((slot, index) => {
        if (typeof slot === 'string')
          expect(slots[index + 1] - slots[index - 1]).toBeGreaterThan(2);
        else if (typeof slots[index - 1] === 'number') expect(slot).toBe(slots[index - 1] + 1);
      });
    }),
  );
});
