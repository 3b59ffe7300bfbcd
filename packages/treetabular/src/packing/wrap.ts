import {
  assertArray,
  assertFunction,
  getField,
  withField,
  type RowOperation,
  type RowTransform,
} from '@rowpipe/common';
import { pack } from './pack';
import { packFields, isRowList, type PackOptions } from './packed';
import { unpack, type Unpacked } from './unpack';

export interface WrapOptions<Row> extends PackOptions<string> {
  /** Run right to left, as `compose` runs them. */
  operations: readonly RowOperation<Row>[];
  /** Runs the operations on every set of siblings, from the roots down. @default false */
  deep?: boolean;
}

/**
 * Runs operations, such as a sort, on the roots of a tree. Each root takes its descendants along.
 *
 * @example wrap({ operations: [sorter({ columns, sortingColumns })] })(rows)
 */
export function wrap<Row>(options: WrapOptions<Row>): RowTransform<Row, Unpacked>;
export function wrap(options: WrapOptions<unknown>): (rows: readonly unknown[]) => unknown[] {
  assertArray('tree.wrap', 'operations', options?.operations);
  const { operations, deep, idField, parentField, childrenField = 'children' } = options;
  operations.forEach((operation, index) => {
    assertFunction('tree.wrap', `operations[${index}]`, operation);
  });
  packFields('tree.wrap', options);
  const toRoots = pack({ idField, parentField, childrenField });
  const toRows = unpack({ idField, parentField, childrenField });

  const operate = (siblings: unknown[]): unknown[] =>
    operations.reduceRight((rows, operation) => operation(rows) as unknown[], siblings);

  function operateOnEveryLevel(roots: unknown[]): unknown[] {
    const result = operate(roots).slice();
    const pending = [result];
    for (const siblings of pending) {
      siblings.forEach((row, place) => {
        const children = getField(row, childrenField);
        if (!isRowList(children) || children.length === 0) return;
        const operated = operate(children).slice();
        siblings[place] = withField(row, childrenField, operated);
        pending.push(operated);
      });
    }
    return result;
  }

  return (rows) => toRows((deep ? operateOnEveryLevel : operate)(toRoots(rows)));
}
