import { assertArray, formatValue } from '@rowpipe/common';
import type { CellAccess, CellOptions } from './access';
import { CellWriter, type Edits } from './cell-writer';
import { assertCellCount, assertRange, clipped, sizeOf, type CellRange } from './range';
import { seriesOf } from './series';

export interface FillOptions<Row> extends CellOptions<Row> {
  /** The cells to repeat. */
  source: CellRange;
  /** The cells to fill. It may take in the source. */
  range: CellRange;
  /** Continues numbers, dates, times and text such as `Item 1`, if their steps are even. @default false */
  series?: boolean;
}

/** The place from `first` to `last` that stands for this one, when those repeat in both directions. */
function repeated(place: number, first: number, last: number): number {
  const length = last - first + 1;
  return first + ((((place - first) % length) + length) % length);
}

/** The texts of the series that some cells begin, if they do. */
function seriesTexts<Row>(
  cells: readonly { access: CellAccess<Row>; row: Row }[],
): ((index: number) => string | undefined) | undefined {
  const { access, row } = cells[0]!;
  const type = access.typeOf(row);
  if (cells.some((cell) => cell.access.typeOf(cell.row) !== type)) return undefined;
  const values = cells.map((cell) => cell.access.valueOf(cell.row));
  const series = seriesOf(values, type, access.timeZone);
  if (!series) return undefined;

  // A percent column reads a plain 12 as 12%, so the text needs its sign.
  const isPercent = type === 'number' && access.textOf(row).endsWith('%');
  const column = { type, format: isPercent ? ({ style: 'percent' } as const) : {} };
  const spell = formatValue({ column, locale: access.locale, editing: true });
  return (index) => spell(series(index)) || undefined;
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

    const sourceRows = rows.slice(source.top, source.bottom + 1);
    const sourceColumns = writer.access.slice(source.left, source.right + 1);
    const isDown = range.top < source.top || range.bottom > source.bottom;
    const lines = isDown
      ? sourceColumns.map((access) => sourceRows.map((row) => ({ access, row })))
      : sourceRows.map((row) => sourceColumns.map((access) => ({ access, row })));
    const series = options.series ? lines.map(seriesTexts) : [];

    return writer.writeRange(rows, range, (rowIndex, columnIndex) => {
      const down = rowIndex - source.top;
      const across = columnIndex - source.left;
      const [line, index] = isDown ? [across, down] : [down, across];
      const textAt = series[line];
      if (textAt) {
        const isSource = index >= 0 && index < lines[line]!.length;
        const text = isSource ? undefined : textAt(index);
        return text === undefined ? undefined : { text };
      }

      const row = rows[repeated(rowIndex, source.top, source.bottom)]!;
      const from = repeated(columnIndex, source.left, source.right);
      const { textOf, valueOf } = writer.access[from]!;
      return from === columnIndex
        ? { text: textOf(row), value: valueOf(row) ?? null }
        : { text: textOf(row) };
    });
  };
}
