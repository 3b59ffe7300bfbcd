import type { Fields } from '../types/rows';

export type Reader = (row: unknown) => unknown;

const isInheritedByAll = (key: PropertyKey): boolean => key in Object.prototype;

/** Reads a field. Getters of a class count; `constructor` and its kin count only as own fields. */
export function getField(row: unknown, key: PropertyKey): unknown {
  if (row == null || (isInheritedByAll(key) && !Object.hasOwn(row, key))) return undefined;
  return (row as Fields)[key];
}

/** `getField` for loops over rows: it looks at the key once. */
export function fieldReader(key: PropertyKey): Reader {
  return isInheritedByAll(key)
    ? (row) => getField(row, key)
    : (row) => (row as Fields | null | undefined)?.[key];
}

/** Writes a field of an object that we made. Assigning `__proto__` would replace its prototype. */
export function setField(target: object, key: PropertyKey, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(target, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  } else {
    (target as Fields)[key] = value;
  }
}

/** A copy of a row, less one field. Adding a field to the result of a spread is many times slower. */
export function copyRow(row: unknown, omitted?: PropertyKey): Fields {
  const copy: Fields = {};
  const source = Object(row) as Fields;
  for (const key in source) {
    if (key !== omitted && Object.hasOwn(source, key)) setField(copy, key, source[key]);
  }
  for (const key of Object.getOwnPropertySymbols(source)) {
    if (Object.prototype.propertyIsEnumerable.call(source, key)) copy[key] = source[key];
  }
  return copy;
}

/** A copy of the row with one field set. */
export function withField<Row>(row: Row, key: PropertyKey, value: unknown): Row {
  const copy = copyRow(row);
  setField(copy, key, value);
  return copy as Row;
}
