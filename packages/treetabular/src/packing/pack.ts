import {
  copyRow,
  getField,
  isBlank,
  isList,
  linkRows,
  NONE,
  setField,
  toArray,
  warn,
  type Fields,
} from '@rowpipe/common';
import { isRowList, packFields, type Packed, type PackFields, type PackOptions } from './packed';

function warnOfStrays(roots: unknown[], { idOf, parentOf }: PackFields): void {
  const strays = roots.filter((row) => !isBlank(parentOf(row)));
  if (strays.length === 0) return;
  warn(
    'tree.pack',
    `The parent ${String(parentOf(strays[0]))} of row ${String(idOf(strays[0]))} is missing, or is ` +
      `its own descendant. Rows kept as roots for this reason: ${strays.length}.`,
  );
}

/** A new list for a row's children, which starts with those that were packed already. */
function startChildren(row: unknown, { childrenField, idOf }: PackFields): unknown[] {
  const present = getField(row, childrenField);
  if (present == null || present === false) return [];
  if (isRowList(present)) return present.slice();
  throw new Error(
    `tree.pack: Row ${String(idOf(row))} has child rows, but keeps other data in ` +
      `"${childrenField}". Name a free field with the childrenField option.`,
  );
}

/**
 * Nests each row inside its parent, and returns the roots. Children lose their `parent` field.
 *
 * @example pack()([{ id: 1 }, { id: 2, parent: 1 }]) // [{ id: 1, children: [{ id: 2 }] }]
 */
export function pack<Field extends string = 'children'>(
  options?: PackOptions<Field>,
): <Row>(rows: readonly Row[]) => Packed<Row, Field>[];
export function pack(options?: PackOptions<string>): (rows: readonly unknown[]) => unknown[] {
  const fields = packFields('tree.pack', options);

  return (list) => {
    // Whatever stands for rows that have not loaded yet has none.
    if (!isList(list)) return [];
    const rows = toArray('tree.pack', 'rows', list);
    const parents = linkRows(rows, fields);

    const childrenAt = new Map<number, unknown[]>();
    for (const parent of parents) {
      if (parent === NONE || childrenAt.has(parent)) continue;
      childrenAt.set(parent, startChildren(rows[parent], fields));
    }

    const roots: unknown[] = [];
    rows.forEach((row, position) => {
      const parent = parents[position]!;
      const children = childrenAt.get(position);
      const isRoot = parent === NONE;
      const packed =
        isRoot && !children
          ? (row as Fields)
          : copyRow(row, isRoot ? undefined : fields.parentField);
      if (children) setField(packed, fields.childrenField, children);
      (childrenAt.get(parent) ?? roots).push(packed);
    });

    warnOfStrays(roots, fields);
    return roots;
  };
}
