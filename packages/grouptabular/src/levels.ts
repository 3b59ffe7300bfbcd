import {
  assertFieldName,
  assertFunction,
  isBlank,
  pathReader,
  valueInterner,
  type PropertyOf,
  type Reader,
} from '@rowpipe/common';

type ValueOf<Row> = { read(row: Row): unknown }['read'];

/** A property, a function of the row, or a function with the property under which to show its value. */
export type GroupBy<Row> =
  PropertyOf<Row> | ValueOf<Row> | { property: string; value: ValueOf<Row> };

export interface Level {
  property: string | undefined;
  read: Reader;
}

export function compileLevel(by: GroupBy<unknown>, depth: number): Level {
  if (typeof by === 'function') return { property: undefined, read: by };
  if (typeof by === 'object' && by !== null) {
    assertFieldName('group', `by[${depth}].property`, by.property);
    assertFunction('group', `by[${depth}].value`, by.value);
    return { property: by.property, read: by.value };
  }
  assertFieldName('group', `by[${depth}]`, by);
  return { property: String(by), read: pathReader(by) };
}

/** The rows of each value, in the order in which the values first appear. All blanks are `null`. */
export function partition(rows: readonly unknown[], { read }: Level): Map<unknown, unknown[]> {
  const intern = valueInterner();
  const groups = new Map<unknown, unknown[]>();
  for (const row of rows) {
    const cell = read(row);
    const value = isBlank(cell) ? null : intern(cell);
    const members = groups.get(value);
    if (members) members.push(row);
    else groups.set(value, [row]);
  }
  return groups;
}
