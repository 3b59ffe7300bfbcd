import { assertCount, assertFunction } from '@rowpipe/common';
import {
  CompiledQuery,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type DatabaseConnection,
  type Dialect,
  type Driver,
} from 'kysely';
import { WorkerConnection, type ThreadWorker } from './worker-connection';

export interface SqliteWorkerOptions {
  /** Starts a worker thread whose script calls `serveSqlite`. */
  createWorker(): ThreadWorker;
  /** How many statements can run at once. Workers are started as they are needed. @default 4 */
  maxWorkers?: number;
}

async function run(connection: DatabaseConnection, sql: string): Promise<void> {
  await connection.executeQuery(CompiledQuery.raw(sql));
}

const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

function createDriver({ createWorker, maxWorkers = 4 }: SqliteWorkerOptions): Driver {
  const all = new Set<WorkerConnection>();
  const idle: WorkerConnection[] = [];
  const waiting: (() => void)[] = [];

  async function acquireConnection(): Promise<WorkerConnection> {
    for (;;) {
      const connection = idle.pop();
      if (connection && !connection.failure) return connection;
      if (connection) all.delete(connection);
      else if (all.size < maxWorkers) break;
      else await new Promise<void>((resolve) => waiting.push(resolve));
    }
    const connection = new WorkerConnection(createWorker());
    all.add(connection);
    return connection;
  }

  return {
    init: async () => {},
    acquireConnection,
    async releaseConnection(connection) {
      idle.push(connection as WorkerConnection);
      waiting.shift()?.();
    },
    // A transaction that began by reading could not wait for another writer, and would fail at once.
    beginTransaction: (connection) => run(connection, 'begin immediate'),
    commitTransaction: (connection) => run(connection, 'commit'),
    // SQLite may have rolled back by itself.
    rollbackTransaction: (connection) =>
      run(connection, 'rollback').catch((error: Error) => {
        if (!error.message.includes('no transaction is active')) throw error;
      }),
    savepoint: (connection, name) => run(connection, `savepoint ${quoted(name)}`),
    rollbackToSavepoint: (connection, name) => run(connection, `rollback to ${quoted(name)}`),
    releaseSavepoint: (connection, name) => run(connection, `release ${quoted(name)}`),
    async destroy() {
      await Promise.all([...all].map((connection) => connection.close()));
    },
  };
}

/**
 * A Kysely dialect that runs SQLite in worker threads, so that a long search blocks no other request.
 *
 * @example new Kysely({ dialect: sqliteWorkerDialect({ createWorker: () => new Worker('./database.js') }) })
 */
export function sqliteWorkerDialect(options: SqliteWorkerOptions): Dialect {
  assertFunction('sqliteWorkerDialect', 'createWorker', options?.createWorker);
  assertCount('sqliteWorkerDialect', 'maxWorkers', options.maxWorkers ?? 1, 1);
  return {
    createDriver: () => createDriver(options),
    // Kysely 0.29 would otherwise send one statement at a time.
    createAdapter: () =>
      Object.defineProperty(new SqliteAdapter(), 'supportsMultipleConnections', { value: true }),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
}
