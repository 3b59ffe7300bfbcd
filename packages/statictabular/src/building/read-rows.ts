import { readFile, stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { markedEncoding, tryDecoding } from '@rowpipe/common';
import { readCsv, type ReadCsvOptions } from 'csvtabular';

/** Node's longest string is about twice this. */
const MAX_BYTES = 256 * 1024 * 1024;

function decode(bytes: Buffer): string {
  const text = tryDecoding(bytes, markedEncoding(bytes) ?? 'utf-8');
  if (text === undefined) throw new Error('It is not UTF-8 text.');
  return text;
}

/** JSON's numbers are rounded past 2^53, which would change an id in silence. */
function parse(text: string): unknown {
  if (!/\d{16}/.test(text)) return JSON.parse(text);
  for (const [, digits] of text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|(\d[\d.eE+-]*)/g))
    if (digits && /^\d+$/.test(digits) && BigInt(digits).toString() !== Number(digits).toFixed())
      throw new Error(`The number ${digits} is too long to be kept exactly. Put it in quotes.`);
  return JSON.parse(text);
}

function parseLines(text: string): unknown[] {
  return text.split(/\r\n?|\n/).flatMap((line, at) => {
    try {
      return line.trim() === '' ? [] : [parse(line)];
    } catch (cause) {
      throw new Error(`Line ${at + 1}: ${(cause as Error).message}`, { cause });
    }
  });
}

/** The rows of a JSON, JSON Lines or CSV file, by its extension. */
export async function readRows(
  path: string,
  csv: ReadCsvOptions | undefined,
  onWarning: (message: string) => void,
): Promise<object[]> {
  try {
    const extension = extname(path).toLowerCase();
    if (!/^\.(jsonl?|ndjson|[ct]sv)$/.test(extension))
      throw new Error('Its name has to end in .json, .jsonl, .ndjson, .csv or .tsv.');
    if ((await stat(path)).size > MAX_BYTES) throw new Error('It is larger than 256 MiB.');
    const bytes = await readFile(path);

    if (extension.endsWith('sv')) {
      const { rows, warnings } = readCsv(bytes, { maxBytes: MAX_BYTES, ...csv });
      for (const { message } of warnings) onWarning(`${path}: ${message}`);
      return rows;
    }
    const rows = (extension === '.json' ? parse : parseLines)(decode(bytes));
    if (!Array.isArray(rows)) throw new Error('It has to hold an array of rows.');
    return rows;
  } catch (cause) {
    throw new Error(`${path} cannot be read. ${(cause as Error).message}`, { cause });
  }
}
