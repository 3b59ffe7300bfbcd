import { assertArray, columnName } from '@rowpipe/common';
import { formatClipboard } from '../clipboard/clipboard-text';
import { spreadsheetValue } from '../clipboard/serial-days';
import { accessOf, type CellOptions } from './access';
import { assertCellCount, assertRange, clipped, sizeOf, type CellRange } from './range';

const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Each spreadsheet has its own mark for a cell that is text, and so no formula, number or date. */
function textCell(text: string): string {
  const content = escapeHtml(text).replace(
    /\r\n?|\n/g,
    '<br style="mso-data-placement:same-cell">',
  );
  const forSheets = escapeHtml(JSON.stringify({ 1: 2, 2: text }));
  return `<td style='mso-number-format:"\\@";white-space:pre-wrap' sdnum="1033;0;@" data-sheets-value="${forSheets}">${content}</td>`;
}

/**
 * A range for the clipboard, as `text/plain` and `text/html`. The second keeps text such as `=1+1`
 * or `007` text in a spreadsheet.
 *
 * @example event.clipboardData.setData('text/plain', copy({ columns, range })(rows).text)
 */
export function copy<Row>(
  options: CellOptions<Row> & {
    range: CellRange;
    /** Adds a first line with the names of the columns. @default false */
    headers?: boolean;
  },
): (rows: readonly Row[]) => { text: string; html: string } {
  assertRange('copy', 'range', options?.range);
  const all = accessOf('copy', options);

  return (rows) => {
    assertArray('copy', 'rows', rows);
    const range = clipped(options.range, rows, all);
    assertCellCount('copy', sizeOf(range));
    const access = all.slice(range.left, range.right + 1);
    const copied = rows.slice(range.top, range.bottom + 1);
    const cells = copied.map((row) => access.map(({ textOf }) => textOf(row)));
    const columns = options.columns.slice(range.left, range.right + 1);
    const headers = options.headers ? [columns.map((column) => columnName(column) ?? '')] : [];

    function drawCell(text: string, row: Row, place: number): string {
      const { valueOf, typeOf, timeZone } = access[place]!;
      const type = typeOf(row);
      // A value that is not of its column's type is written as it is, and could be anything.
      const isTyped =
        !/text|select|color/.test(type) && /^(-?\d[\p{L}\d.,:/ +-]*%?|TRUE|FALSE)$/u.test(text);
      if (!isTyped) return text === '' ? '<td></td>' : textCell(text);
      // LibreOffice takes a date or a percentage for text, unless it is told the value.
      const [number, format] = spreadsheetValue(valueOf(row), text, type, timeZone) ?? [];
      const value = Number.isFinite(number) ? ` sdval="${number}" sdnum="1033;1033;${format}"` : '';
      return `<td${value}>${text}</td>`;
    }
    return {
      text: formatClipboard([...headers, ...cells]),
      get html() {
        const lines = cells.map((line, row) =>
          line.map((text, place) => drawCell(text, copied[row]!, place)).join(''),
        );
        if (headers[0]) lines.unshift(headers[0].map(textCell).join(''));
        return `<meta charset="utf-8"><google-sheets-html-origin><table><tr>${lines.join('</tr><tr>')}</tr></table>`;
      },
    };
  };
}
