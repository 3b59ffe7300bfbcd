import { runs } from '@test/runs';
import fc from 'fast-check';
import lodashIsEqual from 'lodash/isEqual';
import { isEqual } from './is-equal';

test('agrees with lodash on JSON, dates and regular expressions', () => {
  const leaf = fc.constantFrom(0, -0, NaN, null, undefined, '', 'a', 1n).chain(fc.constant);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      leaf,
      fc.constantFrom(0, 1, NaN).map((time) => new Date(time)),
      fc.constantFrom('', 'i').map((flags) => new RegExp('a', flags)),
      fc.array(tie('value'), { maxLength: 1 }),
      fc.dictionary(fc.constantFrom('a', 'b'), tie('value'), { noNullPrototype: true }),
    ),
  }));
  fc.assert(
    fc.property(value, value, fc.clone(value, 2), (a, b, [one, twin]) => {
      expect([isEqual(a, b), isEqual(one, twin)]).toEqual([lodashIsEqual(a, b), true]);
    }),
    runs(2000),
  );
});

test('ends on a cycle, and compares functions and Maps by identity', () => {
  const cycle = () => {
    const node = {};
    return Object.assign(node, { node });
  };
  expect([
    isEqual(cycle(), cycle()),
    isEqual(
      () => {},
      () => {},
    ),
    isEqual(new Map([[1, 1]]), new Map()),
  ]).toEqual([true, false, false]);
});
