import {
  acceptingLists,
  assertFieldName,
  assertFunction,
  fieldReader,
  linkRows,
  NONE,
  parentsFirst,
  treeFields,
  type AnyRowTransform,
  type TreeOptions,
} from '@rowpipe/common';

export type FilterOptions = TreeOptions &
  (
    | {
        /** The field that says whether a row shows its children. */
        fieldName: string;
        isExpanded?: undefined;
      }
    | {
        /** Says so by the row's id, for state that is kept beside the rows. */
        isExpanded(id: unknown): boolean;
        fieldName?: undefined;
      }
  );

/**
 * Keeps the rows whose ancestors are all open.
 *
 * @example filter({ fieldName: 'showingChildren' })(rows)
 */
export function filter<Row>(options: FilterOptions): AnyRowTransform<Row>;
export function filter(options: FilterOptions): (rows: readonly unknown[]) => unknown[] {
  const fields = treeFields('tree.filter', options);

  return acceptingLists('tree.filter', (rows) => {
    if (options?.isExpanded === undefined)
      assertFieldName('tree.filter', 'fieldName', options?.fieldName);
    else assertFunction('tree.filter', 'isExpanded', options.isExpanded);
    const isExpanded = options.isExpanded
      ? (row: unknown) => options.isExpanded(fields.idOf(row))
      : fieldReader(options.fieldName);
    const parents = linkRows(rows, fields);

    const isShown = new Uint8Array(rows.length);
    const order = parentsFirst(parents);
    for (let place = 0; place < order.length; place++) {
      const row = order[place]!;
      const parent = parents[row]!;
      if (parent === NONE || (isShown[parent] && isExpanded(rows[parent]))) isShown[row] = 1;
    }
    return rows.filter((_, row) => isShown[row]);
  });
}
