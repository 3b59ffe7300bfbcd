import {
  assertArray,
  assertFieldName,
  fieldReader,
  linkRows,
  NONE,
  parentsFirst,
  treeFields,
  type AnyRowTransform,
  type TreeOptions,
} from '@rowpipe/common';

export interface FilterOptions extends TreeOptions {
  /** The field that says whether a row shows its children. */
  fieldName: string;
}

/**
 * Keeps the rows whose ancestors are all open.
 *
 * @example filter({ fieldName: 'showingChildren' })(rows)
 */
export function filter<Row>(options: FilterOptions): AnyRowTransform<Row>;
export function filter(options: FilterOptions): (rows: readonly unknown[]) => unknown[] {
  const fields = treeFields('tree.filter', options);

  return (rows) => {
    assertFieldName('tree.filter', 'fieldName', options?.fieldName);
    assertArray('tree.filter', 'rows', rows);
    const isOpen = fieldReader(options.fieldName);
    const parents = linkRows(rows, fields);

    const isShown = new Uint8Array(rows.length);
    const order = parentsFirst(parents);
    for (let place = 0; place < order.length; place++) {
      const row = order[place]!;
      const parent = parents[row]!;
      if (parent === NONE || (isShown[parent] && isOpen(rows[parent]))) isShown[row] = 1;
    }
    return rows.filter((_, row) => isShown[row]);
  };
}
