import type { ComponentType, RefObject } from 'react';
import { flushSync } from 'react-dom';
import type { UseTableResult } from 'reactabular-hooks';
import type { BodyHandle } from 'reactabular-virtual';
import type { PreparedColumn } from './columns/prepare-columns';
import { FocusKeeper } from './input/focus-keeper';
import { isRtl } from './input/viewport';
import type { Labels } from './labels';
import { FrameWatcher } from './layout/frame-watcher';
import { scrollToShow, type Geometry } from './layout/geometry';
import type { GridOptions } from './props';
import type { Row } from './row';
import { SheetRunner, type SheetHost } from './sheet-runner';
import type { Command } from './sheet/commands';
import type { SheetContext } from './sheet/context';
import type { Place } from './sheet/selection/moves';
import { rowIndexOf } from './sheet/selection/ranges';
import type { Outcome } from './sheet/state';
import { Store } from './store';

/** What cells are drawn from. It stays the same through edits, and moves of the cursor. */
export interface Settings extends Pick<
  GridOptions<Row>,
  'locale' | 'timeZone' | 'rowMeta' | 'cellMeta' | 'renderDetail'
> {
  columns: PreparedColumn[];
  columnIds: readonly string[];
  idField: string;
  labels: Labels;
  isEditable: boolean;
}

/** The grid as it was last drawn, for handlers. */
export interface View extends Settings, Omit<SheetContext, keyof Settings> {
  table: UseTableResult<Row>;
  allColumns: PreparedColumn[];
  /** The user can edit, insert or remove. */
  isChangeable: boolean;
  isLoading: boolean;
  /** The rows are here, and are still being searched, sorted or summed. */
  isWorking: boolean;
  isPaged: boolean;
}

export interface Point {
  x: number;
  y: number;
}

export interface ColumnPopupProps {
  view: View;
  column: PreparedColumn;
  /** Where a context menu was asked for. */
  point?: Point;
}

export interface Panels {
  menu?: Point;
  /** A column's menu or filter. The component is loaded on demand. */
  columnPopup?: { Component: ComponentType<ColumnPopupProps>; columnId: string; point?: Point };
  /** A new object each time that the find panel is asked for, which gives it the focus. */
  finding?: object;
  isArranging?: boolean;
  /** The ids of the rows whose details show. */
  details: ReadonlySet<unknown>;
}

export interface RunningExport {
  /** How many rows have been written, of how many. */
  count: number;
  total: number | undefined;
  cancel(): void;
}

/** Connects the sheet to the page. It is one object for the life of the grid. */
export class Controller implements SheetHost {
  view!: View;
  readonly sheet: SheetRunner;
  readonly focus = new FocusKeeper();
  readonly panels = new Store<Panels>({ details: new Set() });
  readonly exports = new Store<{ running?: RunningExport }>({});
  /** The grid is drawn again when this changes. */
  readonly redraws = new Store({ count: 0 });
  readonly frameWatcher = new FrameWatcher();
  readonly frame: RefObject<HTMLDivElement | null> = { current: null };
  readonly body: RefObject<BodyHandle | null> = { current: null };
  #geometry: Geometry | undefined;

  constructor(rows: readonly Row[]) {
    this.sheet = new SheetRunner(this, rows);
  }

  readonly run = (command: Command): Outcome => this.sheet.run(command);

  connect(view: View): void {
    this.view = view;
  }

  setGeometry(geometry: Geometry): void {
    this.#geometry = geometry;
  }

  /** Closes a menu or a filter, and gives the focus back to the cursor. */
  closePopups(): void {
    this.panels.set({ menu: undefined, columnPopup: undefined });
    this.focus.request();
  }

  getContext(): View {
    return this.view;
  }

  /**
   * React 19 renders the owner's waiting updates along with this one. Otherwise the array for
   * `onRowsChange` would be made from older rows, and replace them.
   */
  catchUp(): void {
    if (this.view.props.rows)
      flushSync(() => this.redraws.set({ count: this.redraws.state.count + 1 }));
  }

  /** For a gesture that reaches to the last row, which must not stop at the last that is known so far. */
  findAllRows(): void {
    if (this.view.isWorking) flushSync(() => this.view.table.settleNow());
  }

  present({ sheet, reveal, focus }: Outcome): void {
    if (focus) this.focus.request();
    if (reveal === 'top') this.body.current?.scrollToRow(0, { align: 'end' });
    else if (reveal) this.reveal(reveal);
    // A cell cannot take the focus until it is drawn.
    else if (this.focus.isWanted && sheet.selection.cursor.isAway) this.revealCursor();
  }

  reveal({ row, column }: Place): void {
    if (row >= 0) this.body.current?.scrollToRow(row);
    const frame = this.frame.current;
    const { room } = this.frameWatcher.state;
    if (!frame || !this.#geometry || room === 0) return;
    const scroll = Math.abs(frame.scrollLeft);
    const wanted = scrollToShow(this.#geometry, column, { scroll, room });
    if (Math.abs(wanted - scroll) >= 1)
      frame.scrollTo({ left: isRtl(frame) ? -wanted : wanted, behavior: 'instant' });
  }

  revealCursor(): void {
    const { cursor } = this.sheet.state.selection;
    this.reveal({ ...cursor, row: rowIndexOf(cursor, this.view) });
  }
}
