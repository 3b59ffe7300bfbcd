import type { AnyRowTransform } from '@rowpipe/common';
import { modelRows, type SelectionRules } from './row-model';
import { assertSelection } from './selection';
import { checkedRows } from './selection-state';

/**
 * Keeps the selected rows. In a tree, that includes each parent whose leaves are all selected.
 *
 * @example selectedRows({ selection })(rows)
 */
export function selectedRows<Row>(options: SelectionRules<Row>): AnyRowTransform<Row>;
export function selectedRows(
  options: SelectionRules<unknown>,
): (rows: readonly unknown[]) => unknown[] {
  assertSelection('selectedRows', options);
  return (rows) => {
    const isChecked = checkedRows(
      modelRows('selectedRows', { ...options, rows }),
      options.selection,
    );
    return rows.filter((_, place) => isChecked(place));
  };
}
