import { Worker } from 'node:worker_threads';
import { Kysely } from 'kysely';
import { httpHandler, type HttpHandler } from 'sourcetabular';
import { sqliteWorkerDialect, sqlSaver, sqlSource } from 'sqltabular';
import { columns } from './columns';
import { createDatabase } from './database';

/** Returns the route that answers queries and saves changes. `script` is `worker.ts`, compiled. */
export function openServer(file: string, size: number, script: string): HttpHandler {
  createDatabase(file, size);
  const createWorker = (): Worker => new Worker(script, { workerData: file });
  const db = new Kysely({ dialect: sqliteWorkerDialect({ createWorker }) });

  const table = { db, table: 'cities', columns, versionField: 'version' };
  const source = sqlSource({ ...table, sortFunction: 'sort_key' });
  return httpHandler({ source, save: sqlSaver(table), columns });
}
