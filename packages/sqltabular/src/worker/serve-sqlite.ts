import { optionError } from '@rowpipe/common';
import { ABORTED, type ResultMessage, type StatementMessage } from './messages';

/** The part of better-sqlite3's `Database` that is used. */
interface SqliteDatabase {
  memory: boolean;
  function(name: string, run: () => number): unknown;
  prepare(sql: string): {
    reader: boolean;
    all(parameters: readonly unknown[]): unknown[];
    run(parameters: readonly unknown[]): { changes: number; lastInsertRowid: number | bigint };
  };
}

export interface ServeSqliteOptions {
  /** A better-sqlite3 database in a file. */
  database: SqliteDatabase;
  /** `parentPort` of `node:worker_threads`. */
  port: {
    on(event: string, listener: (message: unknown) => void): unknown;
    postMessage(message: unknown): void;
  } | null;
}

/**
 * The worker's half of `sqliteWorkerDialect`.
 *
 * @example serveSqlite({ database: new Sqlite('cities.db'), port: parentPort });
 */
export function serveSqlite(options: ServeSqliteOptions): void {
  const { database, port } = options ?? {};
  if (typeof database?.prepare !== 'function')
    throw optionError('serveSqlite', 'database', 'a better-sqlite3 database', database);
  if (database.memory)
    throw new Error(
      'serveSqlite: The database must be a file, because each worker opens it for itself.',
    );
  if (!port) throw optionError('serveSqlite', 'port', "a worker thread's parentPort", port);

  let running: StatementMessage | undefined;
  // better-sqlite3 cannot be interrupted, but a function that throws ends its statement.
  database.function('rowpipe_check', () => {
    if (Atomics.load(running!.flag, 0) === ABORTED) throw new Error('The statement was aborted.');
    return 1;
  });

  function run({ sql, parameters }: StatementMessage): ResultMessage {
    try {
      const statement = database.prepare(sql);
      return statement.reader
        ? { rows: statement.all(parameters) }
        : { rows: [], ...statement.run(parameters) };
    } catch (error) {
      const { message, code } = error as Error & { code?: string };
      return { error: { message, code } };
    }
  }
  port.on('message', (message) => {
    running = message as StatementMessage;
    port.postMessage(run(running));
  });
}
