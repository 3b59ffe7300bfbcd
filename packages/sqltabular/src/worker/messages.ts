/** Sets the first number of the shared memory to end the running statement. */
export const ABORTED = 1;

export interface StatementMessage {
  sql: string;
  parameters: readonly unknown[];
  /** Shared with the main thread, as a busy worker reads no messages. */
  flag: Int32Array;
}

export type ResultMessage =
  | { rows: unknown[]; changes?: number; lastInsertRowid?: number | bigint }
  | { error: { message: string; code?: string } };
