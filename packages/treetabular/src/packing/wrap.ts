import { assertArray, assertFunction, type RowOperation, type RowTransform } from '@rowpipe/common';
import { pack } from './pack';
import type { PackOptions } from './packed';
import { unpack, type Unpacked } from './unpack';

export interface WrapOptions<Row> extends PackOptions<string> {
  /** Run right to left, as `compose` runs them. */
  operations: readonly RowOperation<Row>[];
}

/**
 * Runs operations, such as a sort, on the roots of a tree. Each root takes its descendants along.
 *
 * @example wrap({ operations: [sorter({ columns, sortingColumns })] })(rows)
 */
export function wrap<Row>(options: WrapOptions<Row>): RowTransform<Row, Unpacked>;
export function wrap(options: WrapOptions<unknown>): (rows: readonly unknown[]) => unknown[] {
  assertArray('tree.wrap', 'operations', options?.operations);
  const { operations, idField, parentField, childrenField } = options;
  operations.forEach((operation, index) => {
    assertFunction('tree.wrap', `operations[${index}]`, operation);
  });
  const toRoots = pack({ idField, parentField, childrenField });
  const toRows = unpack({ idField, parentField, childrenField });

  return (rows) =>
    toRows(
      operations.reduceRight<readonly unknown[]>(
        (roots, operation) => operation(roots as unknown[]),
        toRoots(rows),
      ),
    );
}
