import { optionError } from '@rowpipe/common';
import { decode, lineAt } from './decode';
import type { ReadCsvOptions } from './options';
import { csvError, type Warn } from './warnings';

const MAX_BYTES = 64 * 2 ** 20;

/** The input as text, with `\n` for each line end. */
export function readText(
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
