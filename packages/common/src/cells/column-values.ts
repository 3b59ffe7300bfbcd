import type { Field } from '../cache/types';
import { remembered } from '../values/intl';
import { isBlankCell, orderReader, type CellModel } from './cell-model';
import type { Reader } from './fields';
import { pathReader } from './path-reader';
import { valueInterner } from './value-key';
import { extentOf } from './value-order';
import { isBlank } from './values';

/** A property's values as groups, facets and aggregates see them: through its column, or else raw. */
export interface ColumnValues {
  model: CellModel | undefined;
  /** Reads a row's value as results hold it. */
  field: Field;
  isBlank(value: unknown): boolean;
  /** Makes a function that gives equal values one key for a `Map`, whatever form they are stored in. */
  createKeys(): (value: unknown) => unknown;
  /** The lowest and the highest of values that are not blank. Those of another type are left out. */
  extent(values: readonly unknown[]): [min: unknown, max: unknown] | undefined;
}

export const collatorOf = /* @__PURE__ */ remembered(
  (locale: string | undefined) => new Intl.Collator(locale, { numeric: true }),
);

/** The first and the last in the order of a sort. */
function extentByOrder(
  model: CellModel,
  values: readonly unknown[],
): [unknown, unknown] | undefined {
  if (!model.type.sortsByText && values.every((value) => typeof value === 'number'))
    return extentOf(values);
  const typed = values.filter((value) => model.read(value) !== undefined);
  if (typed.length === 0) return extentOf(values);
  const keys = typed.map(orderReader({ ...model, resolved: (cell) => cell }));
  const [min, max] = extentOf(keys, collatorOf(model.context.locale).compare)!;
  return [typed[keys.indexOf(min)], typed[keys.indexOf(max)]];
}

/** `5n` and `5` are one value. */
const withoutSmallBigint = (value: unknown): unknown =>
  typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value;

function valueReader({ column, type, resolved, convert, show }: CellModel): Reader {
  // Where options depend on the row, one code can have several labels, so the label is the value.
  if (type.sortsByText && typeof column.options === 'function') {
    return (row) => {
      const cell = resolved(row);
      return Array.isArray(cell) ? cell.map((item) => show(item, row)) : show(cell, row);
    };
  }
  return type.isConverted ? (row) => convert(resolved(row)) : resolved;
}

export function columnValues(
  property: string | number,
  model: CellModel | undefined,
): ColumnValues {
  if (!model) {
    const field = { name: `path ${property}`, read: pathReader(property) };
    return { model, field, isBlank, createKeys: valueInterner, extent: extentOf };
  }

  const { type, typeName, read } = model;
  return {
    model,
    field: model.field('value', valueReader(model)),
    isBlank: isBlankCell,
    createKeys() {
      const intern = valueInterner();
      if (type.isConverted || !typeName) return (value) => intern(withoutSmallBigint(value));
      // In a list, so that a value of another type cannot equal what one of the type means.
      return (value) => intern(read(value) ?? [value]);
    },
    extent: (values) => extentByOrder(model, values),
  };
}
