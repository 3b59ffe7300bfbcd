import {
  decodeAs,
  isMostlyUtf8,
  markedEncoding,
  optionError,
  startingAs,
  tryDecoding,
} from '@rowpipe/common';
import { csvError, excerpt, type Warn } from './warnings';

const OTHER_FILES: [what: string, ...bytes: number[]][] = [
  ['an Excel workbook or another zip archive', 0x50, 0x4b, 3, 4],
  ['an old Excel workbook', 0xd0, 0xcf, 0x11, 0xe0],
  ['a gzip archive', 0x1f, 0x8b],
  ['a PDF', 0x25, 0x50, 0x44, 0x46, 0x2d],
];

/** With no mark, UTF-16 shows by the zero half of each ASCII character, which delimiters and line ends are. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0];
  bytes.subarray(0, 4096).forEach((byte, place) => byte === 0 && zeros[place % 2]!++);
  const [even = 0, odd = 0] = zeros;
  if (
    Math.max(even, odd) * 20 < Math.min(bytes.length, 4096) ||
    Math.min(even, odd) * 4 >= Math.max(even, odd)
  )
    return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

export const lineAt = (text: string, index: number): number =>
  (text.slice(0, index).match(/\r\n?|\n/g)?.length ?? 0) + 1;

function assertEncoding(encoding: string): void {
  try {
    new TextDecoder(encoding);
  } catch {
    throw optionError('readCsv', 'encoding', 'a label such as "windows-1251"', encoding);
  }
}

export function decode(bytes: Uint8Array, given: string | undefined, warn: Warn): string {
  if (given !== undefined) assertEncoding(given);
  const other = startingAs(bytes, OTHER_FILES);
  if (other) throw new Error(`readCsv: This is ${other}, not a CSV file. Save it as CSV first.`);
  const known = markedEncoding(bytes) ?? given ?? unmarkedUtf16(bytes);
  if (known === 'utf-32') throw new Error('readCsv: This file is in UTF-32. Save it as UTF-8.');

  const encoding = known ?? 'utf-8';
  const text = tryDecoding(bytes, encoding);
  if (text !== undefined) return text;

  const damaged = decodeAs(bytes, encoding);
  const line = lineAt(damaged, damaged.indexOf('\ufffd'));
  if (known)
    throw csvError(
      'encoding',
      line,
      `These bytes are not ${known}. The file is damaged, or has another encoding.`,
    );

  if (isMostlyUtf8(bytes)) {
    warn(
      'encoding',
      line,
      'A byte here is not UTF-8, as the rest are. Each such byte became “\ufffd”. If the file has another encoding, set encoding.',
    );
    return damaged;
  }

  const western = decodeAs(bytes, 'windows-1252');
  const word =
    /[^\s,;"|]{0,20}[^\0-\x7f][^\s,;"|]{0,20}/.exec(western.split(/\r\n?|\n/, line).at(-1)!)?.[0] ??
    '';
  warn(
    'encoding',
    line,
    `This is not UTF-8, so the file was read as Windows-1252. If ${excerpt(word)} looks wrong, set encoding.`,
  );
  return western;
}
