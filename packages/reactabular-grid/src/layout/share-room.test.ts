import fc from 'fast-check';
import { runs } from '@test/runs';
import { shareRoom, sum } from './share-room';

const claim = (wanted, rest?) => ({ wanted, full: wanted, max: Infinity, ...rest });

test('spare room goes first to a column whose text is cut', () => {
  expect(shareRoom([claim(100), claim(100, { full: 300 })], 350)).toEqual([100, 250]);
  expect(shareRoom([claim(100), claim(100, { full: 300 })], 800)).toEqual([200, 600]);
});

test('a dragged edge stays where it was let go, and the last column makes up for it', () => {
  const claims = [claim(100), claim(100, { chosen: 150 }), claim(100)];
  expect(shareRoom(claims, 600)).toEqual([200, 150, 250]);
  expect(shareRoom([claim(100), claim(100, { chosen: 120 })], 600)).toEqual([300, 120]);
});

test('widths stay within their limits, and fill the room if they can', () => {
  const width = fc.integer({ min: 20, max: 400 });
  const anyClaim = fc
    .record({ wanted: width, full: width, more: fc.constantFrom(0, 30, Infinity) })
    .map(({ wanted, full, more }) => ({ wanted, full, max: wanted + more }));
  fc.assert(
    fc.property(fc.array(anyClaim, { minLength: 1 }), fc.nat(3000), (claims, room) => {
      const widths = shareRoom(claims, room);
      claims.forEach(({ wanted, max }, index) =>
        expect(widths[index] >= wanted && widths[index] <= max).toBe(true),
      );
      const least = sum(claims.map(({ wanted }) => wanted));
      expect(sum(widths)).toBe(Math.max(least, Math.min(room, sum(claims.map(({ max }) => max)))));
    }),
    runs(300),
  );
});
