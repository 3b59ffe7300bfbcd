import {
  assertArray,
  assertOneOf,
  columnKey,
  columnName,
  contextOf,
  dayOf,
  formatValue,
  getField,
  isBlank,
  isDate,
  isRecord,
  localText,
  pathReader,
  resolvedKey,
  toText,
  valueText,
  wallClockOf,
  type Column,
  type Reader,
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

function compileCell<Row>(column: Column<Row>, decimal: string): (row: Row) => string {
  const { property, type, cell } = column;
  const key = columnKey(column)!;
  const read = typeof property === 'function' ? (property as Reader) : pathReader(key);
  const plain = { column: { ...column, format: {} }, locale: 'en', editing: true };
  contextOf('writeCsv', plain);
  const spell = formatValue(plain);

  return (rowData) => {
    const raw = read(rowData);
    const value =
      getField(rowData, resolvedKey(key)) ??
      cell?.resolve?.(raw, { rowData, property: key }) ??
      raw;
    if (isBlank(value)) return '';
    if (type?.endsWith('select') || type === 'duration') return guard(spell(value, { rowData }));
    if (Number.isFinite(value) || typeof value === 'bigint')
      return String(value).replace('.', decimal);
    if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
    // Excel reads a date and a time with a space between them, and knows no time zones.
    const moment =
      type === 'date'
        ? dayOf(value)
        : type === 'datetime'
          ? wallClockOf(value)
          : isDate(value) && localText(value);
    if (moment) return moment.replace('T', ' ');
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
  const cells = columns.map((column) => compileCell(column, decimal));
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
