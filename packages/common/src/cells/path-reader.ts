import { fieldReader, getField, type Reader } from './fields';
import { isObject } from './values';

/** The value at `steps`. A step into an array that is no index is taken in each of its items. */
function follow(start: unknown, steps: readonly string[], first: number): unknown {
  let value = start;
  for (let index = first; index < steps.length; index++) {
    if (!isObject(value)) return undefined;
    if (Array.isArray(value) && !/^\d+$/.test(steps[index]!)) {
      const found = value
        .filter((item) => !Array.isArray(item))
        .map((item) => follow(item, steps, index))
        .filter((item) => item !== undefined);
      return new Branches(found);
    }
    value = getField(value, steps[index]!);
  }
  return value;
}

/** The values that a path reached through an array, as opposed to one value that is an array. */
export class Branches {
  readonly values: unknown[];

  constructor(found: unknown[]) {
    this.values = found.flatMap((item) => (item instanceof Branches ? item.values : [item]));
  }
}

/**
 * Reads a row's raw value at a field or a dotted path, giving `Branches` where the path forks.
 * A flat key with the path's name, as table-resolver writes, comes first.
 */
export function branchReader(property: string | number): Reader {
  const readFlat = fieldReader(property);
  const steps = splitPath(String(property));
  if (steps.length === 1) return readFlat;

  return (row) => {
    const flat = readFlat(row);
    return flat === undefined ? follow(getField(row, steps[0]!), steps, 1) : flat;
  };
}

/** As `branchReader`, with the values of a forked path as an array. */
export function pathReader(property: string | number): Reader {
  const read = branchReader(property);
  if (!isPath(property)) return read;
  return (row) => {
    const value = read(row);
    return value instanceof Branches ? value.values : value;
  };
}

export const isPath = (property: string | number): boolean => /[.[]/.test(String(property));

/** `a.b[0]` gives `a`, `b` and `0`. */
export const splitPath = (path: string): string[] => path.replace(/\[(\d+)\]/g, '.$1').split('.');
