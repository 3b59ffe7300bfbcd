import { assertArray, optionError, toText } from '@rowpipe/common';

/** The end of the quoted cell that starts at `start`, or -1 if the quote there is just text. */
function endOfQuoted(text: string, start: number): number {
  let close = text.indexOf('"', start + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  const isClosed = close >= 0 && /^[\t\r\n]?$/.test(text.charAt(close + 1));
  // Spreadsheets quote only a cell that needs it, so `"Hi"` is a cell with two quotes in it.
  return isClosed && /["\t\r\n]/.test(text.slice(start + 1, close)) ? close + 1 : -1;
}

/**
 * The cells in text from a spreadsheet's clipboard.
 *
 * @example parseClipboard('a\tb\r\nc\td\r\n') // [['a', 'b'], ['c', 'd']]
 */
export function parseClipboard(text: string): string[][] {
  if (typeof text !== 'string') throw optionError('parseClipboard', 'text', 'text', text);
  const rows: string[][] = [];
  const boundary = /\r\n|[\t\r\n]|$/g;
  let row: string[] = [];

  for (let start = 0; start < text.length || row.length > 0;) {
    const end = text[start] === '"' ? endOfQuoted(text, start) : -1;
    boundary.lastIndex = Math.max(start, end);
    const { 0: separator, index } = boundary.exec(text)!;
    row.push(
      end < 0
        ? text.slice(start, index)
        : text
            .slice(start + 1, end - 1)
            .replaceAll('""', '"')
            .replace(/\r\n/g, '\n'),
    );
    start = index + separator.length;
    if (separator === '\t') continue;
    rows.push(row);
    row = [];
  }
  return rows;
}

const quoted = (cell: string): string =>
  /^"|[\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;

/**
 * Cells as text for a spreadsheet's clipboard.
 *
 * @example formatClipboard([['a', 'b'], ['c', 'd']]) // 'a\tb\r\nc\td'
 */
export function formatClipboard(cells: readonly (readonly unknown[])[]): string {
  assertArray('formatClipboard', 'cells', cells);
  const lines = cells.map((row) => row.map((cell) => quoted(toText(cell))).join('\t'));
  // A blank last line would be taken for the end of the one before.
  return lines.join('\r\n') + (lines.at(-1) === '' ? '\r\n' : '');
}
