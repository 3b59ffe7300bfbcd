// postgres_fdw sends a test of text to a shard only if its collation comes from a column, and it sends no cast to text.
import { sql } from 'kysely';
import type { Catalog, Sql, StoredColumn } from '../engine';
import { joinDay } from './time-fields';

/** The same text, with the collation of one of a sharded table's text columns. */
export function withColumnCollation(text: Sql, { isSharded, columns }: Catalog): Sql {
  const texts = columns.filter(
    ({ name, isInexact }) => /^(text|varchar)$/.test(name!) && !isInexact,
  );
  const lender = isSharded && (texts.find(({ isRequired }) => isRequired) ?? texts[0]);
  if (!lender) return text;
  const ref = sql.raw(`"${lender.column.replaceAll('"', '""')}"`);
  const empty = lender.isRequired
    ? sql`left(${ref}, 0)`
    : sql`case when ${ref} is null then '' else left(${ref}, 0) end`;
  return sql`(${empty} || ${text})`;
}

/** The functions that write a type as text, for the types whose text depends on no setting. */
const OUTPUTS: Readonly<Record<string, string>> = {
  int2: 'int2out',
  int4: 'int4out',
  int8: 'int8out',
  float4: 'float4out',
  float8: 'float8out',
  numeric: 'numeric_out',
  time: 'time_out',
  uuid: 'uuid_out',
  json: 'json_out',
  jsonb: 'jsonb_out',
};

/** What a search reads of a column that is not text, in a form that a shard can be sent. */
export function shardText(ref: Sql, column: StoredColumn, catalog: Catalog): Sql | undefined {
  const collated = (text: Sql): Sql => withColumnCollation(text, catalog);
  const write = (value: Sql, type: string): Sql =>
    collated(sql`textin(${sql.raw(OUTPUTS[type]!)}(${value}))`);
  const day = (value: Sql): Sql =>
    joinDay((part) => write(sql`date_part(${collated(sql.lit(part))}, ${value})`, 'float8'));
  const wall = (value: Sql): Sql =>
    sql`(${day(value)} || 'T' || ${write(sql`cast(${value} as time)`, 'time')})`;

  const name = column.isBuiltIn ? column.name! : '';
  if (name === 'date') return day(ref);
  if (name === 'timestamp') return wall(ref);
  if (name === 'timestamptz') return wall(sql`timezone(${collated(sql`'UTC'`)}, ${ref})`);
  if (!Object.hasOwn(OUTPUTS, name)) return undefined;
  return write(name === 'numeric' ? sql`trim_scale(${ref})` : ref, name);
}
