import { unguard } from '../formula-guard';
import { type CsvType, type ReadCsvOptions } from './options';
import { readingsFor, type Reading } from './readings';
import { excerpt, type Warn } from './warnings';

export interface TextColumn {
  label: string;
  cells: string[];
  forced: CsvType | undefined;
}

export interface TypedColumn {
  type: CsvType;
  values: unknown[];
}

interface Attempt extends Reading {
  values: unknown[];
  /** The rows that could not be read. */
  misses: number[];
}

/** Up to this share of odd cells, a column was probably meant to have a type, and stays text with a warning. */
const NEAR_MISS = 0.25;

function attempt(reading: Reading, cells: string[], allowed: number): Attempt | undefined {
  const values: unknown[] = [];
  const misses: number[] = [];
  for (const [row, cell] of cells.entries()) {
    const text = cell.trim();
    const value = text === '' ? null : reading.read(text);
    if (value === undefined && misses.push(row) > allowed) return undefined;
    values.push(value === undefined ? unguard(cell) : value);
  }
  return { ...reading, values, misses };
}

/** The readings of one type that miss the fewest cells. */
function bestAttempts({ cells, forced }: TextColumn, options: ReadCsvOptions): Attempt[] {
  const filled = cells.filter((cell) => cell.trim() !== '');
  if (filled.length === 0 && !forced) return [];
  let allowed = forced ? Infinity : Math.floor((filled.length + 1) * NEAR_MISS);
  let best: Attempt[] = [];

  for (const group of readingsFor(options, forced)) {
    // Most columns of text show it in their first cells.
    const likely = group.filter(
      ({ read }) => forced || filled.slice(0, 50).some((cell) => read(cell.trim()) !== undefined),
    );
    const attempts = likely.flatMap((reading) => attempt(reading, cells, allowed) ?? []);
    const fewest = Math.min(...attempts.map(({ misses }) => misses.length));
    if (attempts.length === 0) continue;
    best = attempts.filter(({ misses }) => misses.length === fewest);
    if (fewest === 0) break;
    allowed = fewest - 1;
  }
  return best;
}

const firstDifference = ([a, b]: Attempt[]): number =>
  b ? a!.values.findIndex((value, row) => value !== b.values[row]) : -1;

/** What the columns that can be read only one way say of the file, if they agree. */
function evidenceFor(
  option: Reading['option'],
  all: Attempt[][],
  delimiter: string | undefined,
): string | undefined {
  // Whole numbers may be lists or codes. Between semicolons, so may 1.1 and 1.2.
  const hasDecimals = ({ values, choice }: Attempt): boolean =>
    !(delimiter === ';' && choice === '.') &&
    values.some((value) => value !== null && !Number.isInteger(value));
  const sure = all.flatMap(([only, other]) =>
    only && only.option === option && only.misses.length === 0 && !other ? only : [],
  );
  const choices = new Set(
    sure.filter((one) => option !== 'decimal' || hasDecimals(one)).map(({ choice }) => choice),
  );
  return choices.size === 1 ? [...choices][0] : undefined;
}

interface Context {
  options: ReadCsvOptions;
  delimiter: string | undefined;
  lineOf(row: number): number;
  warn: Warn;
}

/** Gives each column the one type that all its cells have. Where that is in doubt, it stays text. */
export function typeColumns(
  columns: TextColumn[],
  { options, delimiter, lineOf, warn }: Context,
): TypedColumn[] {
  const all = columns.map((column) => bestAttempts(column, options));

  return columns.map(({ label, cells, forced }, place): TypedColumn => {
    const attempts = all[place]!;
    const asText = (): TypedColumn => ({ type: 'text', values: cells.map(unguard) });
    const [first] = attempts;
    if (!first) return asText();
    const about = (row: number): string => `${excerpt(cells[row]!.trim())} in ${excerpt(label)}`;

    const [miss] = first.misses;
    if (miss !== undefined && !forced) {
      // A column of codes has some that happen to have no leading zero.
      const isCode =
        first.type === 'number' && first.misses.every((row) => /^\+?\d+$/.test(cells[row]!.trim()));
      if (!isCode)
        warn(
          'types',
          lineOf(miss),
          `${about(miss)} is not a ${first.type} as the others are, so the column stays text. Set types to read it as one.`,
        );
      return asText();
    }

    const doubt = firstDifference(attempts);
    // Between commas, a point is a decimal point. Those who write dates with dots put the day first.
    const [usual, isUsual] =
      first.option === 'decimal'
        ? ['.', delimiter === ',' && cells[doubt]?.includes('.')]
        : ['dmy', /^\s*\d+\./.test(cells[doubt] ?? '')];
    const choice =
      doubt < 0
        ? undefined
        : (evidenceFor(first.option, all, delimiter) ?? (isUsual ? usual : undefined));
    const chosen = doubt < 0 ? first : attempts.find((one) => one.choice === choice);
    if (!chosen) {
      const [a, b] = attempts.map(({ values }) => values[doubt]);
      warn(
        first.option!,
        lineOf(doubt),
        `${about(doubt)} could be ${a} or ${b}, so the column stays text. Set ${first.option} to read it.`,
      );
      return asText();
    }
    for (const row of chosen.misses)
      warn('types', lineOf(row), `${about(row)} is not a ${chosen.type}, and stays text.`);
    return { type: chosen.type, values: chosen.values };
  });
}
