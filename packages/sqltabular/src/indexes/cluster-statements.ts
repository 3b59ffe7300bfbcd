import type { Fields } from '@rowpipe/common';
import { sql } from 'kysely';
import type { Database, Sql } from '../engines/engine';
import { isSentToShards } from '../engines/postgres/shards';
import type { SqlSourceOptions } from '../sql-source';
import { openTable } from '../table';
import { checkTableOptions } from '../table-options';
import { builtInFold } from './fold-function';
import { hasFunction } from './index-statements';
import { createIndex, indexesOf } from './indexes';

export interface ClusterStatements {
  /** To run on each shard, by the name of its foreign server. */
  shards: Record<string, string[]>;
  /** To run on the coordinator, after those. */
  coordinator: string[];
}

/** Each foreign partition's server, and the quoted name that it has there. */
async function readRemoteTables(
  db: Database,
  table: string,
): Promise<{ server: string; name: string }[]> {
  const option = (name: string, fallback: Sql): Sql =>
    sql`coalesce((select option_value from pg_options_to_table(ftoptions) where option_name = ${name}), ${fallback})`;
  const { rows } = await sql<{ server: string; schema: string; relation: string }>`
    select cast(srvname as text) as server,
      ${option('schema_name', sql`nspname`)} as schema, ${option('table_name', sql`relname`)} as relation
    from pg_partition_tree(to_regclass(${table}))
      join pg_foreign_table on ftrelid = relid
      join pg_foreign_server on pg_foreign_server.oid = ftserver
      join pg_class on pg_class.oid = relid
      join pg_namespace on pg_namespace.oid = relnamespace
    order by relid`.execute(db);
  const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;
  return rows.map(({ server, schema, relation }) => ({
    server,
    name: `${quoted(schema)}.${quoted(relation)}`,
  }));
}

/** A shard cannot be asked what it has, so the statement checks for itself. */
function createFoldFunction(db: Database, name: string): string {
  const quoted = sql`${sql.ref(name)}`.compile(db).sql;
  const create = sql`create function ${sql.raw(quoted)}(text) returns text language sql immutable parallel safe return ${builtInFold()}`;
  return sql`do $fold$ begin if to_regprocedure(${sql.lit(`${quoted}(text)`)}) is null then ${create}; end if; end $fold$`.compile(
    db,
  ).sql;
}

/**
 * `indexStatements` for a table that is partitioned over other servers through postgres_fdw. `db` is
 * the coordinator. It reads the table's types and changes nothing.
 *
 * @example const { shards, coordinator } = await clusterStatements({ db, table: 'orders', columns, foldFunction: 'fold' });
 */
export async function clusterStatements<Row = Fields>(
  options: SqlSourceOptions<Row>,
): Promise<ClusterStatements> {
  const caller = 'clusterStatements';
  const columns = checkTableOptions(caller, options);
  const { db, foldFunction: fold } = options;
  const table = await openTable({ ...options, caller, columns, isFresh: true });
  if (!table.catalog.isSharded)
    throw new Error(
      `${caller}: ${table.name} has no partitions on other servers. Use indexStatements.`,
    );
  if (options.collation ?? options.sortFunction)
    throw new Error(
      `${caller}: A shard cannot be asked to sort by a collation or a sortFunction. Declare the collation on the column instead.`,
    );
  if (fold && (await hasFunction(db, fold)) && !(await isSentToShards(db, table, fold)))
    throw new Error(
      `${caller}: postgres_fdw cannot send the function ${fold} to the shards. Pass a new name as foldFunction, and the statements create one that it can.`,
    );

  // A test of a list is never sent, so no index would serve it.
  const indexes = indexesOf(table, columns, options).filter(
    ({ field, purpose }) => purpose !== 'search' || !field.items,
  );
  const functions = fold ? [createFoldFunction(db, fold)] : [];
  const shards: ClusterStatements['shards'] = {};
  for (const { server, name } of await readRemoteTables(db, table.name)) {
    shards[server] ??= [
      ...(indexes.some(({ isTrigram }) => isTrigram)
        ? ['create extension if not exists pg_trgm']
        : []),
      ...functions,
    ];
    const created = indexes.flatMap((index) => createIndex(index, name, table, db));
    shards[server].push(...new Set(created), `analyze ${name}`);
  }
  return { shards, coordinator: functions };
}
