import {
  branchReader,
  Branches,
  isObject,
  isRecord,
  quote,
  valueText,
  type Fields,
} from '@rowpipe/common';
import type { DataChunk } from '../format/files';

/** A row as a client will get it, so that the indexes are of the same values. */
export function toStored(row: unknown, at: number): Fields {
  if (!isRecord(row)) throw new Error(`buildIndex: Row ${at + 1} is not an object.`);
  const isPlain = (value: unknown): boolean =>
    value === null ||
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    Number.isFinite(value);
  if (!('toJSON' in row) && Object.values(row).every(isPlain)) return row;

  return JSON.parse(
    JSON.stringify(row, (key, value: unknown) => {
      const isWhole =
        isPlain(value) || value === undefined || Array.isArray(value) || isRecord(value);
      if (isWhole) return value;
      throw new Error(
        `buildIndex: Row ${at + 1} has a value at ${quote(key)} that JSON cannot carry: ${quote(value)}.`,
      );
    }),
  );
}

/** The values of a column, which some row has to have. */
export function columnValues(rows: readonly Fields[], column: string, canFork = false): unknown[] {
  const read = branchReader(column);
  const values = rows.map((row) => {
    const value = read(row);
    if (!(value instanceof Branches)) return value;
    if (canFork) return value.values;
    throw new Error(
      `buildIndex: The path ${quote(column)} leads through an array. Copy its values to a field.`,
    );
  });
  if (rows.length > 0 && values.every((value) => value === undefined))
    throw new Error(
      `buildIndex: No row has the field ${quote(column)}. The first has ${Object.keys(rows[0]!).join(', ')}.`,
    );
  return values;
}

export function assertIds(rows: readonly Fields[], idField: string): void {
  const seen = new Map<unknown, number>();
  columnValues(rows, idField).forEach((id, at) => {
    if (id == null || isObject(id))
      throw new Error(`buildIndex: Row ${at + 1} has no ${quote(idField)} of text or a number.`);
    if (seen.has(id))
      throw new Error(
        `buildIndex: Rows ${seen.get(id)} and ${at + 1} have the id ${valueText(id)}.`,
      );
    seen.set(id, at + 1);
  });
}

export function dataChunk(rows: Fields[]): DataChunk {
  const fields = Object.keys(rows[0]!);
  const isAlike = (keys: string[]): boolean =>
    keys.length === fields.length && keys.every((key, at) => key === fields[at]);
  return rows.every((row) => isAlike(Object.keys(row)))
    ? { fields, columns: fields.map((field) => rows.map((row) => row[field])) }
    : { rows };
}
