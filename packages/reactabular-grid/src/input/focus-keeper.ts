import { Store } from '../store';

const LEFT_CELL = ':is(thead, tbody) > tr > [data-column-index][tabindex="-1"]';

/** Whether the cursor's cell is to take the focus. It may not be drawn until later. */
export class FocusKeeper extends Store<{ requests: number }> {
  /** Whether the focus is in the table, or was when its cell went. */
  hasFocus = false;
  /** Set by Escape, after which Tab leaves the grid. */
  isLeaving = false;
  isWanted = false;

  constructor() {
    super({ requests: 0 });
  }

  request(): void {
    this.isWanted = true;
    this.set({ requests: this.state.requests + 1 });
  }

  /** For a panel that opens from a menu. The menu has just asked for the focus on the cursor's behalf. */
  giveTo(element: HTMLElement): void {
    this.isWanted = false;
    element.focus({ preventScroll: true });
  }

  note(hasFocus: boolean): void {
    this.hasFocus = hasFocus;
    if (!hasFocus) this.isLeaving = false;
  }

  /** For the cursor's cell, once it is drawn. */
  claim(page: Document): boolean {
    // The cell that had the focus may be gone, or be one that the cursor has left.
    const isAstray = page.activeElement === page.body || page.activeElement?.matches(LEFT_CELL);
    const isWanted = this.isWanted || (this.hasFocus && isAstray === true);
    this.isWanted = false;
    return isWanted;
  }
}
