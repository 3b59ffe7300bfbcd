import { isMostlyUtf8, markedEncoding, optionError, quote, tryDecoding } from '@rowpipe/common';

export interface Decoding {
  /** Of text that is not UTF-8 and has no mark. @default a guess, with a warning */
  encoding?: string;
  warn(message: string): void;
}

export async function assertEncoding(caller: string, given: unknown): Promise<void> {
  const { default: iconv } = await import('iconv-lite');
  if (typeof given !== 'string' || !iconv.encodingExists(given))
    throw optionError(caller, 'encoding', 'a name such as "windows-1251"', given);
}

function markedAs(bytes: Uint8Array): string | undefined {
  // With no mark, UTF-16 shows by the zero half of its first characters.
  const start = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  const isWide = /^((?!00)..00){2}$|^(00(?!00)..){2}$/.test(start);
  return markedEncoding(bytes) ?? (isWide ? 'utf-16' : undefined);
}

async function decodeLegacy(bytes: Uint8Array, { encoding, warn }: Decoding): Promise<string> {
  // Node's own decoder gets Windows-1252 wrong.
  const { default: iconv } = await import('iconv-lite');
  if (encoding !== undefined && !iconv.encodingExists(encoding))
    throw new Error(`It declares the unknown encoding ${quote(encoding)}.`);
  let name = markedAs(bytes) ?? encoding;
  if (name === undefined) {
    const { analyse } = await import('chardet');
    const guess = analyse(bytes.subarray(0, 200_000)).find(
      (match) => !/^(UTF|ASCII)/.test(match.name) && iconv.encodingExists(match.name),
    )?.name;
    name = isMostlyUtf8(bytes)
      ? 'utf-8'
      : !guess || guess === 'ISO-8859-1'
        ? 'windows-1252'
        : guess;
    warn(`It is not valid UTF-8, and was read as ${name}. If that is wrong, give its encoding.`);
  }
  return iconv.decode(Buffer.from(bytes), name as 'utf8');
}

/** Text with `\n` for each line end. */
export async function decode(bytes: Uint8Array, decoding: Decoding): Promise<string> {
  // Text in these can be valid UTF-8 by chance.
  const isOther = /utf-?(7|16|32)|ucs|2022/i.test(markedAs(bytes) ?? decoding.encoding ?? '');
  const plain = isOther ? undefined : tryDecoding(bytes, 'utf-8');
  const text = plain ?? (await decodeLegacy(bytes, decoding));
  if (text.split('\0', 12).length > 10) throw new Error('It holds binary data, not text.');
  return text.replace(/\r\n?/g, '\n').replaceAll('\0', '');
}
