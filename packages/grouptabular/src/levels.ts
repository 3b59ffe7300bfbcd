import {
  assertFieldName,
  assertFunction,
  isBlank,
  valueInterner,
  type ColumnValues,
  type PropertyOf,
} from '@rowpipe/common';
import type { Source } from './table';

type ValueOf<Row> = { read(row: Row): unknown }['read'];

/** A property, a function of the row, or a function with the property under which to show its value. */
export type GroupBy<Row> =
  PropertyOf<Row> | ValueOf<Row> | { property: string; value: ValueOf<Row> };

export interface Level extends Pick<ColumnValues, 'isBlank' | 'createKeys'> {
  property: string | undefined;
  /** A function of the row has no name under which a cache could keep it. */
  field: Source;
  /** What a group's id is made of. */
  nameOf(value: unknown): unknown;
}

const itself = (value: unknown): unknown => value;
const RAW = { isBlank, createKeys: valueInterner, nameOf: itself };

/** The keys of a format that can give different values one text, such as two decimals or a month. */
const COARSENING =
  /^(decimals|style|notation|.*Digits|year|month|weekday|day|hour|minute|seconds)$/;

/** Values that the column's format shows alike are one group. */
function columnLevel(property: string, values: ColumnValues): Level {
  const { model } = values;
  const isCoarse =
    model?.typeName &&
    !model.type.sortsByText &&
    Object.keys(model.context.format).some((key) => COARSENING.test(key));
  if (!isCoarse) return { ...values, property, nameOf: itself };

  function createKeys(): (value: unknown) => unknown {
    const texts = new Map<unknown, string>();
    return (value) => {
      if (!texts.has(value)) texts.set(value, model!.show(value));
      return texts.get(value);
    };
  }
  return {
    ...values,
    property,
    createKeys,
    nameOf: (value) => (value === null ? null : model.show(value)),
  };
}

export function compileLevel(
  by: GroupBy<unknown>,
  depth: number,
  valuesOf: (property: string | number) => ColumnValues,
): Level {
  if (typeof by === 'function') return { ...RAW, property: undefined, field: { read: by } };
  if (typeof by === 'object' && by !== null) {
    assertFieldName('group', `by[${depth}].property`, by.property);
    assertFunction('group', `by[${depth}].value`, by.value);
    return { ...RAW, property: by.property, field: { read: by.value } };
  }
  assertFieldName('group', `by[${depth}]`, by);
  return columnLevel(String(by), valuesOf(by));
}

/** The places that have each value, in the order in which the values first appear. All blanks are `null`. */
export function partition(
  places: Uint32Array,
  cells: readonly unknown[],
  level: Level,
): [value: unknown, places: Uint32Array][] {
  const keyOf = level.createKeys();
  const values: unknown[] = [];
  const numbers = new Map<unknown, number>();
  const groupAt = new Uint32Array(places.length);
  const sizes: number[] = [];

  for (let index = 0; index < places.length; index++) {
    const cell = cells[places[index]!];
    const key = level.isBlank(cell) ? null : keyOf(cell);
    let number = numbers.get(key);
    if (number === undefined) {
      number = sizes.length;
      sizes.push(0);
      values.push(key === null ? null : cell);
      numbers.set(key, number);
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
  return values.map((value, number) => [
    value,
    gathered.subarray(next[number]! - sizes[number]!, next[number]),
  ]);
}
