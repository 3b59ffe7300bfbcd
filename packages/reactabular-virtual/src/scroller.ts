import { measureRows } from './dom/rows';
import { coveredBy, readScrollArea, watchScrollArea, type ScrollArea } from './dom/scroll-area';
import { countRowsAbove } from './dom/number-rows';
import { watchSweeps } from './dom/sweeps';
import type { Heights } from './geometry/heights';
import type { Layout, View } from './geometry/layout';
import { clamp, EDGE, excessOf, toOffset, toTop } from './geometry/scale';
import { findAnchor, type AnchorOptions } from './scroll-anchor';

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

type Goal = (area: ScrollArea) => number;

/** More than a turn of the wheel, and less than one pixel of a compressed body's scrollbar. */
const LONGEST_STEP = 2500;

/** In a table whose columns follow their contents, rows and heights can chase each other for ever. */
const MAX_PASSES = 12;

/** Follows the scroll position and the measured rows, as a store for React. */
export class Scroller {
  #snapshot: Snapshot;
  #drawn: Drawn | undefined;
  #listener: (() => void) | undefined;
  /** Where the view should be, worked out again as rows are measured. */
  #goal: Goal | undefined;
  /** The scroll position that a goal of holding still was set at. */
  #stillAt: number | undefined;
  /** The body's height, while a sweep needs it to stay as it is. */
  #held: { size: number; count: number } | undefined;
  #passes = 0;

  constructor(initialHeight: number) {
    this.#snapshot = { top: 0, offset: 0, height: initialHeight, rowsAbove: 1 };
  }

  readonly getSnapshot = (): Snapshot => this.#snapshot;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listener = listener;
    return () => (this.#listener = undefined);
  };

