import { isEditable, quote, validateValue, type Column, type Fields } from '@rowpipe/common';
import { sql } from 'kysely';
import type { Sql } from '../engines/engine';
import type { Table } from '../table';
import { changeError } from './errors';

/** A value as a parameter, if its column's type can hold it. */
export function storedValue(table: Table, id: unknown, property: string, value: unknown): Sql {
  const field = table.field(property);
  const refuse = (cause: string): Error =>
    changeError(`${quote(property)} ${cause}.`, id, property);
  if (value == null && field.column.required) throw refuse('needs a value');
  if (value == null) return sql`null`;
  if (typeof value === 'string' && value.includes('\0'))
    throw refuse('cannot hold a NUL character');
  const stored = field.stored(value);
  if (!stored) throw refuse(`takes a value of the type ${field.column.type}, not ${quote(value)}`);
  return stored;
}

/** Holds a value to its column's rules, as the editors do. A client may have skipped them. */
export function checkRules(column: Column<Fields>, id: unknown, value: unknown, row: Fields): void {
  const problem = validateValue({ column })(value, row);
  if (problem?.severity === 'error') throw changeError(problem.message, id, `${column.property}`);
}

export function checkEditable(column: Column<Fields>, id: unknown, row: Fields): void {
  const property = `${column.property}`;
  if (!isEditable({ column })(row))
    throw changeError(`${quote(property)} cannot be edited.`, id, property);
}
