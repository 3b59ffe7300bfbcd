import {
  assertArray,
  assertFunction,
  getField,
  linkRows,
  NONE,
  setField,
  treeFields,
  type FieldOf,
  type Fields,
  type TreeOptions,
} from '@rowpipe/common';

export interface MoveRowsOptions<Row, Moved> extends TreeOptions {
  /** Reorders the rows. If it gives no rows, as for a refused move, that is the result. */
  operation: (rows: Row[]) => Moved;
  /** Fields that stay at their place in the tree instead of moving with a row. @default [] */
  retain?: readonly FieldOf<NoInfer<Row>>[];
}

/**
 * Moves rows through a tree that keeps its shape: each row takes over the level and the children
 * of the place where it lands.
 *
 * @example moveRows({ operation: swapFirstTwo, retain: ['showingChildren'] })(rows)
 */
export function moveRows<Row, Moved extends readonly Row[] | null | undefined = Row[]>(
  options: MoveRowsOptions<Row, Moved>,
): (rows: readonly Row[]) => Row[] | Extract<Moved, null | undefined>;
export function moveRows(
  options: MoveRowsOptions<unknown, readonly unknown[] | null | undefined>,
): (rows: readonly unknown[]) => unknown[] | null | undefined {
  assertFunction('tree.moveRows', 'operation', options?.operation);
  const { operation, retain = [] } = options;
  assertArray('tree.moveRows', 'retain', retain);
  const fields = treeFields('tree.moveRows', options);

  return (rows) => {
    // The operation gets a copy, as moving with `splice` is common.
    const moved = operation(rows && rows.slice());
    if (!moved) return moved;
    if (moved.length !== rows.length) {
      throw new Error(
        `tree.moveRows: operation may only reorder rows, but turned ${rows.length} into ${moved.length}.`,
      );
    }

    const parents = linkRows(rows, fields);
    return moved.map((row, place) => {
      const parent = parents[place]!;
      const parentId = parent === NONE ? fields.parentOf(rows[place]) : fields.idOf(moved[parent]);
      if (row === rows[place] && parentId === fields.parentOf(row)) return row;

      const placed: Fields = { ...(row as Fields) };
      for (const field of retain) {
        const value = getField(rows[place], field);
        if (value === undefined) delete placed[field];
        else setField(placed, field, value);
      }
      setField(placed, fields.parentField, parentId);
      return placed;
    });
  };
}
