import {
  assertFieldName,
  assertFunction,
  isBlank,
  valueInterner,
  type PropertyOf,
} from '@rowpipe/common';
import { pathField, type Source } from './table';

type ValueOf<Row> = { read(row: Row): unknown }['read'];

/** A property, a function of the row, or a function with the property under which to show its value. */
export type GroupBy<Row> =
  PropertyOf<Row> | ValueOf<Row> | { property: string; value: ValueOf<Row> };

export interface Level {
  property: string | undefined;
  /** A function of the row has no name under which a cache could keep it. */
  field: Source;
}

export function compileLevel(by: GroupBy<unknown>, depth: number): Level {
  if (typeof by === 'function') return { property: undefined, field: { read: by } };
  if (typeof by === 'object' && by !== null) {
    assertFieldName('group', `by[${depth}].property`, by.property);
    assertFunction('group', `by[${depth}].value`, by.value);
    return { property: by.property, field: { read: by.value } };
  }
  assertFieldName('group', `by[${depth}]`, by);
  return { property: String(by), field: pathField(by) };
}

/** The places that have each value, in the order in which the values first appear. All blanks are `null`. */
export function partition(
  places: Uint32Array,
  cells: readonly unknown[],
): [value: unknown, places: Uint32Array][] {
  const intern = valueInterner();
  const numbers = new Map<unknown, number>();
  const groupAt = new Uint32Array(places.length);
  const sizes: number[] = [];

  for (let index = 0; index < places.length; index++) {
    const cell = cells[places[index]!];
    const value = isBlank(cell) ? null : intern(cell);
    let number = numbers.get(value);
    if (number === undefined) {
      number = sizes.length;
      sizes.push(0);
      numbers.set(value, number);
    }
    sizes[number]!++;
    groupAt[index] = number;
  }

  // One buffer, cut into a stretch for each group.
  const gathered = new Uint32Array(places.length);
  let start = 0;
  const next = sizes.map((size) => (start += size) - size);
  for (let index = 0; index < places.length; index++)
    gathered[next[groupAt[index]!]!++] = places[index]!;
  return Array.from(numbers, ([value, number]) => [
    value,
    gathered.subarray(next[number]! - sizes[number]!, next[number]),
  ]);
}
