import { toArray, type Fields, type Props } from '@rowpipe/common';
import { columnChildren } from './column-children';
import { childrenOf, levelsOf, type NestedColumnsOptions } from './column-tree';

export interface HeaderRowsOptions<Column> extends NestedColumnsOptions<Column> {
  /**
   * Makes every leaf reach the last header row. Without it a leaf reaches as far as its deepest
   * sibling, which leaves a gap under a group that is shallower than the group beside it.
   * @default false
   */
  stretch?: boolean;
}

/**
 * The rows of a nested header, for `Table.Header`. The spans go in each column's `props`, where
 * the column's own values win.
 *
 * @example headerRows({ columns: [a, { children: [b, c] }] }) // [[a, parent], [b, c]]
 */
export function headerRows<Column extends object>(
  options: HeaderRowsOptions<Column>,
): (Column & { props: Props })[][] {
  const { childrenField = 'children', stretch = false } = options ?? {};
  const columns = toArray('headerRows', 'columns', options?.columns);

  function withSpan(column: Column, rowSpan: number): Column & { props: Props } {
    const { [childrenField]: children, props, ...rest } = column as Fields;
    const span =
      childrenOf(column, childrenField).length > 0
        ? { colSpan: columnChildren({ columns: [column], childrenField }).length }
        : { rowSpan };
    return { ...(rest as Column), props: { ...span, ...(props as Props) } };
  }

  const levels = levelsOf(columns, childrenField);
  return levels.map((_, depth) => {
    const groups = levels[depth - 1]?.map((parent) => childrenOf(parent, childrenField));
    return (groups ?? [columns]).flatMap((siblings) => {
      const rowSpan = stretch ? levels.length - depth : levelsOf(siblings, childrenField).length;
      return siblings.map((column) => withSpan(column, rowSpan));
    });
  });
}
