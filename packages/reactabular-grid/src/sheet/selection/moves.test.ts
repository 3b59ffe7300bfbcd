import fc from 'fast-check';
import { placeAfter, placeBeside } from './moves';

const bounds = { rows: 3, columns: 4, firstColumn: 1, hasFilters: false, page: 2, isRtl: false };

test('no key leads outside the grid, or to a row of filters that is not there', () => {
  const key = fc.constantFrom(
    'ArrowUp',
    'ArrowDown',
    'ArrowLeft',
    'ArrowRight',
    'Home',
    'End',
    'PageUp',
    'PageDown',
  );
  const shape = fc.record({ rows: fc.nat(3), hasFilters: fc.boolean(), isRtl: fc.boolean() });
  fc.assert(
    fc.property(shape, fc.array(fc.tuple(key, fc.boolean())), (own, keys) => {
      let place = { row: -2, column: 0 };
      for (const [pressed, isJump] of keys) {
        place = placeAfter(pressed, isJump, place, { ...bounds, ...own });
        expect([-2, ...(own.hasFilters ? [-1] : []), ...Array(own.rows).keys()]).toContain(
          place.row,
        );
        expect([0, 1, 2, 3]).toContain(place.column);
      }
    }),
  );
});

test('Tab visits each data cell once, and then leaves', () => {
  const visited = [];
  for (let place = { row: 0, column: 0 }; (place = placeBeside(place, 1, bounds));)
    visited.push(`${place.row}${place.column}`);
  expect(visited.join(' ')).toBe('01 02 03 11 12 13 21 22 23');
  expect(placeBeside({ row: 0, column: 1 }, -1, bounds)).toBeUndefined();
});
