import { sql } from 'kysely';
import type { Catalog, Database, Sql, StoredColumn } from '../engine';

interface ColumnInfo {
  name: string;
  type: string;
  required: number;
  filled: number;
  computed: number;
  view: number;
  helper: number;
}

/** A quoted name as the arguments of a pragma: the table, and then its schema if it has one. */
export function pragmaArguments(table: string): Sql[] {
  const names = [...table.matchAll(/"((?:[^"]|"")*)"/g)].map(([, name]) =>
    name!.replaceAll('""', '"'),
  );
  return names.reverse().map((name) => sql`${name}`);
}

export async function readTable(db: Database, table: string): Promise<Catalog> {
  const names = pragmaArguments(table);
  const columns = sql`pragma_table_xinfo(${sql.join(names)})`;
  const isRowid = sql`pk and lower(type) = 'integer' and (select max(pk) from ${columns}) = 1`;
  const { rows } = await sql<ColumnInfo>`
    select name, type, "notnull" or ${isRowid} as required, dflt_value is not null or ${isRowid} as filled,
      hidden > 1 as computed,
      exists (select 1 from pragma_table_list(${names[0]}) where type = 'view') as view,
      exists (select 1 from pragma_function_list where name = 'rowpipe_check') as helper
    from ${columns}`.execute(db);

  const toColumn = ({ name, type, required, filled, computed }: ColumnInfo): StoredColumn => ({
    column: name,
    type,
    isRequired: Boolean(required),
    hasDefault: Boolean(filled),
    isGenerated: Boolean(computed),
  });
  return {
    kind: rows[0]?.view ? 'trigger view' : 'table',
    columns: rows.map(toColumn),
    hasHelper: Boolean(rows[0]?.helper),
  };
}

let shapeCount = 0;

/** A query has no catalog, but an empty table that is made from it has its names and affinities. */
export function readQuery(db: Database, query: Sql): Promise<Catalog> {
  const name = `"temp"."rowpipe_shape_${shapeCount++}"`;
  async function read(connection: Database): Promise<Catalog> {
    await sql`create table ${sql.raw(name)} as select * from ${query} limit 0`.execute(connection);
    const catalog = await readTable(connection, name);
    await sql`drop table ${sql.raw(name)}`.execute(connection);
    // Dates, booleans and decimals all have this affinity, so the column's own `type` has to tell.
    const columns = catalog.columns.map((one) => (one.type === 'NUM' ? { ...one, type: '' } : one));
    return { ...catalog, kind: 'trigger view', columns };
  }
  return db.isTransaction ? read(db) : db.connection().execute(read);
}
