import { getField, optionError, setField, type Column } from '@rowpipe/common';
import { typeColumns } from './reading/column-types';
import { decode, lineAt } from './reading/decode';
import { findDelimiter, splitHeader } from './reading/layout';
import { nameColumns } from './reading/names';
import {
  assertOptions,
  csvError,
  type CsvType,
  type CsvWarning,
  type ReadCsvOptions,
  type Warn,
} from './reading/options';
import { shapeRows } from './reading/shape';
import { split, withoutPadding } from './reading/split';

export type CsvRow = Record<string, unknown>;

export interface CsvTable {
  columns: (Column<CsvRow> & { property: string; type: CsvType; header: { label: string } })[];
  rows: CsvRow[];
  /** What was in doubt, in the order of the lines. */
  warnings: CsvWarning[];
}

const MAX_BYTES = 64 * 2 ** 20;
/** For each option. One more says how many were left out. */
const MAX_WARNINGS = 20;

function collectWarnings(): { warn: Warn; list(): CsvWarning[] } {
  const byOption = new Map<string, { kept: CsvWarning[]; count: number }>();
  return {
    warn(option, line, cause) {
      const group = byOption.get(option) ?? { kept: [], count: 0 };
      byOption.set(option, group);
      if (group.count++ <= MAX_WARNINGS)
        group.kept.push({ option, line, message: `Line ${line}: ${cause}` });
    },
    list() {
      for (const { kept, count } of byOption.values()) {
        if (count > kept.length)
          kept.at(-1)!.message += ` There are ${count - kept.length} more like this.`;
      }
      return [...byOption.values()].flatMap(({ kept }) => kept).sort((a, b) => a.line - b.line);
    },
  };
}

function toText(
  input: Uint8Array | ArrayBuffer | string,
  options: ReadCsvOptions,
  warn: Warn,
): string {
  const isBuffer = Object.prototype.toString.call(input) === '[object ArrayBuffer]';
  const given = isBuffer ? new Uint8Array(input as ArrayBuffer) : (input as Uint8Array | string);
  if (typeof given !== 'string' && !ArrayBuffer.isView(given))
    throw optionError(
      'readCsv',
      'input',
      'bytes or text. For a File, pass await file.arrayBuffer()',
      given,
    );
  const { maxBytes = MAX_BYTES } = options;
  if (given.length > maxBytes)
    throw new RangeError(
      `readCsv: The file has ${given.length} bytes, and the limit is ${maxBytes}. Set maxBytes to raise it.`,
    );

  const decoded = typeof given === 'string' ? given : decode(given, options.encoding, warn);
  // DOS ended a file with Ctrl+Z, and some programs pad one with zeros.
  let end = decoded.length;
  while (decoded[end - 1] === '\x1a' || decoded[end - 1] === '\0') end--;
  const text = decoded
    .slice(0, end)
    .replace(/^\ufeff+/, '')
    .replace(/\r\r?\n|\r/g, '\n');
  const zero = text.indexOf('\0');
  if (zero >= 0)
    throw csvError(
      'encoding',
      lineAt(text, zero),
      'There is a zero byte here, so this is not a text file, or it has another encoding.',
    );
  return text;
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
  const whole = toText(input, options, warn);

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
