import { assertOneOf, optionError } from '@rowpipe/common';

export type CsvType = 'text' | 'number' | 'boolean' | 'date' | 'datetime' | 'time';

export interface ReadCsvOptions {
  /** A label such as `'windows-1251'` or `'shift_jis'`. A mark in the file wins over it. */
  encoding?: string;
  /** One character. */
  delimiter?: string;
  /** The line that the header starts on, counted from 1, or `false` if there is none. */
  header?: number | false;
  /** `false` reads quotes as ordinary text. @default true */
  quotes?: boolean;
  decimal?: '.' | ',';
  dateOrder?: 'dmy' | 'mdy';
  /** What to do with a row that has too few or too many cells. @default keep it, with a warning */
  ragged?: 'keep' | 'skip' | 'error';
  /** Types by header, or one for every column. A cell that is not of its type stays text, with a warning. */
  types?: CsvType | Readonly<Record<string, CsvType>>;
  /** Adds a field of this name that numbers the rows from 1. */
  idField?: string;
  /** @default 64 MiB */
  maxBytes?: number;
}

const TYPES = ['text', 'number', 'boolean', 'date', 'datetime', 'time'];

export function assertOptions(options: ReadCsvOptions): void {
  const { delimiter, header, decimal, dateOrder, ragged, types = {}, maxBytes } = options;
  if (delimiter !== undefined && !/^[^"\r\n]$/.test(delimiter))
    throw optionError('readCsv', 'delimiter', 'one character', delimiter);
  if (header !== undefined && header !== false && !(Number.isInteger(header) && header >= 1))
    throw optionError('readCsv', 'header', 'the number of a line, or false', header);
  if (maxBytes !== undefined && !(maxBytes > 0))
    throw optionError('readCsv', 'maxBytes', 'a number above 0', maxBytes);
  if (decimal !== undefined) assertOneOf('readCsv', 'decimal', ['.', ','], decimal);
  if (dateOrder !== undefined) assertOneOf('readCsv', 'dateOrder', ['dmy', 'mdy'], dateOrder);
  if (ragged !== undefined) assertOneOf('readCsv', 'ragged', ['keep', 'skip', 'error'], ragged);
  for (const type of typeof types === 'string' ? [types] : Object.values(types))
    assertOneOf('readCsv', 'types', TYPES, type);
}
