import { assertArray } from '@rowpipe/common';
import type { CellOptions } from './access';
import { CellWriter, type Edits } from './cell-writer';
import { assertCellCount, assertRange, clipped, sizeOf, type CellRange } from './range';

export interface FillOptions<Row> extends CellOptions<Row> {
  /** The cells to repeat. */
  source: CellRange;
  /** The cells to fill. It may take in the source. */
  range: CellRange;
}

/** The place from `first` to `last` that stands for this one, when those repeat in both directions. */
function repeated(place: number, first: number, last: number): number {
  const length = last - first + 1;
  return first + ((((place - first) % length) + length) % length);
}

/**
 * The changes that repeat some cells over a range, as dragging a fill handle does.
 *
 * @example fill({ columns, source: { top: 0, left: 0, bottom: 0, right: 0 }, range: { top: 0, left: 0, bottom: 9, right: 0 } })(rows)
 */
export function fill<Row>(options: FillOptions<Row>): (rows: readonly Row[]) => Edits<Row> {
  assertRange('fill', 'source', options?.source);
  assertRange('fill', 'range', options.range);

  return (rows) => {
    assertArray('fill', 'rows', rows);
    const writer = new CellWriter('fill', options);
    const [source, range] = [options.source, options.range].map((one) =>
      clipped(one, rows, options.columns),
    ) as [CellRange, CellRange];
    assertCellCount('fill', sizeOf(range));
    if (sizeOf(source) === 0) return writer.edits;

    return writer.writeRange(rows, range, (rowIndex, columnIndex) => {
      const row = rows[repeated(rowIndex, source.top, source.bottom)]!;
      const from = repeated(columnIndex, source.left, source.right);
      const { textOf, valueOf } = writer.access[from]!;
      return from === columnIndex
        ? { text: textOf(row), value: valueOf(row) ?? null }
        : { text: textOf(row) };
    });
  };
}
