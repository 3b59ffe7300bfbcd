import { sql } from 'kysely';
import type { Catalog, Database, Sql } from '../engine';
import { readJson } from '../values';

/** A row of `pg_type` for the type under any number of domains. */
const baseTypeOf = (oid: Sql): Sql => sql`lateral (
  with recursive chain as (
    select * from pg_type where oid = ${oid}
    union all select pg_type.* from chain join pg_type on pg_type.oid = chain.typbasetype
  ) select * from chain where typtype <> 'd' limit 1)`;

/** The fields of a `StoredType`. `varchar` and `cidr` borrow the order of a type that they convert to. */
function describe(alias: 'base' | 'item'): Sql {
  const type = sql.raw(alias);
  return sql`
    'type', format_type(${type}.oid, null), 'name', ${type}.typname,
    'cast', format_type(${type}.oid, -1), 'isComposite', ${type}.typtype = 'c',
    'isBuiltIn', ${type}.typnamespace = cast('pg_catalog' as regnamespace),
    'isOrdered', ${type}.typtype in ('e', 'r', 'm', 'c') or ${type}.typname in ('varchar', 'cidr') or exists (
      select from pg_opclass where opcintype = ${type}.oid and opcdefault
        and opcmethod = (select oid from pg_am where amname = 'btree')),
    'labels', (select json_agg(enumlabel order by enumsortorder) from pg_enum where enumtypid = ${type}.oid)`;
}

const HAS_HELPER = sql`to_regprocedure('rowpipe_join(anyarray)') is not null`;

/** Changes with each migration of a table's columns or of an enum, since a changed row gets a new `xmin`. */
const versionOf = (table: string | null): Sql => sql`(
  select concat(count(*), ' ', sum(cast(cast(xmin as text) as bigint)), ' ', ${HAS_HELPER}) from (
    select xmin from pg_attribute where attrelid = to_regclass(${table})
    union all select xmin from pg_enum) as entries)`;

export async function readVersion(db: Database, table: string | null): Promise<string> {
  return (await sql<{ version: string }>`select ${versionOf(table)} as version`.execute(db))
    .rows[0]!.version;
}

/** `attributes` has the columns of `pg_attribute` that are used here. The answer is text, which no plugin rewrites. */
async function readCatalog(
  db: Database,
  attributes: Sql,
  kind: Sql,
  table: string | null,
): Promise<Catalog> {
  const { rows } = await sql<{ catalog: string }>`
    select cast(json_build_object(
      'kind', ${kind}, 'version', ${versionOf(table)},
      'hasHelper', ${HAS_HELPER},
      'isSharded', exists (
        select from pg_partition_tree(to_regclass(${table})) join pg_foreign_table on ftrelid = relid
        where level > 0),
      'columns', coalesce(json_agg(json_build_object(
        'column', attname, 'declared', format_type(atttypid, atttypmod), 'isRequired', attnotnull,
        'hasDefault', atthasdef or attidentity <> '',
        'isGenerated', attgenerated <> '' or attidentity = 'a',
        'isInexact', (select not collisdeterministic from pg_collation where oid = attcollation),
        'item', case when item.oid is not null then json_build_object(${describe('item')}) end,
        ${describe('base')}) order by attnum), '[]')) as text) as catalog
    from (${attributes}) as attribute
      cross join ${baseTypeOf(sql`atttypid`)} as base
      left join ${baseTypeOf(sql`case when base.typcategory = 'A' then base.typelem end`)} as item on true`.execute(
    db,
  );
  return readJson(rows[0]!.catalog) as Catalog;
}

export function readTable(db: Database, table: string): Promise<Catalog> {
  const oid = sql`to_regclass(${table})`;
  const attributes = sql`select * from pg_attribute where attrelid = ${oid} and attnum > 0 and not attisdropped`;
  const kind = sql`(select case when relkind <> 'v' then 'table'
    when pg_relation_is_updatable(oid, false) > 0 then 'view' else 'trigger view' end
    from pg_class where oid = ${oid})`;
  return readCatalog(db, attributes, kind, table);
}

/** An outer join with none of the query's rows is one row of nulls, which has its names and types. */
export async function readQuery(db: Database, query: Sql): Promise<Catalog> {
  const blank = sql`(select shape.* from (select 1) as one left join (select * from ${query} as given limit 0) as shape on true) as blank`;
  const { rows } = await sql<{
    name: string;
  }>`select json_object_keys(row_to_json(blank)) as name from ${blank}`.execute(db);
  const types = rows.map(({ name }, index) => {
    const column = sql.raw(`blank."${name.replaceAll('"', '""')}"`);
    return sql`(${sql.lit(index)}, cast(${name} as text), cast(pg_typeof(${column}) as oid))`;
  });
  const attributes = sql`
    select list.*, -1 as atttypmod, false as attnotnull, false as atthasdef, '' as attidentity,
      '' as attgenerated, cast(0 as oid) as attcollation
    from ${blank}, lateral (values ${sql.join(types)}) as list(attnum, attname, atttypid)`;
  return readCatalog(db, attributes, sql`'trigger view'`, null);
}
