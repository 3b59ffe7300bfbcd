const MARKS: [encoding: string, ...bytes: number[]][] = [
  ['utf-32', 0xff, 0xfe, 0, 0],
  ['utf-32', 0, 0, 0xfe, 0xff],
  ['utf-8', 0xef, 0xbb, 0xbf],
  ['utf-16le', 0xff, 0xfe],
  ['utf-16be', 0xfe, 0xff],
];

/** Bytes 0x80 to 0x9f of Windows-1252, which Node 20 decodes as control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The name of the first signature that the bytes start with. */
export const startingAs = (
  bytes: Uint8Array,
  signatures: [name: string, ...bytes: number[]][],
): string | undefined =>
  signatures.find(([, ...start]) => start.every((byte, place) => bytes[place] === byte))?.[0];

/** The encoding that a byte order mark names. */
export const markedEncoding = (bytes: Uint8Array): string | undefined => startingAs(bytes, MARKS);

/** A bad byte becomes U+FFFD, or with `fatal` an error. */
export function decodeAs(bytes: Uint8Array, encoding: string, fatal = false): string {
  const decoder = new TextDecoder(encoding, { fatal });
  const text = decoder.decode(bytes);
  return decoder.encoding === 'windows-1252'
    ? text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]!)
    : text;
}

/** The text, if all the bytes are of this encoding. */
export function tryDecoding(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return decodeAs(bytes, encoding, true);
  } catch {
    return undefined;
  }
}

/** Legacy text is almost never valid UTF-8 by chance, so a few bad bytes among many good ones are damage. */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
  const others = decodeAs(bytes.subarray(0, 1 << 20), 'utf-8').match(/[^\0-\x7f]/g) ?? [];
  return others.filter((character) => character === '\ufffd').length * 3 < others.length;
}
