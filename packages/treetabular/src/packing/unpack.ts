import { copyRow, getField, isList, setField, toArray, withField } from '@rowpipe/common';
import { isRowList, packFields, type PackOptions } from './packed';

export interface UnpackOptions<Field extends string = 'children'> extends PackOptions<Field> {
  /** The id to give the roots as their parent. */
  parent?: unknown;
}

/** A row that `unpack` or `wrap` gave. */
export interface Unpacked {
  /** Set on the rows that had a list of children. */
  _isParent?: true;
}

interface Level {
  owner: unknown;
  parentId: unknown;
  siblings: readonly unknown[];
  next: number;
}

/**
 * Flattens nested rows into tree order. Each child gets its `parent` field, and each parent gets
 * `_isParent` in place of its children.
 *
 * @example unpack()([{ id: 1, children: [{ id: 2 }] }]) // [{ id: 1, _isParent: true }, { id: 2, parent: 1 }]
 */
export function unpack<Field extends string = 'children'>(
  options?: UnpackOptions<Field>,
): <Row>(rows: readonly Row[]) => (Omit<Row, Field> & Unpacked & { parent?: unknown })[];
export function unpack(options?: UnpackOptions<string>): (rows: readonly unknown[]) => unknown[] {
  const { childrenField, parentField, idOf } = packFields('tree.unpack', options);

  function flatten(row: unknown, children: unknown, parentId: unknown): unknown {
    const isEmptied = children == null && row != null && Object.hasOwn(row, childrenField);
    if (!isEmptied && !isRowList(children)) {
      return parentId == null ? row : withField(row, parentField, parentId);
    }
    const flat = copyRow(row, childrenField);
    if (parentId != null) setField(flat, parentField, parentId);
    if (!isEmptied) flat._isParent = true;
    return flat;
  }

  return (list) => {
    if (!isList(list)) return [];
    const rows = toArray('tree.unpack', 'rows', list);

    const result: unknown[] = [];
    const path: Level[] = [{ owner: rows, parentId: options?.parent, siblings: rows, next: 0 }];
    const owners = new Set<unknown>();

    for (let level = path.at(-1); level; level = path.at(-1)) {
      if (level.next === level.siblings.length) {
        owners.delete(path.pop()!.owner);
        continue;
      }
      const row = level.siblings[level.next++];
      const children = getField(row, childrenField);
      result.push(flatten(row, children, level.parentId));
      if (!isRowList(children)) continue;

      if (owners.has(row)) {
        throw new Error(`tree.unpack: Row ${String(idOf(row))} is among its own descendants.`);
      }
      owners.add(row);
      path.push({ owner: row, parentId: idOf(row), siblings: children, next: 0 });
    }
    return result;
  };
}
