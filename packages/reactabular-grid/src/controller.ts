import type { RefObject } from 'react';
import type { UseTableResult } from 'reactabular-hooks';
import type { BodyHandle } from 'reactabular-virtual';
import type { PreparedColumn } from './columns/prepare-columns';
import { Cursor } from './cursor/cursor';
import { Edits } from './data/edits';
import type { GridLabels } from './labels';
import type { GridOptions } from './props';
import type { Row } from './row';
import { Store } from './store';

/** What cells are drawn from. It stays the same through edits, and moves of the cursor. */
export interface Settings extends Pick<
  GridOptions<Row>,
  'locale' | 'timeZone' | 'rowMeta' | 'cellMeta' | 'renderDetail'
> {
  columns: PreparedColumn[];
  idField: string;
  labels: GridLabels;
  isEditable: boolean;
}

/** The grid as it was last drawn, for handlers. */
export interface View extends Settings {
  props: GridOptions<Row>;
  table: UseTableResult<Row>;
  /** The first column that holds data. Those before it are the grid's own. */
  firstColumn: number;
  hasFilters: boolean;
  canInsert: boolean;
  canRemove: boolean;
  /** The user can edit, insert or remove. */
  isChangeable: boolean;
  isLoading: boolean;
  /** The rows are here, and are still being searched, sorted or summed. */
  isWorking: boolean;
  isPaged: boolean;
  /** How many rows the pages before this one have. */
  rowsBefore: number;
  parentField: string;
}

export interface Panels {
  menu?: { x: number; y: number };
  /** A new object each time that the find panel is asked for, which gives it the focus. */
  finding?: object;
  isArranging?: boolean;
  /** The ids of the rows whose details show. */
  details: ReadonlySet<unknown>;
}

/** All that a command needs. It is one object for the life of the grid. */
export class Controller {
  view!: View;
  readonly cursor = new Cursor(this);
  readonly edits: Edits;
  readonly panels = new Store<Panels>({ details: new Set() });
  readonly frame: RefObject<HTMLDivElement | null> = { current: null };
  readonly body: RefObject<BodyHandle | null> = { current: null };

  constructor(rows: readonly Row[]) {
    this.edits = new Edits(this, rows);
  }

  connect(view: View): void {
    this.view = view;
  }

  /** For a gesture that reaches to the last row, which must not stop at the last that is known so far. */
  findAllRows(): void {
    const { view } = this;
    if (!view.isWorking) return;
    const rows = view.table.settleNow().view;
    this.view = { ...view, table: Object.create(view.table, { view: { value: rows } }) };
  }
}
