import {
  emptyHistory,
  startSaving,
  type Change,
  type EditHistory,
  type Saving,
  type Step,
} from 'edittabular';
import type { TableState } from 'storetabular';
import type { CellProblem } from '../props';
import { NO_ROWS, type Row, type Rows } from '../row';
import type { Query } from './query';
import { HEADER_ROW, type Place } from './selection/moves';
import type { RowSpan } from './selection/row-span';

/** A cell by its ids, with the place where it was last seen. */
export interface Position extends Place {
  rowId: unknown;
  columnId: string;
  /** Its row has moved far away. `row` is then the gap that it left, from which the arrow keys go on. */
  isAway?: boolean;
}

/** Selected cells. They stay the same records and columns, wherever those move. */
export interface Range {
  rows: RowSpan;
  columnIds: readonly string[];
}

export interface Selection {
  /** The cell that has the focus, or would get it. */
  cursor: Position;
  /** The last one is active. There are none while the cursor is above the rows. */
  ranges: readonly Range[];
  /** The corners of the active range. Shift moves `head`. */
  anchor: Position;
  head: Position;
  /** The column in which a run of Tabs began. Enter returns to it. */
  tabStart?: string;
  /** The cursor's row is still to be brought into view. */
  target?: {
    isNew: boolean;
    /** What was last asked of the table to that end. */
    lastRequest?: string;
  };
  /** The user has gone to one of the rows that a new query is about to replace. */
  isOnStaleRow?: boolean;
}

export interface Editor {
  /** What the user has typed so far, for an editor that has to be mounted again. */
  initialText?: string;
  /** F2 puts the caret after the text. Otherwise the text is selected. */
  isAppending?: boolean;
  /** The edit began with typing, so an arrow key commits it. */
  arrowsCommit: boolean;
  /** The value is for every selected cell. */
  fillsSelection?: boolean;
  /** The row as it was when the edit began. */
  row: Row | undefined;
}

/** The cells that a drag of the fill handle adds to the selection. */
export interface Filling extends Range {
  direction: 'up' | 'down' | 'start' | 'end';
}

/** What the user is told went wrong. */
export interface Notice {
  message: string;
  lines?: string[];
}

/** What a server or a refused edit has said of cells, by id and property. */
export type Problems = ReadonlyMap<
  unknown,
  ReadonlyMap<string, CellProblem & { isRefusal?: boolean }>
>;

/**
 * The key of a row that the user has added: `final` if it can stay, `provisional` if the grid has
 * made it up, and `awaited` if the row is not saved until the user has typed one.
 */
export type KeyStatus = 'final' | 'provisional' | 'awaited';

/** The changes of one kind from one step. Each kind has its own callback, and so can fail alone. */
export interface SaveJob {
  /** The batch's key in `Saving`. */
  changes: readonly Change<Row>[];
  step: Step<Row>;
  /** The drafts that the step has replaced. They come back if it is refused. */
  drafts: readonly Change<Row>[];
  /** An earlier part of the step has been accepted. */
  isPartlySaved?: boolean;
}

export interface Saves {
  saving: Saving<Row>;
  /** The confirmed rows with the pending changes. */
  rows: readonly Row[];
  /** The changes that make the rows whose keys are awaited. */
  drafts: readonly Change<Row>[];
  /** `rows` with the drafts. */
  shown: readonly Row[];
  /** The rows that a source returned last. */
  loaded: readonly Row[];
  /** While the table loads in windows, what they are windows of. */
  list?: { source: unknown; query: string };
  statusOf(id: unknown, property: string): 'pending' | 'changed' | undefined;
  /** They are sent one at a time, so that the server sees them in order. */
  queue: readonly SaveJob[];
  /** The first job's request, once it has been sent. */
  request?: SaveRequest;
  /** Rows that have left the confirmed ones while edits to them were waiting. */
  departed: ReadonlyMap<unknown, Row>;
  /** Whether the last save to end was accepted. */
  isSaved?: boolean;
}

export interface SaveRequest {
  kind: Change<Row>['type'];
  /** With none, there is nothing left to send. */
  rows: Row[];
  changes: readonly Change<Row>[];
}

/** All that a grid knows beyond its table. It never changes. */
export interface Sheet {
  /** The rows and the query that the places in `selection` refer to. */
  rows: Rows;
  query: Query | undefined;
  selection: Selection;
  editor?: Editor;
  filling?: Filling;
  /** A row went from under the user's typing, the rest of which must reach no other. */
  isMuted?: boolean;
  /** A row that got its real id while it was edited is still drawn under the old one, to keep its editor. */
  alias?: { id: unknown; key: unknown };

  history: EditHistory<Row>;
  /** Stand-ins that keep edited rows in their places, and the query for which they do. */
  held: { rows: ReadonlyMap<unknown, Row>; query?: Query };
  /** The rows whose keys the user may still change. */
  added: ReadonlyMap<unknown, KeyStatus>;
  /** For provisional ids. None is used twice, since saves may still name it. */
  newIds: { prefix: string; count: number };
  /** Used only with the save callbacks or a source. */
  saves: Saves;

  problems: Problems;
  notice?: Notice;
  /** A save fails at any time, so its notice outlasts the next edit. */
  failure?: Notice;
  /** What the last undo or redo did. */
  announcement?: string;
}

/** A command's result: the next state, and what has to happen outside it. */
export interface Outcome {
  sheet: Sheet;
  /** What the user has changed. */
  step?: Pick<Step<Row>, 'kind' | 'changes'>;
  /** All the rows, for `onRowsChange`. */
  rows?: readonly Row[];
  /** To send now. `saveAccepted` or `saveRejected` has to follow. */
  save?: SaveRequest;
  tableState?: Partial<TableState>;
  /** The ids of closed rows to open. */
  expand?: readonly unknown[] | 'all';
  /** To scroll into view. */
  reveal?: Place | 'top';
  /** The cursor's cell is to take the focus. */
  focus?: boolean;
  /** What a copy puts on the clipboard, by format. */
  clipboard?: Record<string, string>;
  /** The answer to a find or a replace. */
  message?: string;
}

const START: Position = { row: HEADER_ROW, column: 0, rowId: undefined, columnId: '' };

export const NOTHING_HELD: Sheet['held'] = { rows: /* @__PURE__ */ new Map() };

/** `idPrefix` sets this sheet's provisional ids apart from those that others have saved. */
export const createSheet = (rows: readonly Row[], idPrefix: string): Sheet => ({
  rows: NO_ROWS,
  query: undefined,
  selection: { cursor: START, anchor: START, head: START, ranges: [] },
  history: emptyHistory,
  held: NOTHING_HELD,
  added: new Map(),
  newIds: { prefix: idPrefix, count: 0 },
  saves: {
    saving: startSaving(rows),
    rows,
    drafts: [],
    shown: rows,
    loaded: rows,
    statusOf: () => undefined,
    queue: [],
    departed: new Map(),
  },
  problems: new Map(),
});