  watch(body: Element): () => void {
    const stops = [
      watchScrollArea(
        body,
        () => {
          this.#goal = undefined;
          this.#update();
        },
        () => this.#update(),
      ),
      watchSweeps(body, (isSweeping) => {
        if (!this.#drawn) return;
        const { heights, count } = this.#drawn;
        const total = heights.startOf(count);
        this.#held = isSweeping ? { size: total - excessOf(total), count } : undefined;
        this.#update();
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }

  /** Call it after each render, before the browser paints. */
  afterRender(drawn: Drawn): void {
    this.#drawn = drawn;
    this.#update(true);
  }

  /** Keeps the rows in view where they are. Call it before `afterRender`, when the rows have changed. */
  anchorRows(options: Pick<AnchorOptions, 'focused' | 'indexNow'>): void {
    const isOnItsWay = this.#goal !== undefined && this.#stillAt === undefined;
    if (!this.#drawn?.count || this.#held || isOnItsWay) return;
    const { body, heights, count } = this.#drawn;
    const area = readScrollArea(body);
    if (area.height === 0) return;
    // A body that has become shorter has been scrolled by the browser.
    const wasPushed = area.isAtEnd && area.top < this.#snapshot.top;
    const offset = wasPushed ? this.#snapshot.offset : this.#follow(area);
    const top = offset + coveredBy(body, 'thead', area);
    if (offset + area.height <= 0 || top >= heights.startOf(count)) return;

    const anchor = findAnchor({
      ...options,
      first: heights.indexAt(top, count),
      last: heights.indexAt(offset + area.height - 1, count),
      isAtTop: top < 1,
    });
    if (!anchor || anchor.from === anchor.to) return;
    const distance = offset - heights.startOf(anchor.from);
    this.#goal = () => heights.startOf(anchor.to) + distance;
    this.#stillAt = area.element.scrollTop;
  }

  /** The goal waits for a table that is hidden, and follows rows that are on their way. */
  scrollToRow(wanted: number, align: Align): void {
    let from: number | undefined;
    this.#held = undefined;
    this.#stillAt = undefined;
    this.#goal = (area) => {
      const { body, heights, count } = this.#drawn!;
      from ??= this.#follow(area);
      if (count === 0) return from;
      const index = clamp(Math.floor(wanted), 0, count - 1);
      const atStart = heights.startOf(index) - coveredBy(body, 'thead', area);
      const atEnd = heights.startOf(index + 1) + coveredBy(body, 'tfoot', area) - area.height;
      if (align === 'nearest') return Math.min(atStart, Math.max(from, atEnd));
      return align === 'start' ? atStart : align === 'end' ? atEnd : (atStart + atEnd) / 2;
    };
    this.#update();
  }

  /** The offset that the scroll position now stands for. */
  #follow({ top, height }: ScrollArea): number {
    const { heights, count } = this.#drawn!;
    const total = heights.startOf(count);
    const { offset, heldSize } = this.#snapshot;
    const moved = top - this.#snapshot.top;
    // In a compressed body, the wheel and the keys move pixel for pixel, so that they skip no rows.
    // A jump, as from the scrollbar, goes to the same share of the whole.
    const isStep = excessOf(total) > 0 && Math.abs(moved) <= Math.max(2 * height, LONGEST_STEP);
    if (heldSize === undefined) {
      return isStep ? clamp(offset + moved, top, top + excessOf(total)) : toOffset(top, total);
    }
    const share = clamp(top / Math.max(1, heldSize - height - 1), 0, 1);
    const isInside = share > 0 && share < 1;
    return isInside && (isStep || moved === 0) ? offset + moved : top + share * (total - heldSize);
  }

  /** A goal that keeps what is in view still, while rows above it turn out taller or shorter. */
  #holdStill(offset: number, { isAtEnd }: ScrollArea): Goal {
    const { heights, count } = this.#drawn!;
    const anchor = isAtEnd ? count : heights.indexAt(offset, count);
    const distance = offset - heights.startOf(anchor);
    return () => heights.startOf(anchor) + distance;
  }

  /** Scrolls the page to suit an offset, where that is needed, and gives the view that results. */
  #settle(offset: number, area: ScrollArea): Pick<View, 'top' | 'offset'> {
    const { body, heights, count } = this.#drawn!;
    const total = heights.startOf(count);
    const drift = toTop(offset, total) - area.top;
    // Setting the scroll position ends a smooth scroll, so in the middle it is left to drift.
    const isExact = excessOf(total) === 0 || offset < EDGE || offset > total - EDGE;
    if (Math.abs(drift) < (isExact ? 1 : EDGE / 2)) {
      return { top: area.top, offset: isExact ? toOffset(area.top, total) : offset };
    }

    area.element.scrollTo({ top: area.element.scrollTop + drift * area.unit, behavior: 'instant' });
    const { top } = readScrollArea(body);
    return { top, offset: isExact ? toOffset(top, total) : offset };
  }

  /** A scroll is reported a frame late, and a render in between must not undo it. */
  #wasScrolled({ element, isAtEnd }: ScrollArea): boolean {
    if (this.#stillAt === undefined) return false;
    const hasShrunk = isAtEnd && element.scrollTop < this.#stillAt;
    return !hasShrunk && Math.abs(element.scrollTop - this.#stillAt) >= 1;
  }

  #update(isAfterRender = false): void {
    if (!this.#drawn) return;
    const { body, heights, count, layout } = this.#drawn;
    const area = readScrollArea(body);
    const last = this.#snapshot;
    const rowsAbove = countRowsAbove(body);
    // With no layout, as in a hidden tab or a test, the first rows stay drawn.
    if (area.height === 0 || body.getClientRects().length === 0) {
      if (rowsAbove !== last.rowsAbove) this.#publish({ ...last, rowsAbove });
      return;
    }

    this.#passes = isAfterRender ? this.#passes + 1 : 0;
    if (this.#wasScrolled(area)) this.#goal = undefined;
    const isHoldingStill = !this.#goal || this.#stillAt !== undefined;
    const goal = this.#goal ?? this.#holdStill(this.#follow(area), area);
    const hasNewHeights = this.#passes < MAX_PASSES && measureRows(body, heights, layout);
    if (this.#held?.count !== count) this.#held = undefined;
    const heldSize = this.#held?.size;
    // The gaps have to be drawn for the new heights before the page can scroll to suit them.
    const isRedrawn = hasNewHeights || heldSize !== last.heldSize;
    const offset = goal(area);
    const view =
      isRedrawn || heldSize !== undefined ? { top: area.top, offset } : this.#settle(offset, area);

    const hasMoved =
      Math.abs(view.offset - last.offset) >= 0.5 || Math.abs(view.top - last.top) >= 0.5;
    const isSettled =
      !isRedrawn && !hasMoved && area.height === last.height && rowsAbove === last.rowsAbove;
    if (isSettled || this.#passes > MAX_PASSES) {
      this.#goal = undefined;
      this.#passes = 0;
    } else {
      this.#goal = goal;
      this.#stillAt = isHoldingStill ? area.element.scrollTop : undefined;
      this.#publish({ ...view, height: area.height, rowsAbove, heldSize });
    }
  }

  #publish(snapshot: Snapshot): void {
    this.#snapshot = snapshot;
    this.#listener?.();
  }
}
