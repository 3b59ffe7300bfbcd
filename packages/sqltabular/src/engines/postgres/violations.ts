import { getField } from '@rowpipe/common';
import { sql } from 'kysely';
import { atomically } from '../../atomically';
import type { Database, Violation, WrittenCell } from '../engine';

/** By SQLSTATE. */
const VIOLATIONS: Readonly<Record<string, Violation>> = {
  '23505': 'unique',
  '23503': 'reference',
  '23001': 'reference',
  '23502': 'required',
  '22001': 'length',
  '54000': 'length',
  '22003': 'range',
  '22008': 'range',
  '22015': 'range',
  // A value for a generated column, a view's check option, and `raise` in a trigger.
  '428C9': 'rule',
  '44000': 'rule',
  P0001: 'rule',
};

/** The class of errors in data, and the syntax errors that the parsers of some types raise. */
export function isDataError(error: unknown): boolean {
  const code = String(getField(error, 'code'));
  return (
    /^22\w{3}$/.test(code) || (code === '42601' && getField(error, 'routine') !== 'scanner_yyerror')
  );
}

export function violationOf(error: unknown): Violation | undefined {
  const code = String(getField(error, 'code'));
  if (Object.hasOwn(VIOLATIONS, code)) return VIOLATIONS[code];
  if (isDataError(error)) return 'type';
  const isPolicy = code === '42501' && getField(error, 'routine') === 'ExecWithCheckOptions';
  // A trigger may raise a code of its own. Class 40 asks for another attempt.
  const isRaised = getField(error, 'routine') === 'exec_stmt_raise' && !code.startsWith('40');
  return isPolicy || isRaised || /^23\w{3}$/.test(code) ? 'rule' : undefined;
}

/** `pg` and postgres.js name an error's details differently. */
const detailOf = (error: unknown, name: string): unknown =>
  getField(error, name) ?? getField(error, `${name}_name`);

/** The columns of a constraint or a unique index, also those inside its expressions. */
async function columnsOfConstraint(
  db: Database,
  schema: unknown,
  table: unknown,
  name: unknown,
): Promise<string[]> {
  const { rows } = await sql<{ name: string }>`
    with owner as (select to_regclass(format('%I.%I', cast(${schema} as text), cast(${table} as text))) as oid),
      keys as (select pg_index.* from pg_index join pg_class on oid = indexrelid
        where indrelid = (select oid from owner) and relname = cast(${name} as text))
    select cast(attname as text) as name from pg_attribute where attrelid = (select oid from owner) and attnum in (
      select unnest(conkey) from pg_constraint where conrelid = attrelid and conname = cast(${name} as text)
      union select unnest(indkey) from keys
      union select refobjsubid from pg_depend, keys where objid = indexrelid and refobjid = attrelid)`.execute(
    db,
  );
  return rows.map((row) => row.name);
}

/** An error about a value names no column, so each value is read as its column's type again. */
async function columnsThatRefuse(db: Database, cells: readonly WrittenCell[]): Promise<string[]> {
  const names: string[] = [];
  for (const { column, parameter } of cells) {
    const json = JSON.stringify({ value: parameter });
    const probe = sql`select value is null from json_to_record(cast(cast(${json} as text) as json)) as cell(value ${sql.raw(column.declared!)})`;
    await atomically(db, (transaction) => probe.execute(transaction)).catch(() =>
      names.push(column.column),
    );
  }
  return names;
}

export async function columnsOf(
  error: unknown,
  db: Database,
  _table: string,
  cells: readonly WrittenCell[],
): Promise<string[]> {
  const column = detailOf(error, 'column');
  if (column) return [String(column)];
  const schema = detailOf(error, 'schema');
  const table = detailOf(error, 'table');
  const constraint = detailOf(error, 'constraint');
  return table && constraint
    ? columnsOfConstraint(db, schema, table, constraint)
    : columnsThatRefuse(db, cells);
}
