import {
  copyRow,
  getField,
  isObject,
  isRecord,
  setField,
  splitPath,
  type Fields,
} from '@rowpipe/common';

/** A field with the whole property as its name comes first, as it does everywhere. */
function stepsOf(row: unknown, property: string): string[] {
  if (!/[.[]/.test(property) || Object.hasOwn(Object(row), property)) return [property];
  return splitPath(property);
}

export const valueAt = (row: unknown, property: string): unknown =>
  stepsOf(row, property).reduce(
    (value, step) => (isObject(value) ? getField(value, step) : undefined),
    row,
  );

/** A copy of such an owner, a `URL` say, would lose all that its getters give. */
const isGetter = (owner: unknown, step: string): boolean =>
  isObject(owner) && !Object.hasOwn(owner, step) && step in owner && !(step in Object.prototype);

function withSteps(
  owner: unknown,
  [step, ...rest]: string[],
  value: unknown,
  property: string,
): unknown {
  if (owner != null && !isObject(owner))
    throw new Error(
      `Cannot set "${property}", as a part of that path holds ${JSON.stringify(String(owner))}.`,
    );
  const copy = (Array.isArray(owner) ? owner.slice() : copyRow(owner)) as Fields;
  const next = getField(owner, step!);
  if (rest.length > 0 && isGetter(next, rest[0]!))
    throw new Error(`Cannot set "${property}", as "${rest[0]}" is a getter of a class.`);
  const inner = rest.length > 0 ? withSteps(next, rest, value, property) : value;
  const isEmptied = value === undefined && isRecord(inner) && Object.keys(inner).length === 0;
  if ((inner === undefined || isEmptied) && !Array.isArray(owner)) delete copy[step!];
  else setField(copy, step!, inner);
  return copy;
}

/** The row with these values, or the same row if it has them. Only the objects along each path are copied. */
export function withValues<Row>(row: Row, values: Readonly<Record<string, unknown>>): Row {
  return Object.entries(values).reduce(
    (next, [property, value]) =>
      Object.is(valueAt(next, property), value)
        ? next
        : (withSteps(next, stepsOf(next, property), value, property) as Row),
    row,
  );
}

/** The values that bring `row` back after these properties were set. */
export function valuesBefore(row: unknown, properties: string[]): Record<string, unknown> {
  const paths = properties.map((property) => {
    const steps = stepsOf(row, property);
    const prefixes = steps.slice(1).map((_, length) => steps.slice(0, length + 1).join('.'));
    // Removing a field removes the objects that it leaves empty. One that was empty or null before
    // is put back whole, and so is an array that has grown.
    const isRemade = (path: string, depth: number): boolean => {
      const owner = valueAt(row, path);
      if (Array.isArray(owner)) return !Object.hasOwn(owner, steps[depth + 1]!);
      return owner !== undefined && (!isObject(owner) || Object.keys(owner).length === 0);
    };
    return prefixes.find(isRemade) ?? property;
  });
  const outermost = paths.filter(
    (path) => !paths.some((other) => stepsOf(row, path).length > 1 && path.startsWith(`${other}.`)),
  );
  return Object.fromEntries(outermost.map((path) => [path, valueAt(row, path)]));
}
