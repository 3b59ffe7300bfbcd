// A table that is partitioned over other servers through postgres_fdw.
import { sql } from 'kysely';
import type { Catalog, Database, Engine, Execute, Sql } from '../engine';
import { arrayLiteral, castTo, parameterOf } from './casts';
import { fieldOf } from './fields';
import { matchingBy } from './matching';
import { shardText } from './shard-text';

/**
 * postgres_fdw sends no partial aggregate and no `limit` through a partitioned table, so a query names
 * the partitions. That would skip the table's own policies and grants, so with any of those it returns none.
 */
async function readShards(execute: Execute, table: string): Promise<Sql[]> {
  const members = await execute(sql`
    select cast(relid as text) as name, isleaf as leaf,
      has_table_privilege(relid, 'select') and not relrowsecurity as open
    from pg_partition_tree(to_regclass(${table})) join pg_class on pg_class.oid = relid
    order by relid`);
  if (!members.every(({ open }) => open)) return [];
  return members.filter(({ leaf }) => leaf).map(({ name }) => sql.raw(String(name)));
}

const sentFunctions = new WeakMap<Catalog, Map<string, boolean>>();

/** Whether postgres_fdw sends a text function to the shards, as it does one that is made of built-in ones. */
export async function isSentToShards(
  db: Database,
  { from, catalog }: { from: Sql; catalog: Catalog },
  name: string,
): Promise<boolean> {
  const known = sentFunctions.get(catalog) ?? new Map<string, boolean>();
  sentFunctions.set(catalog, known);
  const text = catalog.columns.find((column) => /^(text|varchar)$/.test(column.name!));
  if (!text) return true;
  if (!known.has(name)) {
    const ref = sql.raw(`"${text.column.replaceAll('"', '""')}"`);
    const { rows } = await sql<object>`
      explain (verbose) select 1 from ${from} where ${sql.ref(name)}(${ref}) like '%probe%'`.execute(
      db,
    );
    const lines = rows.flatMap((row) => Object.values(row));
    known.set(
      name,
      lines.some((line) => /Remote SQL:.*probe/.test(line)),
    );
  }
  return known.get(name)!;
}

const BYTE_COMPARISONS = { '=': '=', '<': '~<~', '<=': '~<=~', '>': '~>~', '>=': '~>=~' };

/** The expressions that have the same results as PostgreSQL's usual ones, and that postgres_fdw sends. */
export const ON_SHARDS: Partial<Engine> = {
  readShards,
  field(ref, column, declaredType, catalog) {
    const field = fieldOf(ref, { ...column, isOnShards: true }, declaredType, catalog);
    const text = field.text && shardText(ref, column, catalog);
    return text ? { ...field, text } : field;
  },
  ...matchingBy((text) => text),
  compareText: (text, sign, operand) => sql`${text} ${sql.raw(BYTE_COMPARISONS[sign])} ${operand}`,
  isAmong({ ref }, { cast }, parameters) {
    const list = parameterOf(arrayLiteral(parameters), `${cast}[]`);
    return sql`${ref} = any(${castTo(sql`(select ${list})`, `${cast}[]`)})`;
  },
  not: (test) => sql`(${test}) is distinct from true`,
  nullIfEmpty: (text) => sql`case when ${text} <> '' then ${text} end`,
};
