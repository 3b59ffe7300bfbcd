import { assertArray, optionError } from '@rowpipe/common';
import { parseClipboard } from '../clipboard/clipboard-text';
import { exactText } from '../clipboard/exact-text';
import type { ClipboardCell } from '../clipboard/read-clipboard';
import type { CellAccess, CellOptions } from './access';
import { CellWriter, type Edits } from './cell-writer';
import { assertCellCount, assertRange, type CellRange } from './range';

export interface PasteOptions<Row> extends CellOptions<Row> {
  /** The selection. The block starts at its corner, and repeats to fill it if it is larger. */
  range: CellRange;
  /** From the clipboard, or its cells, such as those of `readClipboard`. */
  text: string | readonly (readonly ClipboardCell[])[];
  /** Makes a row with a new id, for lines past the last row. Without it they are refused. */
  createRow?(): Row;
}

function textFor<Row>(cell: ClipboardCell, access?: CellAccess<Row>, row?: Row): string {
  if (typeof cell === 'string') return cell;
  return access && row ? exactText(cell, access.typeOf(row), access.locale) : cell.text;
}

/**
 * The changes that a paste makes, the cells that it refuses, and the range that it covers.
 *
 * @example paste({ columns, range: { top: 0, left: 0, bottom: 0, right: 0 }, text: 'x\r\ny\r\n' })(rows)
 */
export function paste<Row>(
  options: PasteOptions<Row>,
): (rows: readonly Row[]) => Edits<Row> & { range: CellRange } {
  assertRange('paste', 'range', options?.range);
  const { range, text, createRow, columns } = options;
  if (typeof text !== 'string' && !Array.isArray(text))
    throw optionError('paste', 'text', 'text, or rows of cells', text);
  const block = typeof text === 'string' ? parseClipboard(text) : text;
  const blockWidth = block.reduce((most, line) => Math.max(most, line.length), 0);
  const { top, left } = range;

  return (rows) => {
    assertArray('paste', 'rows', rows);
    const writer = new CellWriter('paste', options);
    if (blockWidth === 0) return { ...writer.edits, range };
    const height = Math.max(block.length, Math.min(range.bottom + 1, rows.length) - top);
    const width = Math.max(blockWidth, Math.min(range.right + 1, columns.length) - left);
    assertCellCount('paste', height * width);

    for (let line = 0; line < height; line++) {
      const rowIndex = top + line;
      const isNew = rowIndex >= rows.length;
      const row = isNew ? createRow?.() : rows[rowIndex];
      // A line that is shorter than the others leaves the rest of its row alone.
      const entries = Array.from({ length: width }, (_, offset) => {
        const cell = block[line % block.length]![offset % blockWidth];
        return cell === undefined
          ? undefined
          : { text: textFor(cell, writer.access[left + offset], row) };
      });
      if (!isNew || createRow) writer.write(row!, rowIndex, left, entries, isNew);
      else
        entries.forEach(
          (entry, offset) =>
            entry?.text && writer.refuse(undefined, rowIndex, left + offset, entry.text),
        );
    }

    const bottom = Math.min(top + height, createRow ? Infinity : rows.length) - 1;
    const right = Math.min(left + width, columns.length) - 1;
    return {
      ...writer.edits,
      range: { top, left, bottom: Math.max(top, bottom), right: Math.max(left, right) },
    };
  };
}
