import { measureRows } from './dom/rows';
import { coveredBy, readScrollArea, watchScrollArea, type ScrollArea } from './dom/scroll-area';
import { countRowsAbove } from './dom/number-rows';
import type { Heights } from './geometry/heights';
import type { Layout, View } from './geometry/layout';
import { clamp, EDGE, excessOf, toOffset, toTop } from './geometry/scale';

export type Align = 'start' | 'center' | 'end' | 'nearest';

export interface Snapshot extends View {
  /** The number of header rows. */
  rowsAbove: number;
}

/** What a render put on the page. */
export interface Drawn {
  body: Element;
  heights: Heights;
  count: number;
  layout: Layout;
}

/** In a table whose columns follow their contents, rows and heights can chase each other for ever. */
const MAX_PASSES = 12;

/** Follows the scroll position and the measured rows, as a store for React. */
export class Scroller {
  private snapshot: Snapshot;
  private drawn: Drawn | undefined;
  private listener: (() => void) | undefined;
  /** Where the view should be, worked out again as rows are measured. */
  private goal: (() => number) | undefined;
  private passes = 0;

  constructor(initialHeight: number) {
    this.snapshot = { top: 0, offset: 0, height: initialHeight, rowsAbove: 1 };
  }

  readonly getSnapshot = (): Snapshot => this.snapshot;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listener = listener;
    return () => (this.listener = undefined);
  };

  watch(body: Element): () => void {
    return watchScrollArea(body, () => {
      this.goal = undefined;
      this.update();
    });
  }

  /** Call it after each render, before the browser paints. */
  afterRender(drawn: Drawn): void {
    this.drawn = drawn;
    this.update(true);
  }

  scrollToRow(wanted: number, align: Align): void {
    const { drawn } = this;
    if (!drawn || drawn.count === 0) return;
    const { body, heights, count } = drawn;
    const index = clamp(Math.floor(wanted), 0, count - 1);
    const area = readScrollArea(body);
    const [header, footer] = [coveredBy(body, 'thead', area), coveredBy(body, 'tfoot', area)];
    const current = this.follow(area);

    this.goal = () => {
      const atStart = heights.startOf(index) - header;
      const atEnd = heights.startOf(index + 1) + footer - area.height;
      if (align === 'nearest') return Math.min(atStart, Math.max(current, atEnd));
      return align === 'start' ? atStart : align === 'end' ? atEnd : (atStart + atEnd) / 2;
    };
    this.update();
  }

  /** The offset that the scroll position now stands for. */
  private follow({ top, height }: ScrollArea): number {
    const { heights, count } = this.drawn!;
    const total = heights.startOf(count);
    const moved = top - this.snapshot.top;
    // In a compressed body, the wheel and the keys move pixel for pixel, so that they skip no rows.
    // A jump, as from the scrollbar, goes to the same share of the whole.
    const isStep = excessOf(total) > 0 && Math.abs(moved) <= 2 * height;
    return isStep
      ? clamp(this.snapshot.offset + moved, top, top + excessOf(total))
      : toOffset(top, total);
  }

  /** A goal that keeps what is in view still, while rows above it turn out taller or shorter. */
  private holdStill(offset: number, { isAtEnd }: ScrollArea): () => number {
    const { heights, count } = this.drawn!;
    const anchor = isAtEnd ? count : heights.indexAt(offset, count);
    const distance = offset - heights.startOf(anchor);
    return () => heights.startOf(anchor) + distance;
  }

  /** Scrolls the page to suit an offset, where that is needed, and gives the view that results. */
  private settle(offset: number, area: ScrollArea): Pick<View, 'top' | 'offset'> {
    const { body, heights, count } = this.drawn!;
    const total = heights.startOf(count);
    const drift = toTop(offset, total) - area.top;
    // Setting the scroll position ends a smooth scroll, so in the middle it is left to drift.
    const isExact = excessOf(total) === 0 || offset < EDGE || offset > total - EDGE;
    if (Math.abs(drift) < (isExact ? 1 : EDGE / 2)) {
      return { top: area.top, offset: isExact ? toOffset(area.top, total) : offset };
    }

    area.element.scrollTo({ top: area.element.scrollTop + drift, behavior: 'instant' });
    const { top } = readScrollArea(body);
    return { top, offset: isExact ? toOffset(top, total) : offset };
  }

  private update(isAfterRender = false): void {
    if (!this.drawn) return;
    const { body, heights, layout } = this.drawn;
    const area = readScrollArea(body);
    const last = this.snapshot;
    const rowsAbove = countRowsAbove(body);
    // With no layout, as in a hidden tab or a test, the first rows stay drawn.
    if (area.height === 0 || body.getClientRects().length === 0) {
      if (rowsAbove !== last.rowsAbove) this.publish({ ...last, rowsAbove });
      return;
    }

    this.passes = isAfterRender ? this.passes + 1 : 0;
    const goal = this.goal ?? this.holdStill(this.follow(area), area);
    const hasNewHeights = this.passes < MAX_PASSES && measureRows(body, heights, layout);
    // The gaps have to be drawn for the new heights before the page can scroll to suit them.
    const view = hasNewHeights ? { top: area.top, offset: goal() } : this.settle(goal(), area);

    const hasMoved =
      Math.abs(view.offset - last.offset) >= 0.5 || Math.abs(view.top - last.top) >= 0.5;
    const isSettled =
      !hasNewHeights && !hasMoved && area.height === last.height && rowsAbove === last.rowsAbove;
    if (isSettled || this.passes > MAX_PASSES) {
      this.goal = undefined;
      this.passes = 0;
    } else {
      this.goal = goal;
      this.publish({ ...view, height: area.height, rowsAbove });
    }
  }

  private publish(snapshot: Snapshot): void {
    this.snapshot = snapshot;
    this.listener?.();
  }
}
