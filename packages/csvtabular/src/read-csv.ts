import { getField, setField, type Column } from '@rowpipe/common';
import { typeColumns } from './reading/column-types';
import { findDelimiter, splitHeader } from './reading/layout';
import { nameColumns } from './reading/names';
import { assertOptions, type CsvType, type ReadCsvOptions } from './reading/options';
import { readText } from './reading/read-text';
import { shapeRows } from './reading/shape';
import { split, withoutPadding } from './reading/split';
import { collectWarnings, type CsvWarning } from './reading/warnings';

export type CsvRow = Record<string, unknown>;

export interface CsvTable {
  columns: (Column<CsvRow> & { property: string; type: CsvType; header: { label: string } })[];
  rows: CsvRow[];
  /** What was in doubt, in the order of the lines. */
  warnings: CsvWarning[];
}

/**
 * Reads a CSV file as people save them. What is in doubt gets a warning or an error, and is never guessed in silence.
 *
 * @example const { columns, rows, warnings } = readCsv(await file.arrayBuffer());
 */
export function readCsv(
  input: Uint8Array | ArrayBuffer | string,
  options: ReadCsvOptions = {},
): CsvTable {
  assertOptions(options);
  const { quotes = true, types, idField } = options;
  const { warn, list } = collectWarnings();
  const whole = readText(input, options, warn);

  // Excel's own hint. Its line stays, empty, so that the others keep their numbers.
  const [hint = '', hinted] = /^"?sep=([^\n"])"?\1*(?=\n|$)/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  const delimiter = options.delimiter ?? hinted ?? findDelimiter(text, options, warn);

  const [header, body] = splitHeader(
    split(delimiter ? withoutPadding(text, delimiter) : text, {
      delimiter: delimiter ?? '\x1f',
      quotes,
    }),
    options.header,
    warn,
  );
  const { lines, width } = shapeRows(header, body, options.ragged, warn);
  const names = nameColumns(header?.cells ?? [], width, idField);
  const stray =
    typeof types === 'object' &&
    Object.keys(types).find(
      (key) => !names.some(({ label, property }) => key === label || key === property),
    );
  if (stray)
    throw new Error(
      `readCsv: types names ${JSON.stringify(stray)}, which is not a column of the file.`,
    );

  const typed = typeColumns(
    names.map(({ label, property }, place) => ({
      label,
      cells: lines.map(({ cells }) => cells[place] ?? ''),
      forced:
        typeof types === 'string'
          ? types
          : ((getField(types, property) ?? getField(types, label)) as CsvType | undefined),
    })),
    { options, delimiter, warn, lineOf: (row) => lines[row]!.number },
  );

  const rows = lines.map((_, index) => {
    const row: CsvRow = {};
    if (idField !== undefined) setField(row, idField, index + 1);
    names.forEach(({ property }, place) => (row[property] = typed[place]!.values[index]));
    return row;
  });
  const columns = names.map(({ label, property }, place) => ({
    property,
    header: { label },
    type: typed[place]!.type,
  }));
  return { columns, rows, warnings: list() };
}
