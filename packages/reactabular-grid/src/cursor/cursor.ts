import type { CellRange } from 'edittabular';
import { revealCell } from 'reactabular-columns';
import type { Controller } from '../controller';
import { rowAt, type Rows } from '../row';
import { Store } from '../store';
import { HEADER_ROW, within, type Bounds, type Place } from './moves';
import { holdsSameRecords, rangeOf } from './ranges';
import { uncover } from './uncover';

export interface CursorState {
  /** The cell that has the focus, or would get it. */
  at: Place;
  /** The id of its row, by which it is followed when rows move. */
  id?: unknown;
  /** The corners of the selection. Shift moves `to`. */
  from: Place;
  to: Place;
  /** What a drag of the fill handle covers. */
  filling?: CellRange;
  editing?: { initialText?: string };
  /** Grows when the cell is to take the focus. */
  focusCount: number;
  /** Nothing is shown as selected until the user has been in the grid. */
  isUsed: boolean;
}

/** Each closed level, the filters and the page can take one render to get out of the way. */
const MAX_TRIES = 12;

const START = { row: HEADER_ROW, column: 0 };

/** The focused cell, the selected range and the open editor. */
export class Cursor extends Store<CursorState> {
  /** Whether the focus is in the table, or was when its cell went. */
  hasFocus = false;
  /** Set by Escape, after which Tab leaves the grid. */
  isLeaving = false;
  /** The column of the last cell of the body that the cursor was on. */
  lastColumn = 0;
  /** Set when a row goes from under its editor, so that the rest of the typing reaches no other. */
  isMuted = false;
  /** A row that got its real id while it was edited keeps its React key, and so its editor. */
  alias?: { id: unknown; key: unknown };
  /** The user has gone to one of the rows that are about to be replaced. */
  #isOnStaleRow = false;
  #isFocusWanted = false;
  #expected?: { isNew: boolean; tries: number };
  #lastRows: Rows | undefined;
  readonly #grid: Controller;

  constructor(grid: Controller) {
    super({ at: START, from: START, to: START, focusCount: 0, isUsed: false });
    this.#grid = grid;
  }

  get bounds(): Bounds {
    const { table, columns, firstColumn, hasFilters } = this.#grid.view;
    const frame = this.#grid.frame.current!;
    const [head, row] = ['thead', '[data-virtual-index]'].map(
      (part) => frame.querySelector<HTMLElement>(part)?.offsetHeight ?? 0,
    );
    return {
      rows: table.view.length,
      columns: columns.length,
      firstColumn,
      hasFilters,
      page: Math.max(
        1,
        Math.floor((Math.min(frame.clientHeight, innerHeight) - head!) / (row || Infinity)) - 1,
      ),
      isRtl: getComputedStyle(frame).direction === 'rtl',
    };
  }

  /** The selected data cells, if there are any. */
  get range(): CellRange | undefined {
    const { table, firstColumn } = this.#grid.view;
    const { top, bottom, left, right } = rangeOf(this.state.from, this.state.to);
    const range = {
      top,
      left: Math.max(left, firstColumn),
      right: Math.max(right, firstColumn),
      bottom: Math.min(bottom, table.view.length - 1),
    };
    return top >= 0 && top <= range.bottom ? range : undefined;
  }

  reveal({ row, column }: Place): void {
    if (row >= 0) this.#grid.body.current?.scrollToRow(row);
    const header = this.#grid.frame.current?.querySelector(`th[data-column-index="${column}"]`);
    if (header) revealCell(header);
  }

  /** Moves the cursor, and makes its cell the selection. */
  moveTo(wanted: Place, { focus = true, reveal = true } = {}): void {
    const at = within(wanted, this.bounds);
    const { table, idField } = this.#grid.view;
    this.set({
      at,
      from: at,
      to: at,
      id: rowAt(table.view, at.row)?.[idField],
      editing: undefined,
      isUsed: true,
    });
    if (at.row >= 0) this.lastColumn = at.column;
    if (focus) {
      this.#isOnStaleRow = table.isStale && at.row >= 0;
      this.focus();
    }
    if (reveal) this.reveal(at);
  }

