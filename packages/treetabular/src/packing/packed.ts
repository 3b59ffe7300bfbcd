import { assertFieldName, treeFields, type TreeFields, type TreeOptions } from '@rowpipe/common';

export interface PackOptions<Field extends string = 'children'> extends TreeOptions {
  /** The field that holds a row's children. @default 'children' */
  childrenField?: Field;
}

/** A row with its descendants inside it. */
export type Packed<Row, Field extends string = 'children'> = Row & {
  [Key in Field]?: Packed<Row, Field>[];
};

export interface PackFields extends TreeFields {
  childrenField: string;
}

export function packFields(caller: string, options: PackOptions<string> | undefined): PackFields {
  const { childrenField = 'children' } = options ?? {};
  assertFieldName(caller, 'childrenField', childrenField);
  return { ...treeFields(caller, options), childrenField };
}

/** Anything else under the children's field, such as a count or a list of names, is plain data. */
export function isRowList(value: unknown): value is object[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'object' && item !== null);
}
