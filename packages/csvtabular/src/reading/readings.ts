import { dayOf, parseValue, type Parsed } from '@rowpipe/common';
import type { CsvType, ReadCsvOptions } from './options';

/** One way to read a column's cells. */
export interface Reading {
  type: CsvType;
  /** The option and its value that pick this reading, where a type has two. */
  option?: 'decimal' | 'dateOrder';
  choice?: string;
  /** Gives `undefined` for a cell that cannot be read so. */
  read(cell: string): unknown;
}

const valueOf = (parsed: Parsed): unknown => (parsed.$type === 'Valid' ? parsed.value : undefined);

/** Codes, telephone numbers and IP addresses, which as numbers would lose a zero, a sign or digits. */
const NOT_A_QUANTITY = /^[-(]?0\d|^\+\d{7}|^\+\d+ \d|^\d+e\d+$|^([12]?\d?\d\.){3}[12]?\d?\d$/i;
const MAX_ID_DIGITS = 15;

function numberReading(decimal: '.' | ',', isForced: boolean): Reading {
  const parse = parseValue({
    column: { type: 'number' },
    locale: decimal === '.' ? 'en-IN' : 'de',
  });
  const plain =
    decimal === '.' ? /^-?(0|[1-9]\d{0,14})(\.\d{1,20})?$/ : /^-?(0|[1-9]\d{0,14})(,\d{1,20})?$/;
  return {
    type: 'number',
    option: 'decimal',
    choice: decimal,
    read(cell) {
      if (plain.test(cell)) return Number(cell.replace(',', '.')) + 0;
      if (!/\p{Nd}/u.test(cell) || (!isForced && NOT_A_QUANTITY.test(cell))) return undefined;
      // A currency or a percent sign would be lost.
      if (/[\p{Sc}%٪]/u.test(cell)) return undefined;
      // The Swiss separator of thousands is neither of the two that can be mistaken.
      const spaced = cell.replace(/(\d)['’](?=\d{3})/g, '$1 ');
      // Accounting programs write the minus last.
      const value = valueOf(parse(spaced.replace(/^(\d.*)-$/, '-$1')));
      const isLong = Math.abs(value as number) >= 10 ** MAX_ID_DIGITS && !/e/i.test(cell);
      return !isForced && (isLong || /^\d+[.,]$/.test(cell)) ? undefined : value;
    },
  };
}

/** Free text such as `Room 3 4 2025` or a version such as `1.2.3000` is left alone. */
const DATE =
  /^(\d{4}([-/.])\d\d?\2\d\d?|\d\d?([-/.]) ?\d\d?\3 ?[12]\d{3}|\d\d?[-. ]+\p{L}{3,9}[-.,\s]+\d{4}|\p{L}{3,9}\.? \d\d?,? \d{4})(?![\d.])/u;

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ]((?:[01]\d|2[0-3]):[0-5]\d)(:[0-5]\d)?)?$/;

function dateReading(type: 'date' | 'datetime', dateOrder: 'dmy' | 'mdy'): Reading {
  const parse = parseValue({ column: { type }, locale: dateOrder === 'dmy' ? 'en-GB' : 'en-US' });

  function read(cell: string): unknown {
    // Most dates in files are ISO, which is many times quicker to read without the general parser.
    const [, day, time, seconds = ':00'] = ISO.exec(cell) ?? [];
    if (day && dayOf(day) && type === 'date') return time ? undefined : day;
    if (day && dayOf(day)) return `${day}T${time ?? '00:00'}${seconds === ':00' ? '' : seconds}`;
    // A column with times of day is one of `datetime`, even if all are midnight.
    return DATE.test(cell) && !(type === 'date' && cell.includes(':'))
      ? valueOf(parse(cell.replace(/^(\d\d?)\. ?(\d+)\./, '$1/$2/')))
      : undefined;
  }
  return { type, option: 'dateOrder', choice: dateOrder, read };
}

/** The readings to try, as groups of one type. */
export function readingsFor(
  { decimal, dateOrder }: ReadCsvOptions,
  forced: CsvType | undefined,
): Reading[][] {
  const parseTime = parseValue({ column: { type: 'time' }, locale: 'en' });
  const parseBoolean = parseValue({ column: { type: 'boolean' }, locale: 'en' });
  const orders = dateOrder ? [dateOrder] : (['dmy', 'mdy'] as const);

  const all: Reading[][] = [
    (decimal ? [decimal] : (['.', ','] as const)).map((one) =>
      numberReading(one, forced !== undefined),
    ),
    [
      {
        type: 'boolean',
        read: (cell) =>
          forced || /^(true|false|wahr|falsch|vrai|faux)$/i.test(cell)
            ? valueOf(parseBoolean(cell))
            : undefined,
      },
    ],
    orders.map((order) => dateReading('date', order)),
    orders.map((order) => dateReading('datetime', order)),
    // `3:45` with no leading zero may be minutes and seconds, or a score.
    [
      {
        type: 'time',
        read: (cell) =>
          forced || /^\d\d:\d\d|^\d:\d\d(:|.*m\.?$)/i.test(cell)
            ? valueOf(parseTime(cell))
            : undefined,
      },
    ],
  ];
  return forced ? all.filter(([first]) => first!.type === forced) : all;
}
