// The texts that a column's width is judged by.
import { isValidElement } from 'react';
import { evaluateFormatters } from 'reactabular-table';
import type { PreparedColumn } from '../columns/prepare-columns';
import type { Row } from '../row';

/** Rows to read, chosen once for all the columns. */
export interface Sample {
  /** Those of the first screen, which must all fit. */
  first: readonly Row[];
  /** Others, from all over the table. */
  spread: readonly Row[];
  /** Those to look through for the longest fraction. */
  many: readonly Row[];
  /** Those to look through for the lowest and the highest number. */
  all: readonly Row[];
}

export interface Texts {
  first: string[];
  others: string[];
}

const FIRST_ROWS = 30;
const SPREAD_ROWS = 300;

/** How many cells of a table may be formatted, and how many more may be read. */
const FORMATTED_CELLS = 6000;
const READ_CELLS = 60_000;
/** With up to this many columns, every number is looked at. */
const FEW_COLUMNS = 30;

function evenly(rows: readonly Row[], count: number): readonly Row[] {
  if (rows.length <= count) return rows;
  return Array.from(
    { length: count },
    (_, index) => rows[Math.floor(((index + 0.5) * rows.length) / count)]!,
  );
}

/** The more columns there are, the fewer rows are read. */
export function sampleOf(rows: readonly Row[], columnCount: number): Sample {
  const formatted = Math.ceil(FORMATTED_CELLS / columnCount / 2);
  const many = evenly(rows, Math.ceil(READ_CELLS / columnCount));
  return {
    first: rows.slice(0, Math.min(FIRST_ROWS, formatted)),
    spread: evenly(rows, Math.min(SPREAD_ROWS, formatted)),
    many,
    all: columnCount <= FEW_COLUMNS ? rows : many,
  };
}

/** The text in what React would draw. That of a component is not known. */
export function textOf(node: unknown): string {
  if (Array.isArray(node)) return node.map(textOf).join('');
  if (isValidElement<{ children?: unknown }>(node)) return textOf(node.props.children);
  return ['string', 'number', 'bigint'].includes(typeof node) ? String(node) : '';
}

function textReader(column: PreparedColumn): (row: Row) => string {
  const { model, ownFormatters, type } = column;
  if (!ownFormatters) return type === 'boolean' ? () => '' : model!.text;
  const format = evaluateFormatters(ownFormatters);
  return (rowData) => {
    const extra = {
      rowData,
      rowIndex: 0,
      rowKey: '',
      column,
      columnIndex: 0,
      property: model!.key,
    };
    const value = column.cell?.resolve ? model!.value(rowData) : model!.stored(rowData);
    try {
      return textOf(format(value, extra)) || model!.text(rowData);
    } catch {
      // If the row is ever drawn, the error is reported from there.
      return '';
    }
  };
}

/** The row with the highest score. `NaN` is no score. */
function bestRow(rows: readonly Row[], scoreOf: (row: Row) => number): Row[] {
  let best: Row | undefined;
  let highest = -Infinity;
  for (const row of rows) {
    const score = scoreOf(row);
    if (score > highest) {
      best = row;
      highest = score;
    }
  }
  return best ? [best] : [];
}

/** The rows whose numbers are likely to take the most room. */
function widestNumbers({ model }: PreparedColumn, { many, all }: Sample): Row[] {
  const { stored } = model!;
  // A minus sign is about as wide as a digit.
  const sizeOf = (value: number): number => (value < 0 ? -10 * value : value);
  const largest = bestRow(all, (row) => {
    const value = stored(row);
    return sizeOf(typeof value === 'number' ? value : Number(textOf(value)));
  });
  return many === all && many.length < SPREAD_ROWS
    ? largest
    : [...largest, ...bestRow(many, (row) => textOf(stored(row)).length)];
}

export function textsOf(column: PreparedColumn, sample: Sample): Texts {
  const read = textReader(column);
  const others = column.isNumeric
    ? [...sample.spread, ...widestNumbers(column, sample)]
    : sample.spread;
  return { first: sample.first.map(read), others: others.map(read) };
}
