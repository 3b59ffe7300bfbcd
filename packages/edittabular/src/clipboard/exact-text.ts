import { formatValue, type ColumnType } from '@rowpipe/common';
import type { HtmlCell } from './clipboard-html';
import { EPOCH_SERIAL, SECONDS_A_DAY } from './serial-days';

/** Before 1 March 1900, Excel's days are one off. */
const FIRST_SERIAL = 61;
const LAST_SERIAL = 2_958_465;
/** A larger number of days with a time is a date. */
const MAX_DURATION_DAYS = 10_000;

/** Whether a spreadsheet's format shows a quantity, as opposed to a date, a time or a truth value. */
function isQuantityFormat(format = ''): boolean {
  const code = format.replace(/\\0022.*?\\0022|"[^"]*"|\[[^\]]*\]/g, '');
  return (
    /^(|General|Standard|Fixed|Percent|Scientific|Currency)$/i.test(code) ||
    (/[#0]/.test(code) && !code.includes(':'))
  );
}

/** The whole number, with the text's currency or percent sign, so that the column's rules for those apply. */
function quantityText(text: string, number: number, locale: string | undefined): string {
  const format = text.includes('%') ? ({ style: 'percent' } as const) : {};
  const digits = formatValue({ column: { type: 'number', format }, locale, editing: true })(number);
  const currency = /[A-Z]{0,2}\p{Sc}/u.exec(text);
  if (!currency) return digits;
  return currency.index > text.search(/\d/) ? `${digits} ${currency[0]}` : currency[0] + digits;
}

/** As ISO text, if that agrees with the text. A workbook that counts its days from 1904 does not. */
function timestampText(text: string, serial: number): string | undefined {
  if (serial < FIRST_SERIAL || serial > LAST_SERIAL) return undefined;
  const seconds = Math.round((serial - EPOCH_SERIAL) * SECONDS_A_DAY);
  const iso = new Date(seconds * 1000).toISOString().slice(0, 19);
  const parts = iso.split(/\D/).map(Number);
  const known = [...parts, parts[0]! % 100, parts[3]! % 12 || 12];
  const shown = text.match(/\d+/g)?.map(Number);
  return shown?.every((part) => known.includes(part)) ? iso : undefined;
}

function clockText(days: number): string {
  const seconds = Math.round(days * SECONDS_A_DAY);
  const [hours, ...rest] = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map(Math.floor);
  return [hours, ...rest.map((part) => String(part).padStart(2, '0'))].join(':');
}

/** A date, a time or a duration in its stored form, if the number is one. */
function storedForm(text: string, days: number, type: ColumnType): string | undefined {
  const showsTime = text.includes(':');
  // The text has a fraction of a second, which a number of days does not hold exactly.
  if (/:\d\d[.,]\d/.test(text)) return undefined;
  if (type === 'datetime' || (type === 'date' && !showsTime)) return timestampText(text, days);
  const limit = { time: 1, duration: MAX_DURATION_DAYS }[type as string] ?? 0;
  return showsTime && days >= 0 && days < limit ? clockText(days) : undefined;
}

/** The text that a column of some type reads as all that a spreadsheet's cell holds. */
export function exactText(cell: HtmlCell, type: ColumnType, locale: string | undefined): string {
  const { text, number, format } = cell;
  if (number === undefined) return text;
  if (isQuantityFormat(format))
    return type === 'number' && /[\d#]/.test(text) ? quantityText(text, number, locale) : text;
  const stored = storedForm(text, number, type);
  // In the column's own words, so that a cell that shows the same is left as it is.
  return stored ? formatValue({ column: { type }, locale, editing: true })(stored) : text;
}
