import {
  acceptingLists,
  assertFieldName,
  getField,
  withField,
  type AnyRowTransform,
} from '@rowpipe/common';

export interface ExpandAllOptions<Property extends string = 'showingChildren'> {
  /** The field to set. @default 'showingChildren' */
  property?: Property;
}

function setOnAll(
  caller: string,
  isOpen: boolean,
  { property = 'showingChildren' }: ExpandAllOptions<string> = {},
): (rows: readonly unknown[]) => unknown[] {
  assertFieldName(caller, 'property', property);
  return acceptingLists(caller, (rows) =>
    rows.map((row) =>
      getField(row, property) === isOpen ? row : withField(row, property, isOpen),
    ),
  );
}

/**
 * Opens every row.
 *
 * @example expandAll()([{ id: 1 }]) // [{ id: 1, showingChildren: true }]
 */
export function expandAll<Row, Property extends string = 'showingChildren'>(
  options?: ExpandAllOptions<Property>,
): AnyRowTransform<Row, Record<NoInfer<Property>, boolean>>;
export function expandAll(options?: ExpandAllOptions<string>): (rows: unknown[]) => unknown[] {
  return setOnAll('tree.expandAll', true, options);
}

/**
 * Closes every row.
 *
 * @example collapseAll()([{ id: 1 }]) // [{ id: 1, showingChildren: false }]
 */
export function collapseAll<Row, Property extends string = 'showingChildren'>(
  options?: ExpandAllOptions<Property>,
): AnyRowTransform<Row, Record<NoInfer<Property>, boolean>>;
export function collapseAll(options?: ExpandAllOptions<string>): (rows: unknown[]) => unknown[] {
  return setOnAll('tree.collapseAll', false, options);
}
