import { optionError } from '@rowpipe/common';
import { assertCellCount } from '../cells/range';
import { parseHtmlTable, type HtmlCell } from './clipboard-html';
import { parseClipboard } from './clipboard-text';

/** A cell's text, with the number behind it if a spreadsheet has told that. */
export type ClipboardCell = string | HtmlCell;

const collapse = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** Plain text keeps every space, but LibreOffice drops line breaks from it. */
function combine(cell: HtmlCell, plain: string): HtmlCell {
  const hasLostBreaks =
    cell.text.includes('\n') && !plain.includes('\n') && collapse(cell.text) === collapse(plain);
  return hasLostBreaks ? cell : { ...cell, text: plain };
}

/**
 * The cells on a clipboard, from its plain text and its HTML. Either may be missing.
 *
 * @example readClipboard({ text: '64', html: '<table><tr><td sdval="64.123">64' }) // [[{ text: '64', number: 64.123 }]]
 */
export function readClipboard(clipboard: { text?: string; html?: string }): ClipboardCell[][] {
  const { text = '', html = '' } = clipboard ?? {};
  if (typeof html !== 'string') throw optionError('readClipboard', 'html', 'text', html);
  const plain = parseClipboard(text);
  const { rows, hasOtherText } = parseHtmlTable(html, (count) =>
    assertCellCount('readClipboard', count),
  );
  if (rows.length === 0 || (hasOtherText && plain.length > 0)) return plain;

  const isSameShape =
    rows.length === plain.length && rows.every((row, at) => row.length === plain[at]!.length);
  if (!isSameShape) return rows;
  return rows.map((row, top) => row.map((cell, left) => combine(cell, plain[top]![left]!)));
}
