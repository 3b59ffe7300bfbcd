import type { Heights } from './heights';
import { clamp, excessOf } from './scale';

/** The part of the body that is in view. */
export interface View {
  /** How far the top of the view is below the top of the body, on the page. */
  top: number;
  /** The same among the rows. It is larger than `top` in a body that is compressed. */
  offset: number;
  height: number;
  /** A height that the body has to keep, whatever its rows add up to. */
  heldSize?: number;
}

/** A row to draw, or the blank space that stands for many. */
export type Slot = { index: number } | { gap: string; height: number };

export interface Layout {
  slots: Slot[];
  /** The rows in view, with the overscan. `end` is one past the last. */
  start: number;
  end: number;
}

interface LayoutOptions {
  heights: Heights;
  count: number;
  view: View;
  overscan: number;
  /** A row to draw even when it is out of view. */
  kept?: number;
}

export function layOut({ heights, count, view, overscan, kept }: LayoutOptions): Layout {
  if (count === 0) return { slots: [], start: 0, end: 0 };
  const total = heights.startOf(count);
  // The view can be from before the rows changed, or lie above or below the body.
  const offset = clamp(view.offset, 0, Math.max(0, total - view.height));
  const start = Math.max(0, heights.indexAt(offset, count) - overscan);
  const end = Math.min(count, heights.indexAt(offset + view.height - 1, count) + 1 + overscan);

  const isWhole = start === 0 && end === count;
  const size = (isWhole ? undefined : view.heldSize) ?? total - excessOf(total);
  const excess = total - size;
  // How far the rows are drawn above their true place: none at the start, and all the excess at the end.
  const wanted =
    start === 0
      ? 0
      : end === count
        ? excess
        : clamp(view.offset - view.top, Math.min(0, excess), Math.max(0, excess));
  const shift = clamp(wanted, heights.startOf(end) - size, heights.startOf(start));
  const topOf = (index: number): number => heights.startOf(index) - shift;

  /** The space from `from` to `to`, with the kept row in it as near to its true place as fits. */
  function fill(name: 'above' | 'below', from: number, to: number, row: number | false): Slot[] {
    if (row === false) return [{ gap: name, height: to - from }];
    const height = heights.heightOf(row);
    const top = clamp(topOf(row), from, to - height);
    // The outer gap keeps its name, and the inner one is new. If a gap changed sides, React would
    // move the kept row and focus it again, and Firefox and WebKit would scroll back to it.
    const inner = `${name}-inner`;
    return [
      { gap: name === 'above' ? name : inner, height: top - from },
      { index: row },
      { gap: name === 'above' ? inner : name, height: to - top - height },
    ];
  }

  const slots = [
    ...fill('above', 0, topOf(start), kept !== undefined && kept < start && kept),
    ...Array.from({ length: end - start }, (_, place) => ({ index: start + place })),
    ...fill('below', topOf(end), size, kept !== undefined && kept >= end && kept),
  ];
  return { slots: slots.filter((slot) => 'index' in slot || slot.height >= 0.5), start, end };
}
