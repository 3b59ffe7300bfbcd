import { posix } from 'node:path';
import { unzipSync } from 'fflate';
import { DomUtils, parseDocument } from 'htmlparser2';
import { decode, type Decoding } from '../decode';
import type { Content, Part } from '../sections';
import { readHtml } from './html';

const MEDIA = /\.(jpe?g|png|gif|webp|[ot]tf|woff2?|mp[34]|m4a|css|js)$/i;

/** An XML file's elements of a name, whatever their namespace. */
const elementsOf = (xml: string): ((name: string) => ReturnType<typeof DomUtils.findAll>) => {
  const { children } = parseDocument(xml, { xmlMode: true });
  return (name) => DomUtils.findAll((element) => element.name.split(':').at(-1) === name, children);
};

function unpack(bytes: Uint8Array, maxUnpacked: number): Map<string, Uint8Array> {
  let size = 0;
  let files;
  try {
    // An entry is never unpacked past its stated size.
    files = unzipSync(bytes, {
      filter: (file) =>
        !MEDIA.test(file.name) && (size += Math.max(file.size, file.originalSize)) <= maxUnpacked,
    });
  } catch (cause) {
    throw new Error(`It is a damaged EPUB: ${(cause as Error).message}.`, { cause });
  }
  if (size > maxUnpacked) throw new Error(`Its text unpacks to more than ${maxUnpacked} bytes.`);
  return new Map(Object.entries(files));
}

const unescapePath = (href: string): string =>
  href
    .replace(/#.*/, '')
    .replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());

export async function readEpub(
  bytes: Uint8Array,
  maxUnpacked: number,
  decoding: Decoding,
): Promise<Content> {
  const files = unpack(bytes, maxUnpacked);
  function read(path = 'a package file'): Promise<string> {
    const file = files.get(path);
    if (!file) throw new Error(`It is a damaged EPUB: it lacks ${path}.`);
    const declared = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(
      Buffer.from(file.subarray(0, 100)).toString(),
    );
    return decode(file, { ...decoding, encoding: declared?.[1] ?? decoding.encoding });
  }

  const root = elementsOf(await read('META-INF/container.xml'))('rootfile')[0]?.attribs[
    'full-path'
  ];
  const book = elementsOf(await read(root));
  const items = new Map(book('item').map(({ attribs }) => [attribs.id, attribs.href ?? '']));
  const chapters = new Set(
    book('itemref')
      .map(({ attribs }) =>
        posix.join(
          posix.dirname(root!),
          unescapePath(items.get(attribs.idref) ?? `${attribs.idref}`),
        ),
      )
      .filter((path) => !MEDIA.test(path)),
  );

  // A book whose fonts alone are encrypted can be read.
  const locks = 'META-INF/encryption.xml';
  const locked = files.has(locks) ? elementsOf(await read(locks))('CipherReference') : [];
  if (locked.some(({ attribs }) => chapters.has(unescapePath(attribs.URI ?? ''))))
    throw new Error('It is encrypted.');

  const parts: Part[][] = [];
  for (const chapter of chapters) {
    if (files.has(chapter)) parts.push(readHtml(await read(chapter)));
    else decoding.warn(`It lacks ${chapter}.`);
  }
  return { parts: parts.flat(), title: DomUtils.textContent(book('title').slice(0, 1)) };
}
