import {
  assertArray,
  assertFieldName,
  assertIds,
  getField,
  linkRows,
  markDescendants,
  NONE,
  treeFields,
  treeOrder,
  withField,
  type AnyRowTransform,
  type TreeOptions,
} from '@rowpipe/common';

export interface ExpandOptions extends TreeOptions {
  ids: Iterable<unknown>;
  /** Also the rows above them, as to reveal a row. @default false */
  ancestors?: boolean;
  /** Also the rows below them. @default false */
  descendants?: boolean;
  /** The field to set. @default 'showingChildren' */
  property?: string;
}

function setById(
  caller: string,
  isOpen: boolean,
  options: ExpandOptions,
): (rows: readonly unknown[]) => unknown[] {
  assertIds(caller, 'ids', options?.ids);
  const { ancestors, descendants, property = 'showingChildren' } = options;
  assertFieldName(caller, 'property', property);
  const fields = treeFields(caller, options);
  const ids = new Set(options.ids);

  return (rows) => {
    assertArray(caller, 'rows', rows);
    if (ids.size === 0) return rows as unknown[];
    const isBelow = Uint8Array.from(rows, (row) => Number(ids.has(fields.idOf(row))));
    const isAbove = isBelow.slice();

    if (ancestors || descendants) {
      const parents = linkRows(rows, fields);
      if (descendants) markDescendants(isBelow, parents);
      if (ancestors)
        for (const row of treeOrder(parents).reverse())
          if (parents[row] !== NONE) isAbove[parents[row]!]! |= isAbove[row]!;
    }

    return rows.map((row, place) =>
      (isBelow[place] || isAbove[place]) && getField(row, property) !== isOpen
        ? withField(row, property, isOpen)
        : row,
    );
  };
}

/**
 * Opens the rows with these ids. The others stay the same objects.
 *
 * @example expand({ ids: ['oslo'], ancestors: true })(rows)
 */
export function expand<Row>(
  options: ExpandOptions,
): AnyRowTransform<Row, { showingChildren?: boolean }>;
export function expand(options: ExpandOptions): (rows: unknown[]) => unknown[] {
  return setById('tree.expand', true, options);
}

/**
 * Closes the rows with these ids. The others stay the same objects.
 *
 * @example collapse({ ids: ['norway'], descendants: true })(rows)
 */
export function collapse<Row>(
  options: ExpandOptions,
): AnyRowTransform<Row, { showingChildren?: boolean }>;
export function collapse(options: ExpandOptions): (rows: unknown[]) => unknown[] {
  return setById('tree.collapse', false, options);
}
