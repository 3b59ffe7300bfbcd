import { assertArray } from '@rowpipe/common';
import type { CellOptions } from './access';
import { CellWriter, type Edits } from './cell-writer';
import { assertCellCount, assertRange, clipped, sizeOf, type CellRange } from './range';

/**
 * The changes that empty a range, and the cells that refuse, such as required ones.
 *
 * @example clear({ columns, range })(rows)
 */
export function clear<Row>(
  options: CellOptions<Row> & { range: CellRange },
): (rows: readonly Row[]) => Edits<Row> {
  assertRange('clear', 'range', options?.range);
  return (rows) => {
    assertArray('clear', 'rows', rows);
    const writer = new CellWriter('clear', options);
    const range = clipped(options.range, rows, options.columns);
    assertCellCount('clear', sizeOf(range));
    return writer.writeRange(rows, range, () => ({ text: '' }));
  };
}
