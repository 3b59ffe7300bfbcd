import { escapeRegExp } from '@rowpipe/common';
import Papa from 'papaparse';
import { lineAt } from './decode';
import { csvError, excerpt } from './warnings';

/** A row of the file that is not empty. */
export interface Line {
  /** Where it starts, counted from 1. */
  number: number;
  cells: string[];
}

export const isFilled = (cell: string): boolean => cell.trim() !== '';

/** Spreadsheets have at most this many columns too. */
const MAX_COLUMNS = 16_384;

interface SplitOptions {
  delimiter: string;
  quotes: boolean;
  /** For a look at the start of a file: stops after so many rows, or at a fault. */
  sample?: number;
}

function countBreaks(cells: string[]): number {
  let count = 0;
  for (const cell of cells)
    for (let at = cell.indexOf('\n'); at >= 0; at = cell.indexOf('\n', at + 1)) count++;
  return count;
}

/** The rows of a text whose lines end in `\n`. */
export function split(text: string, { delimiter, quotes, sample }: SplitOptions): Line[] {
  const lines: Line[] = [];
  let number = 1;
  let fault: Error | undefined;

  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // The text has no NUL.
    quoteChar: quotes ? '"' : '\0',
    // The fast mode splits the whole text before the first step.
    fastMode: false,
    step({ data: cells, errors: [error] }, parser) {
      if (error) {
        const at = error.index ?? 0;
        const cause =
          error.code === 'MissingQuotes'
            ? 'is never closed'
            : 'has a quote inside that is not doubled, or is never closed';
        const start = excerpt(text.slice(at - 1, at + 60).split('\n')[0]!);
        fault = csvError(
          'quotes',
          lineAt(text, at),
          `The quoted cell ${start} ${cause}. Mend it, or set quotes to false.`,
        );
      } else if (cells.length > MAX_COLUMNS) {
        fault = csvError('delimiter', number, `This row has more than ${MAX_COLUMNS} cells.`);
      } else if (cells.some(isFilled)) lines.push({ number, cells });
      number += 1 + countBreaks(cells);
      if (fault || lines.length === sample) parser.abort();
    },
  });
  if (fault && !sample) throw fault;
  return lines;
}

/** Where the first row has a space after each delimiter, such spaces are padding, and may hide a quote. */
export function withoutPadding(text: string, delimiter: string): string {
  const names = /^\n*(.*)/.exec(text)![1]!.split(delimiter).slice(1);
  if (delimiter === ' ' || names.length === 0 || !names.every((name) => name.startsWith(' ')))
    return text;
  const mark = escapeRegExp(delimiter);
  return text.replace(new RegExp(`(^|${mark}) *("[^"]*(?:""[^"]*)*"|)`, 'gm'), '$1$2');
}
