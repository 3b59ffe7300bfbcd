import type { GridRanges } from '../../props';
import type { Row } from '../../row';
import type { SheetContext } from '../context';
import type { Selection } from '../state';
import { dataColumnsOf, rectangleOf } from './ranges';
import { rowsOfRanges } from './selected-cells';

/** The selection as the grid's owner is told it, if there is one. */
export function describeSelection(
  selection: Selection,
  context: SheetContext,
): GridRanges<Row> | undefined {
  const ranges = selection.ranges.flatMap((range) => rectangleOf(range, context) ?? []);
  const range = ranges.at(-1);
  if (!range) return undefined;
  const selected = new Set([
    range.left,
    ...selection.ranges.flatMap((one) => dataColumnsOf(one, context)),
  ]);
  return {
    range,
    ranges,
    columns: context.columns.filter((_, index) => selected.has(index)),
    // A million rows are copied only for those who ask.
    get rows(): Row[] {
      return rowsOfRanges(selection.ranges, context);
    },
  };
}