  select(from: Place, to: Place): void {
    const { bounds } = this;
    const inBody = ({ row, column }: Place): Place =>
      within({ row: Math.max(0, row), column }, bounds);
    if (bounds.rows > 0) this.set({ from: inBody(from), to: inBody(to), isUsed: true });
  }

  selectRange({ top, left, bottom, right }: CellRange): void {
    // Rows that are being added are not drawn yet, so this is not held to the bounds.
    this.set({ from: { row: top, column: left }, to: { row: bottom, column: right } });
  }

  focus(): void {
    this.#isFocusWanted = true;
    this.set({ focusCount: this.state.focusCount + 1 });
  }

  noteFocus(hasFocus: boolean): void {
    this.hasFocus = hasFocus;
    if (!hasFocus) this.isLeaving = false;
  }

  /** For the cursor's cell, once it is drawn: whether it is to take the focus. */
  claimFocus(): boolean {
    const page = this.#grid.frame.current!.ownerDocument;
    const isWanted = this.#isFocusWanted || (this.hasFocus && page.activeElement === page.body);
    this.#isFocusWanted = false;
    return isWanted;
  }

  /** Goes to a row that the next render will have. */
  expect(id: unknown, column: number, isNew = false): void {
    this.set({
      id,
      at: { row: Math.max(0, this.state.at.row), column },
      editing: undefined,
      isUsed: true,
    });
    this.#expected = { isNew, tries: 0 };
  }

  /** After the rows or the columns have changed: stays on the same record, or else at the same place. */
  follow(): void {
    const { view, edits } = this.#grid;
    const { table, idField, columns } = view;
    const { at, id, editing, isUsed } = this.state;
    const expected = this.#expected;
    const lastRows = this.#lastRows ?? table.view;
    const range = this.range;
    this.#lastRows = table.view;
    const isThere =
      at.row < 0 || (at.row < table.view.length && rowAt(table.view, at.row)![idField] === id);
    const isIntact =
      at.column < columns.length &&
      (at.row !== -1 || view.hasFilters) &&
      (!range || holdsSameRecords(range, lastRows, table.view, idField));
    if (isThere && isIntact && !expected) return;

    const row = isThere ? at.row : table.view.indexOf({ [idField]: id });
    const isGone = !isThere && row < 0;
    // The row that is expected may be among those that are still being worked out.
    if (isGone && expected && !table.isSettled && !table.isLoading) return;
    if (isGone && expected && expected.tries++ < MAX_TRIES && uncover(view, id, expected.isNew))
      return;
    this.#expected = undefined;
    this.moveTo(
      { row: isGone ? at.row : row, column: at.column },
      { focus: false, reveal: Boolean(expected) },
    );
    this.set({ isUsed, editing: isGone ? undefined : editing });
    if (!isGone || !editing) return;
    this.isMuted = true;
    edits.set({ notice: { message: view.labels.draftLost } });
  }

  /** The rows that are drawn are up to date. */
  arrive(isNewQuery: boolean): void {
    if (isNewQuery) this.#restart();
    this.#isOnStaleRow = false;
  }

  /** Another search, sort or page starts at its top, unless a record is being edited. */
  #restart(): void {
    const { at, isUsed, editing } = this.state;
    if (this.#expected) return;
    if (editing) {
      this.follow();
      if (this.state.editing) return this.reveal(this.state.at);
    }
    this.#grid.body.current?.scrollToRow(0, { align: 'end' });
    if (!isUsed) return;
    // What the user is about to type for that row must not go into the first one.
    const row = this.#isOnStaleRow ? HEADER_ROW : Math.min(0, at.row);
    this.isMuted ||= this.#isOnStaleRow;
    this.moveTo({ row, column: at.column }, { focus: false, reveal: false });
  }

  rename(ids: ReadonlyMap<unknown, unknown>): void {
    const { id, editing } = this.state;
    if (!ids.has(id)) return;
    if (editing) this.alias = { id: ids.get(id), key: id };
    this.set({ id: ids.get(id) });
  }
}
