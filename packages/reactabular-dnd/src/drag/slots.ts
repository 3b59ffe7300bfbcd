import type { Point } from '@rowpipe/common';
import type { Drawn } from './items';
import type { Place, Slot } from './types';

/** The slot under the pointer, or the nearest. In a tree, the middle half of a row means inside it. */
export function slotAt(drawn: Drawn[], pointer: Point): Slot | undefined {
  let best: (Slot & { distance: number }) | undefined;
  for (const { element, item } of drawn) {
    const box = element.getBoundingClientRect();
    const [start, size] = item.axis === 'x' ? [box.left, box.width] : [box.top, box.height];
    const share = (pointer[item.axis ?? 'y'] - start) / size;
    const distance = Math.max(0, -share, share - 1) * size;
    if (size === 0 || (best && best.distance <= distance)) continue;

    const isFlipped = item.axis === 'x' && getComputedStyle(element).direction === 'rtl';
    const side = share < 0.5 !== isFlipped ? 'before' : 'after';
    const place = item.tree && Math.abs(share - 0.5) < 0.25 ? 'inside' : side;
    best = { element, item, place, distance };
  }
  return best;
}

/** The slots that the arrow keys step through. The source's own stands for not moving. */
export function keyboardSlots(drawn: Drawn[], sourceId: unknown): Slot[] {
  const home = drawn.findIndex(({ item }) => item.id === sourceId);
  return drawn.flatMap(({ element, item }, index) => {
    let places: Place[] = [index < home ? 'before' : 'after'];
    if (item.tree && index !== home) {
      // Before a row is the same as after the sibling above it.
      const follows = drawn[index - 1]?.item.tree?.parentId === item.tree.parentId && index > 0;
      places = follows ? ['inside', 'after'] : ['before', 'inside', 'after'];
    }
    return places.map((place) => ({ element, item, place }));
  });
}
