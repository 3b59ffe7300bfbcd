import { fieldReader, type Reader } from '../cells/fields';
import { assertFieldName } from '../options/errors';
import type { Fields } from '../types/rows';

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

// A field that is named in the code is read several times faster than one held in a variable.
const readId: Reader = (row) => (row as Fields | undefined)?.id;
const readParent: Reader = (row) => (row as Fields | undefined)?.parent;

export function treeFields(caller: string, options: TreeOptions | undefined): TreeFields {
  const { idField = 'id', parentField = 'parent' } = options ?? {};
  assertFieldName(caller, 'idField', idField);
  assertFieldName(caller, 'parentField', parentField);
  return {
    idField,
    parentField,
    idOf: idField === 'id' ? readId : fieldReader(idField),
    parentOf: parentField === 'parent' ? readParent : fieldReader(parentField),
  };
}
