import { fieldReader, type Reader } from '../cells/fields';
import { assertFieldName } from '../options/errors';

export interface TreeOptions {
  /** @default 'id' */
  idField?: string;
  /** The field that holds the id of a row's parent. @default 'parent' */
  parentField?: string;
}

export interface TreeFields extends Required<TreeOptions> {
  idOf: Reader;
  parentOf: Reader;
}

export function treeFields(caller: string, options: TreeOptions | undefined): TreeFields {
  const { idField = 'id', parentField = 'parent' } = options ?? {};
  assertFieldName(caller, 'idField', idField);
  assertFieldName(caller, 'parentField', parentField);
  return { idField, parentField, idOf: fieldReader(idField), parentOf: fieldReader(parentField) };
}
