import { deepFreeze } from '@test/deep-freeze';
import fc from 'fast-check';
import { pinRows } from 'sortabular/rows';

test('pinned rows stand in the order of their ids, and the top wins', () => {
  const ids = fc.uniqueArray(fc.nat(9));
  fc.assert(
    fc.property(ids, ids, ids, (present, top, bottom) => {
      const expected = [
        ...top,
        ...present.filter((id) => !top.includes(id) && !bottom.includes(id)),
        ...bottom.filter((id) => !top.includes(id)),
      ].filter((id) => present.includes(id));
      const rows = deepFreeze(present.map((key) => ({ key })));
      expect(
        pinRows({ top, bottom: new Set(bottom), idField: 'key' })(rows).map(({ key }) => key),
      ).toEqual(expected);
    }),
  );
});

test('a test pins rows in their sorted order, and no pin gives the same array', () => {
  const rows = [1, 2, 3, 4].map((id) => ({ id }));
  expect(pinRows({ top: ({ id }) => id % 2 === 0 })(rows).map(({ id }) => id)).toEqual([
    2, 4, 1, 3,
  ]);
  expect(pinRows({ top: [] })(rows)).toBe(rows);
  expect(() => pinRows({ top: 'abc' })).toThrow(/pinRows: Invalid top/);
});
