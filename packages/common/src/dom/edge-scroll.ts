export interface Point {
  x: number;
  y: number;
}

/** How near an edge scrolling starts, in pixels. */
const EDGE = 32;
const MAX_STEP = 48;

const SIDES = {
  x: ['left', 'right', 'scrollWidth', 'clientWidth', 'overflowX'],
  y: ['top', 'bottom', 'scrollHeight', 'clientHeight', 'overflowY'],
} as const;

/** The nearest ancestor that really scrolls along an axis, or else the page. */
export function scrollParent(inside: Element, axis: keyof Point): Element {
  const [, , full, shown, overflow] = SIDES[axis];
  const page = inside.ownerDocument;
  for (
    let node = inside.parentElement;
    node && node !== page.documentElement;
    node = node.parentElement
  ) {
    // The overflow of <body> belongs to the page, unless <html> has its own.
    if (node === page.body && getComputedStyle(page.documentElement)[overflow] === 'visible') break;
    if (node[full] > node[shown] + 1 && /auto|scroll/.test(getComputedStyle(node)[overflow]))
      return node;
  }
  return page.scrollingElement ?? page.documentElement;
}

/** Where the part of a scrolling element that is on the screen starts and ends. */
export function visibleSpan(scroller: Element, axis: keyof Point): [number, number] {
  const [start, end, , shown] = SIDES[axis];
  const { documentElement, scrollingElement } = scroller.ownerDocument;
  if (scroller === scrollingElement) return [0, documentElement[shown]];
  const box = scroller.getBoundingClientRect();
  const screen = axis === 'x' ? innerWidth : innerHeight;
  return [Math.max(0, box[start]), Math.min(screen, box[end])];
}

/** One frame's scrolling for a drag that is near or past an edge. The further out, the faster. */
export function scrollAtEdge(scroller: Element, axis: keyof Point, pointer: Point): void {
  const [start, end] = visibleSpan(scroller, axis);
  const depth = Math.min(0, pointer[axis] - start - EDGE) + Math.max(0, pointer[axis] - end + EDGE);
  const step = Math.max(-MAX_STEP, Math.min(MAX_STEP, Math.round(depth / 3)));
  if (step !== 0) scroller.scrollBy({ [SIDES[axis][0]]: step, behavior: 'instant' });
}
