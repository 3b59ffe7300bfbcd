import { Kysely, PostgresDialect } from 'kysely';
import type { Pool } from 'pg';
import { httpHandler, type HttpHandler } from 'sourcetabular';
import { clusterStatements, sqlSaver, sqlSource, type ClusterStatements } from 'sqltabular';
import { columns } from './columns';

/** `pool` connects to the coordinator, where `orders` is a table like any other. */
export async function openServer(
  pool: Pool,
): Promise<{ handler: HttpHandler; indexes: ClusterStatements }> {
  const db = new Kysely({ dialect: new PostgresDialect({ pool }) });
  const table = { db, table: 'orders', columns, versionField: 'version', foldFunction: 'fold' };
  return {
    handler: httpHandler({
      source: sqlSource(table),
      save: sqlSaver(table),
      columns,
      timeout: 30_000,
    }),
    indexes: await clusterStatements(table),
  };
}
