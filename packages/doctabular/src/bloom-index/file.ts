import type { Settings } from './features';
import { checksumOf } from './filter';

/**
 * The file is `RPBF`; the version, a checksum of the rest and the header's length, each in 32 bits,
 * low byte first; the header as JSON; and the filters, the vocabulary's first.
 */
const MAGIC = 'RPBF';
const VERSION = 1;
const START = 16;

export interface Header extends Settings {
  /** The letters that a typo may have left out or replaced. */
  alphabet: string;
  /** With the number of words in each. */
  documents: [path: string, title: string, length: number][];
}

export function writeFile(header: Header, filters: readonly Uint8Array[]): Uint8Array {
  const json = new TextEncoder().encode(
    JSON.stringify({ ...header, sizes: filters.map(({ length }) => length) }),
  );
  const parts = [json, ...filters];
  const bytes = new Uint8Array(parts.reduce((size, { length }) => size + length, START));
  let at = START;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  const view = new DataView(bytes.buffer);
  bytes.set(new TextEncoder().encode(MAGIC));
  view.setUint32(4, VERSION, true);
  view.setUint32(12, json.length, true);
  view.setUint32(8, checksumOf(bytes.subarray(12)), true);
  return bytes;
}

export function readFile(bytes: Uint8Array): { header: Header; filters: Uint8Array[] } {
  const text = (start: number, end: number): string =>
    new TextDecoder().decode(bytes.subarray(start, end));
  const refuse = (cause: string): Error => new Error(`SearchReader: ${cause}`);
  if (/^\s*</.test(text(0, 64)))
    throw refuse('This is an HTML page, not an index. Check its address.');
  if (bytes.length < START || text(0, 4) !== MAGIC)
    throw refuse('This is not an index of doctabular. Build one with build-index.');
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const version = view.getUint32(4, true);
  if (version !== VERSION)
    throw refuse(
      `The index has format version ${version}, and this release reads ${VERSION}. Update doctabular.`,
    );
  if (view.getUint32(8, true) !== checksumOf(bytes.subarray(12)))
    throw refuse('The index is damaged or cut short.');

  let at = START + view.getUint32(12, true);
  const { sizes, ...header }: Header & { sizes: number[] } = JSON.parse(text(START, at));
  return { header, filters: sizes.map((size) => bytes.subarray(at, (at += size))) };
}
