import { Store } from '../store';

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

  note(hasFocus: boolean): void {
    this.hasFocus = hasFocus;
    if (!hasFocus) this.isLeaving = false;
  }

  /** For the cursor's cell, once it is drawn. */
  claim(page: Document): boolean {
    const isWanted = this.isWanted || (this.hasFocus && page.activeElement === page.body);
    this.isWanted = false;
    return isWanted;
  }
}
