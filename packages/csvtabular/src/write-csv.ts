import {
  assertArray,
  assertOneOf,
  columnKey,
  columnName,
  compileCellModel,
  contextOf,
  dayOf,
  formatValue,
  isBlank,
  isDate,
  isRecord,
  toText,
  valueText,
  wallClockOf,
  type Column,
} from '@rowpipe/common';
import { guard } from './formula-guard';

export interface WriteCsvOptions<Row> {
  /** Nested ones give their leaves. Those that are hidden, or have no `property`, are left out. */
  columns: readonly Column<Row>[];
  /** Where numbers have a decimal comma, Excel wants `';'`. @default ',' */
  delimiter?: ',' | ';' | '\t' | '|';
  /** @default ',' with a delimiter of ';', or else '.' */
  decimal?: '.' | ',';
  /** Starts with the mark by which Excel knows UTF-8. @default true */
  bom?: boolean;
  /** The zone in which moments are written. @default the user's */
  timeZone?: string;
}

const shownLeaves = <Row>(columns: readonly Column<Row>[]): Column<Row>[] =>
  columns
    .filter(({ visible }) => visible !== false)
    .flatMap((column) =>
      column.children?.length
        ? shownLeaves(column.children)
        : columnKey(column) === undefined
          ? []
          : [column],
    );

const quoted = (text: string): string =>
  /["\r\n,;\t|]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;

function compileCell<Row>(
  column: Column<Row>,
  decimal: string,
  options: WriteCsvOptions<Row>,
): (row: Row) => string {
  const { type } = column;
  const { resolved, convert, context } = compileCellModel('writeCsv', column, options)!;
  const plain = { column: { ...column, format: {} }, locale: 'en', editing: true };
  contextOf('writeCsv', plain);
  const spell = formatValue(plain);

  return (rowData) => {
    const cell = resolved(rowData);
    // Digits that are stored as text may be more than a number can hold.
    if (type === 'number' && typeof cell === 'string' && /^-?\d+(\.\d+)?$/.test(cell))
      return cell.replace('.', decimal);
    const value = convert(cell);
    if (isBlank(value)) return '';
    if (type?.endsWith('select') || type === 'duration') return guard(spell(value, { rowData }));
    // Excel reads a date and a time with a space between them, and knows no time zones.
    const moment =
      type === 'date'
        ? dayOf(value, context.timeZone)
        : (type === 'datetime' || isDate(value)) && wallClockOf(value, context.timeZone);
    if (moment) return moment.replace('T', ' ');
    if (Number.isFinite(value) || typeof value === 'bigint')
      return String(value).replace('.', decimal);
    if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
    const items = [value].flat().map((item) => (isRecord(item) ? valueText(item) : toText(item)));
    return guard(items.join(', '));
  };
}

/**
 * Rows as the text of a CSV file that Excel opens. No text in it can become a formula.
 *
 * @example new Blob([writeCsv({ columns })(rows)], { type: 'text/csv' })
 */
export function writeCsv<Row>(options: WriteCsvOptions<Row>): (rows: readonly Row[]) => string {
  assertArray('writeCsv', 'columns', options?.columns);
  const { delimiter = ',', decimal = delimiter === ';' ? ',' : '.', bom = true } = options;
  assertOneOf('writeCsv', 'delimiter', [',', ';', '\t', '|'], delimiter);
  assertOneOf('writeCsv', 'decimal', ['.', ','], decimal);
  const columns = shownLeaves(options.columns);
  const cells = columns.map((column) => compileCell(column, decimal, options));
  const isBare = (text: string): boolean => delimiter !== ',' && /^-?\d+,\d+$/.test(text);
  const toLine = (texts: string[]): string =>
    `${texts.map((text) => (isBare(text) ? text : quoted(text))).join(delimiter) || '""'}\r\n`;

  return (rows) => {
    assertArray('writeCsv', 'rows', rows);
    const header = toLine(columns.map((column) => guard(columnName(column) ?? '')));
    return (
      (bom ? '\ufeff' : '') +
      header +
      rows.map((row) => toLine(cells.map((cell) => cell(row)))).join('')
    );
  };
}
