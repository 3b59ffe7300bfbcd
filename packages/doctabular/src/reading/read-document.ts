import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { basename, extname } from 'node:path';
import { assertCount, assertObject, assertOneOf, optionError } from '@rowpipe/common';
import { assertEncoding, decode, type Decoding } from './decode';
import { readSubtitles, readText } from './formats/plain';
import { toSections, type Content, type ParsedDocument } from './sections';

export type Format = 'markdown' | 'epub' | 'pdf' | 'text' | 'subtitles';

export interface ReadDocumentOptions {
  /** @default by the extension; or a PDF or EPUB by its first bytes, and else Markdown */
  format?: Format;
  /** What to call bytes. @default `buffer:` and their hash */
  path?: string;
  /** Of text that is not UTF-8 and has no mark. @default a guess, with a warning */
  encoding?: string;
  /** @default false */
  includeCodeBlocks?: boolean;
  /** The largest file, or `Infinity`. @default 100 MB, and 10 MB for Markdown */
  maxBytes?: number;
  /** The most that an EPUB's text may unpack to, or `Infinity`. @default 100 MB */
  maxUnpackedBytes?: number;
}

const FORMATS: Readonly<Record<string, Format>> = {
  '.md': 'markdown',
  '.markdown': 'markdown',
  '.epub': 'epub',
  '.pdf': 'pdf',
  '.txt': 'text',
  '.srt': 'subtitles',
};
const MAX_BYTES = 100_000_000;
const MAX_MARKDOWN = 10_000_000;

export const formatOf = (path: string): Format | undefined => FORMATS[extname(path).toLowerCase()];

function sniff(bytes: Uint8Array): Format {
  const start = Buffer.from(bytes.subarray(0, 5)).toString('latin1');
  return start === '%PDF-' ? 'pdf' : start.startsWith('PK\x03\x04') ? 'epub' : 'markdown';
}

/** A format's library is loaded when it is first met. */
async function readContent(
  bytes: Uint8Array,
  format: Format,
  options: ReadDocumentOptions,
  decoding: Decoding,
): Promise<Content> {
  if (format === 'pdf') return (await import('./formats/pdf')).readPdf(bytes);
  if (format === 'epub')
    return (await import('./formats/epub')).readEpub(
      bytes,
      options.maxUnpackedBytes ?? MAX_BYTES,
      decoding,
    );
  const text = await decode(bytes, decoding);
  if (format === 'markdown')
    return (await import('./formats/markdown')).readMarkdown(text, decoding.warn);
  return format === 'text' ? readText(text) : readSubtitles(text);
}

export const pathOfBytes = (bytes: Uint8Array): string =>
  `buffer:${createHash('sha256').update(bytes).digest('hex').slice(0, 16)}`;

async function read(
  input: string | Uint8Array,
  path: string,
  options: ReadDocumentOptions,
): Promise<ParsedDocument> {
  const isFile = typeof input === 'string';
  const format = options.format ?? formatOf(path) ?? (isFile ? undefined : sniff(input));
  if (!format)
    throw new Error(
      `Its name has to end in ${Object.keys(FORMATS).join(', ')}, or it needs a format.`,
    );
  const { maxBytes = format === 'markdown' ? MAX_MARKDOWN : MAX_BYTES, encoding } = options;
  if ((isFile ? (await stat(input)).size : input.length) > maxBytes)
    throw new Error(`It is larger than ${maxBytes} bytes.`);

  const warnings = new Set<string>();
  const decoding = { encoding, warn: (message: string) => void warnings.add(message) };
  const content = await readContent(
    isFile ? await readFile(input) : input,
    format,
    options,
    decoding,
  );
  if (content.parts.length === 0 && !(format === 'markdown' && content.title))
    throw new Error(
      format === 'pdf'
        ? 'It has no text. It may be a scan, which needs OCR, or lack the fonts of its script.'
        : 'It has no text.',
    );

  const parts = content.parts.filter(({ type }) => type !== 'code' || options.includeCodeBlocks);
  const [top] = parts.flatMap((part) =>
    part.type === 'heading' && part.depth === 1 ? part.text : [],
  );
  const name = isFile || options.path ? basename(path, extname(path)) : '';
  const title = content.title?.trim() || top || name;
  return {
    path,
    title,
    data: content.data ?? {},
    sections: toSections(path, title, parts),
    warnings: [...warnings],
  };
}

export async function checkReadOptions(
  caller: string,
  options: ReadDocumentOptions,
): Promise<void> {
  assertObject(caller, 'options', options);
  const { format, encoding, maxBytes, maxUnpackedBytes } = options;
  if (format !== undefined)
    assertOneOf(caller, 'format', [...new Set(Object.values(FORMATS))], format);
  for (const [name, limit] of Object.entries({ maxBytes, maxUnpackedBytes }))
    if (limit !== undefined && limit !== Infinity) assertCount(caller, name, limit, 1);
  if (encoding !== undefined) await assertEncoding(caller, encoding);
}

/** The options are already checked, so whatever fails is the fault of this one document. */
export async function readChecked(
  input: string | Uint8Array,
  options: ReadDocumentOptions,
): Promise<ParsedDocument> {
  const path = typeof input === 'string' ? input : (options.path ?? pathOfBytes(input));
  try {
    return await read(input, path, options);
  } catch (cause) {
    throw new Error(`${path} cannot be read. ${(cause as Error).message}`, { cause });
  }
}

/**
 * Reads one file, or bytes. Its `sections` are the rows of a flat tree.
 *
 * @example (await readDocument('guide.md')).sections
 */
export async function readDocument(
  input: string | Uint8Array,
  options: ReadDocumentOptions = {},
): Promise<ParsedDocument> {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input))
    throw optionError('readDocument', 'input', 'a path or a Buffer', input);
  await checkReadOptions('readDocument', options);
  return readChecked(input, options);
}
