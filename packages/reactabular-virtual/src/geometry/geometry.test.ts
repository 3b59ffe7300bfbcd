import { runs } from '@test/runs';
import fc from 'fast-check';
import { Heights } from './heights';
import { layOut } from './layout';
import { MAX_HEIGHT, toOffset, toTop } from './scale';

test('heights agree with a plain list', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(29), fc.integer({ min: 1, max: 99 }))),
      fc.integer({ min: -9, max: 2000 }),
      (measured, offset) => {
        const heights = new Heights(20);
        const list = Array(30).fill(20);
        for (const [index, height] of measured) {
          expect(heights.measure(index, height)).toBe(list[index] !== height);
          list[index] = height;
        }
        const starts = list.map((_, index) => list.slice(0, index).reduce((a, b) => a + b, 0));
        expect(starts.map((_, index) => heights.startOf(index))).toEqual(starts);
        expect(heights.indexAt(offset, 30)).toBe(
          Math.max(
            0,
            starts.findLastIndex((start) => start <= offset),
          ),
        );
      },
    ),
  );
});

test('the scale is exact at both ends, and can be inverted', () => {
  const total = 48_000_000;
  expect([toOffset(500, total), toOffset(MAX_HEIGHT - 500, total)]).toEqual([500, total - 500]);
  fc.assert(
    fc.property(fc.nat(MAX_HEIGHT), fc.constantFrom(9, MAX_HEIGHT + 1, total), (top, height) => {
      expect(toTop(toOffset(top, height), height)).toBeCloseTo(top);
    }),
  );
});

test('the slots fill the body, cover the view, and include the kept row, at any size', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(1, 30, 5000, 1_500_000),
      fc.double({ min: 0, max: 1, noNaN: true }),
      fc.option(fc.nat(), { nil: undefined }),
      (count, share, pick) => {
        const drawnHeight = Math.min(count * 32, MAX_HEIGHT);
        const top = Math.round(share * Math.max(0, drawnHeight - 400));
        const view = { top, offset: toOffset(top, count * 32), height: 400 };
        const kept = pick === undefined ? undefined : pick % count;
        const { slots } = layOut({ heights: new Heights(32), count, view, overscan: 2, kept });

        let bottom = 0;
        for (const slot of slots) {
          const start = bottom;
          bottom += slot.height ?? 32;
          if (bottom <= top + 0.5 || start >= top + 399.5) continue;
          expect(Math.abs(slot.index * 32 - view.offset - (start - top))).toBeLessThan(1);
        }
        expect(Math.abs(bottom - drawnHeight)).toBeLessThan(1);

        const indexes = slots.flatMap(({ index }) => index ?? []);
        expect(indexes).toEqual(
          [...new Set([...indexes, kept ?? indexes[0]])].toSorted((a, b) => a - b),
        );
        expect(indexes.length).toBeLessThan(21);
      },
    ),
    runs(1000),
  );
});
