import type { Field } from '../cache/types';
import type { Column } from '../types/columns';
import type { ColumnType, DisplayOptions } from '../types/values';
import { showCell, TYPES } from '../values/column-types';
import type { DisplayContext, ValueType } from '../values/value-type';
import { assertTimeZone } from '../values/zones';
import { cellReader, columnKey, resolvedKey, type ColumnKey } from './cell-value';
import { fieldReader, type Reader } from './fields';
import { isPath, pathReader } from './path-reader';
import { isBlank, isDate, toText } from './values';

/** A column, compiled. Every feature reads cells through it, so that all agree with the screen. */
export interface CellModel {
  column: Column;
  key: ColumnKey;
  /** `undefined` for a column with no type, or with one that only the application knows. */
  typeName: ColumnType | undefined;
  type: ValueType;
  context: DisplayContext;
  /** What a row holds. */
  stored: Reader;
  /** The same after `cell.resolve`. The functions below call this the cell. */
  resolved: Reader;
  /** What a cell means, or `undefined` if it is blank or not of the type. */
  read(cell: unknown): unknown;
  /** A cell as results hold it: as it is stored, except that `'10.50'` is `10.5` and `'t'` is `true`. */
  convert(cell: unknown): unknown;
  /** The text that the user sees for a cell. */
  show(cell: unknown, row?: unknown): string;
  /** Names a way to read the column, so that a cache can keep its results. */
  field(name: string, read: Reader): Field;
}

function storedReader({ property }: Column, key: ColumnKey): Reader {
  if (typeof property !== 'function') return pathReader(key);
  return (row) => (row == null ? undefined : property(row));
}

function resolvedReader(column: Column, key: ColumnKey, stored: Reader): Reader {
  const { resolve, resolved } = column.cell ?? {};
  const compute: Reader =
    typeof resolve === 'function'
      ? (rowData) => resolve(stored(rowData), { rowData, property: key }) ?? stored(rowData)
      : stored;
  if (resolved === false) return compute;
  const isPlainField = compute === stored && column.property === key && !isPath(key);
  if (isPlainField) return cellReader(key);
  const readLeft = fieldReader(resolvedKey(key));
  return (row) => readLeft(row) ?? compute(row);
}

/** An empty list shows nothing either. */
export const isBlankCell = (cell: unknown): boolean =>
  isBlank(cell) || (Array.isArray(cell) && cell.length === 0);

/** Compiles a column. One with no values, such as a column of buttons, has no model. */
export function compileCellModel<Row>(
  caller: string,
  given: Column<Row> | null | undefined,
  options: DisplayOptions,
): CellModel | undefined {
  const key = columnKey(given);
  if (key === undefined) return undefined;
  // The model takes the rows that the column was declared for.
  const column = given as Column;

  // Applications of the originals use `type` and `format` for purposes of their own.
  const typeName = Object.hasOwn(TYPES, String(column.type)) ? column.type : undefined;
  const format = (typeof column.format === 'object' && column.format) || {};
  const { locale = options.locale, timeZone = options.timeZone } = format;
  assertTimeZone(caller, timeZone);
  const context = { column, format, locale, timeZone };
  const type = TYPES[typeName ?? 'text'];

  const stored = storedReader(column, key);
  const read = (cell: unknown): unknown =>
    isBlankCell(cell) ? undefined : type.read(cell, context);
  const description = JSON.stringify([
    key,
    typeName,
    format,
    locale,
    timeZone,
    column.cell?.resolved,
  ]);
  const inputs = [column.property, column.cell?.resolve, column.options];

  return {
    column,
    key,
    typeName,
    type,
    context,
    stored,
    resolved: resolvedReader(column, key, stored),
    read,
    convert: (cell) => (type.isConverted ? (read(cell) ?? cell) : cell),
    show: (cell, row) =>
      showCell(typeName ?? (isDate(cell) ? 'datetime' : 'text'), cell, context, row),
    field: (name, reader) => ({ name: `${name} ${description}`, read: reader, inputs }),
  };
}

/** What a row is sorted by: the cell's value, or its label. A cell that is not of the type stays as it is. */
export function orderReader({ type, typeName, resolved, read, show }: CellModel): Reader {
  if (!typeName || typeName === 'text') return resolved;
  return (row) => {
    const cell = resolved(row);
    if (isBlankCell(cell)) return null;
    const value = read(cell) ?? cell;
    if (!type.sortsByText) return value;
    // An option with no label of its own keeps its kind, so that numbers sort as numbers.
    const text = show(cell, row);
    return text === toText(value) && !Array.isArray(value) ? value : text;
  };
}
