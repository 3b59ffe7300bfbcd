import fc from 'fast-check';
import { sortInSteps } from './sort-in-steps';
import { finish } from './work';

test('sorts as the native sort does, ties included, for lists of many steps', () => {
  fc.assert(
    fc.property(
      fc.nat(9000),
      fc.integer({ min: 1, max: 9999 }),
      fc.nat(500),
      (length, stride, spread) => {
        const keyOf = (item) => Math.floor(((item * stride) % 10_007) / (spread + 1));
        const compare = (a, b) => keyOf(a) - keyOf(b);
        const items = Array.from({ length }, (_, item) => item);
        expect(finish(sortInSteps([...items], compare)).join()).toBe(items.sort(compare).join());
      },
    ),
    { numRuns: 40 },
  );
});
