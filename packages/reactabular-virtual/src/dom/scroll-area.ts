import { scrollParent } from '@rowpipe/common';

/** What scrolls a body, and where the body is in it. */
export interface ScrollArea {
  element: Element;
  /** How far the top of the area is below the top of the body. */
  top: number;
  height: number;
  isAtEnd: boolean;
  /** How many of the element's pixels one of the body's is. */
  unit: number;
}

/** How much a CSS transform or zoom enlarges the body. Rectangles include it, and scroll positions do not. */
export function scaleOf(body: Element): number {
  const drawn = body.getBoundingClientRect().height;
  const { offsetHeight } = body as HTMLElement;
  return offsetHeight > 0 && Math.abs(drawn - offsetHeight) > 2 ? drawn / offsetHeight : 1;
}

export function readScrollArea(body: Element): ScrollArea {
  const page = body.ownerDocument;
  const element = scrollParent(body, 'y');
  const scroller =
    element === (page.scrollingElement ?? page.documentElement) ? undefined : element;
  const scale = scaleOf(body);
  const unit = scroller ? 1 : scale;
  const edge = scroller ? scroller.getBoundingClientRect().top + scroller.clientTop * scale : 0;
  const { clientHeight, scrollHeight, scrollTop } = element;
  // The browser's own anchoring would undo a scroll that shrinking rows have forced.
  (scroller as HTMLElement | undefined)?.style.setProperty('overflow-anchor', 'none');
  return {
    element,
    unit,
    top: (edge - body.getBoundingClientRect().top) / scale,
    height: clientHeight / unit,
    isAtEnd: scrollTop > 0 && scrollTop + clientHeight >= scrollHeight - 1,
  };
}

/** The height of the table's header or footer, if it is sticky and so covers rows. */
export function coveredBy(body: Element, section: 'thead' | 'tfoot', area: ScrollArea): number {
  // A section sticks to the nearest box with any overflow rule, even one that does not scroll.
  let box = body.parentElement?.parentElement;
  for (; box && box !== area.element && box !== body.ownerDocument.body; box = box.parentElement) {
    if (/auto|scroll|hidden/.test(getComputedStyle(box).overflowY)) return 0;
  }
  const element = body.parentElement?.querySelector(`:scope > ${section}`);
  const isSticky = [element, element?.querySelector('th, td')].some(
    (node) => node && getComputedStyle(node).position === 'sticky',
  );
  return isSticky ? element!.getBoundingClientRect().height / scaleOf(body) : 0;
}

/** Calls back when anything around the body scrolls or changes size. */
export function watchScrollArea(
  body: Element,
  onScroll: () => void,
  onResize: () => void,
): () => void {
  const page = body.ownerDocument;
  // Scroll events do not bubble, but they can be captured, up to the edge of a shadow tree.
  const roots = new Set([page, body.getRootNode()]);
  const onAnyScroll = ({ target }: Event): void => {
    if (target === page || (target as Node).contains(body)) onScroll();
  };
  for (const root of roots)
    root.addEventListener('scroll', onAnyScroll, { capture: true, passive: true });

  // Drawing rows from inside an observer's callback would be reported as a resize loop.
  let frame = 0;
  function onSizeChange(): void {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(onResize);
  }
  page.defaultView?.addEventListener('resize', onSizeChange);
  const observer =
    typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(onSizeChange);
  for (let node: Element | null = body; node; node = node.parentElement) observer?.observe(node);

  return () => {
    for (const root of roots) root.removeEventListener('scroll', onAnyScroll, { capture: true });
    page.defaultView?.removeEventListener('resize', onSizeChange);
    observer?.disconnect();
    cancelAnimationFrame(frame);
  };
}
