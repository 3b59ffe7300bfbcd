import fc from 'fast-check';
import { extendRanks } from './extend-ranks';

const order = {
  name: 'numbers',
  compare: (a, b) => a - b,
  rank(values) {
    const distinct = [...new Set(values)].filter((value) => value !== null).sort(order.compare);
    return {
      ranks: Uint32Array.from(values, (value) => distinct.indexOf(value) + 1),
      count: distinct.length,
    };
  },
};

test('ranks that grow in steps are those of all the values at once', () => {
  const values = (maxLength) => fc.array(fc.option(fc.nat(400)), { maxLength, size: 'max' });
  fc.assert(
    fc.property(values(300), fc.array(values(9), { maxLength: 8 }), (first, steps) => {
      let all = first;
      let grown = extendRanks(undefined, all, order);
      for (const added of steps) {
        all = [...all, ...added];
        grown = extendRanks(grown, all, order);
        expect({ ranks: grown.ranks.slice(0, all.length), count: grown.count }).toEqual(
          order.rank(all),
        );
      }
    }),
  );
});
