import type { Change, Column } from '@rowpipe/common';

export interface SavingOptions<Row> {
  /** The cells to watch for the server's changes. A `serverOwned` one always shows the server's value. */
  columns?: readonly Column<Row>[];
  /** @default 'id' */
  idField?: string;
}

/** Changes that were sent together. */
export interface Batch<Row> {
  key: unknown;
  changes: readonly Change<Row>[];
  /** Batches that were in flight when this was sent. The server's answer to it may not have them. */
  overtaken: readonly Pick<Batch<Row>, 'key' | 'changes'>[];
  /** Set once it is accepted, while it waits for an earlier batch: the rows of the answer. */
  saved?: readonly Row[];
}

/** Rows, and the edits to them that a server has yet to answer. */
export interface Saving<Row> {
  /** The rows as the server is known to have them. */
  readonly confirmed: readonly Row[];
  /** The oldest first. */
  readonly pending: readonly Batch<Row>[];
  /** Requests for rows that are in flight, each with the changes confirmed since it left. */
  readonly loads: readonly { key: unknown; missed: readonly Change<Row>[] }[];
  /** By id, the properties to which the server gave a value that the user did not. */
  readonly changed: ReadonlyMap<unknown, ReadonlySet<string>>;
}

/** Each `key` is any value of yours that names one request. */
export type SavingEvent<Row> =
  | { type: 'submit'; key: unknown; changes: readonly Change<Row>[] }
  | {
      type: 'accept';
      key: unknown;
      /** The saved rows as the server has them now. */
      rows?: readonly Row[];
      /** The rows that the server was sent. A field that it returns as it was sent then replaces no newer value. */
      sent?: readonly Row[];
      /** The real ids of new rows. */
      ids?: readonly (readonly [from: unknown, to: unknown])[];
    }
  /** A save or a load has failed. */
  | { type: 'reject'; key: unknown }
  /** A request for all the rows has left. */
  | { type: 'load'; key: unknown }
  /** All the rows. With no `key`, they are taken to be up to date. */
  | {
      type: 'receive';
      key?: unknown;
      rows: readonly Row[];
      /** The rows may show the pending changes, as a copy of `shownRows` does. */
      hasPending?: boolean;
    }
  /** Removes the marks of the server's changes. */
  | { type: 'dismiss' };

/**
 * The state for rows with nothing in flight.
 *
 * @example const [saving, dispatch] = useReducer(savingReducer({ columns }), rows, startSaving);
 */
export const startSaving = <Row>(rows: readonly Row[]): Saving<Row> => ({
  confirmed: rows,
  pending: [],
  loads: [],
  changed: new Map(),
});
