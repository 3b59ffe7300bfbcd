import type { PreparedColumn } from '../columns/prepare-columns';
import { Store } from '../store';
import { CutCells } from './cut-cells';
import { createRuler, estimate, type Ruler } from './ruler';

/** What the page has to say about the columns' widths. */
export interface FrameFacts {
  ruler: Ruler;
  /** The frame's inner width, or 0 until it is known. */
  room: number;
  /** The part of the table to draw, in pixels from its start. */
  from: number;
  to: number;
  /** The frame is scrolled sideways. */
  isScrolled: boolean;
  /** By column id, widths that drawn cells have turned out to need. */
  needed: ReadonlyMap<string, number>;
  /** The page has given the grid a `max-height` of its own. */
  hasMaxHeight: boolean;
}

/** The drawn part moves in steps of this many pixels, so that most scrolls and keys redraw nothing. */
const STEP = 400;
const OVERSCAN = 50;
/** What is drawn on a server, and until the frame is measured. */
const FIRST_WIDTH = 1600;

/** The stylesheet's default, which a zoomed page may round. No page writes this, so any other value is the page's own. */
const DEFAULT_MAX_HEIGHT = /^calc\(100% - 0\.0\d+px\)$/;

/** `clientWidth` may be rounded up, and a table that wide would scroll. */
function roomOf(frame: HTMLElement): number {
  if (frame.clientWidth === 0) return 0;
  const scrollbar = frame.offsetWidth - frame.clientWidth;
  return Math.floor(parseFloat(getComputedStyle(frame).width) - scrollbar);
}

/** A move of the cursor adds only its own parts. */
const bringsContent = ({ type, addedNodes }: MutationRecord): boolean =>
  type === 'characterData' ||
  [...addedNodes].some((node) => !(node as Element).matches?.('.grid-catcher, .grid-fill-handle'));

/** Follows the frame's size, font and scroll position, and the cells in it. */
export class FrameWatcher extends Store<FrameFacts> {
  readonly #cutCells = new CutCells();

  constructor() {
    super({
      ruler: estimate,
      room: 0,
      from: 0,
      to: FIRST_WIDTH,
      isScrolled: false,
      needed: new Map(),
      hasMaxHeight: false,
    });
  }

  /** Returns the function that stops watching. */
  watch(frame: HTMLElement, getColumns: () => readonly PreparedColumn[]): () => void {
    // With no layout, as in jsdom, everything is in view.
    if (frame.ownerDocument.documentElement.clientWidth === 0) this.#update({ to: Infinity });
    if (typeof ResizeObserver === 'undefined') return () => {};
    const listening = new AbortController();
    const { signal } = listening;
    let request = 0;
    // A change of size from inside an observer's callback is reported as an error of the page.
    const sizes = new ResizeObserver(() => {
      cancelAnimationFrame(request);
      request = requestAnimationFrame(() => {
        this.#measure(frame);
        this.checkCells(frame, getColumns());
      });
    });
    const cells = new MutationObserver((records) => {
      if (records.some(bringsContent)) this.checkCells(frame, getColumns());
    });
    sizes.observe(frame);
    cells.observe(frame, { subtree: true, childList: true, characterData: true });
    frame.addEventListener('scroll', () => this.#followScroll(frame), { signal, passive: true });
    frame.ownerDocument.fonts?.addEventListener('loadingdone', () => this.readStyle(frame), {
      signal,
    });

    return () => {
      listening.abort();
      cancelAnimationFrame(request);
      sizes.disconnect();
      cells.disconnect();
    };
  }

  /** To call when the font or the grid's own style may have changed. */
  readStyle(frame: HTMLElement): void {
    if (typeof ResizeObserver === 'undefined') return;
    this.#update({ ruler: createRuler(frame) });
    this.#measure(frame);
  }

  /** Widens the columns of numbers that are cut. That happens before the browser paints them. */
  checkCells(frame: HTMLElement, columns: readonly PreparedColumn[]): void {
    const { needed, room } = this.state;
    if (room === 0) return;
    const wider = [...this.#cutCells.neededWidths(frame, columns)].filter(
      ([id, width]) => width > (needed.get(id) ?? 0),
    );
    if (wider.length > 0) this.set({ needed: new Map([...needed, ...wider]) });
  }

  /** To call when the cells that needed more room are gone. */
  forgetCells(): void {
    if (this.state.needed.size > 0) this.set({ needed: new Map() });
  }

  #measure(frame: HTMLElement): void {
    const { maxHeight } = getComputedStyle(frame.closest('.rowpipe-grid')!);
    this.#update({
      room: roomOf(frame),
      hasMaxHeight: maxHeight !== '' && !DEFAULT_MAX_HEIGHT.test(maxHeight),
    });
    this.#followScroll(frame);
  }

  #followScroll(frame: HTMLElement): void {
    const { room } = this.state;
    if (room === 0) return;
    // A right-to-left page counts down from 0.
    const scroll = Math.abs(frame.scrollLeft);
    const start = Math.floor(scroll / STEP) * STEP;
    this.#update({
      from: Math.max(0, start - OVERSCAN),
      to: start + STEP + room + OVERSCAN,
      isScrolled: scroll > 0,
    });
  }

  #update(facts: Partial<FrameFacts>): void {
    const isNew = Object.entries(facts).some(
      ([name, fact]) => this.state[name as keyof FrameFacts] !== fact,
    );
    if (isNew) this.set(facts);
  }
}
