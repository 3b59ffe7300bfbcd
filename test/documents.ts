import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { strToU8, zipSync } from 'fflate';

for (const name of ['franc-min', 'htmlparser2', 'markdown-it', 'unpdf'])
  jest.doMock(name, () => globalThis.nativeRequire(name));

/** A new folder for each test. */
export function scratchFolder() {
  const folder = {
    path: '',
    write(name, content) {
      const path = join(folder.path, name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
      return path;
    },
  };
  beforeEach(() => void (folder.path = mkdtempSync(join(tmpdir(), 'rowpipe-documents-'))));
  afterEach(() => rmSync(folder.path, { recursive: true }));
  return folder;
}

/** A PDF whose pages have these lines. */
export function pdf(...pages) {
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, at) => `${5 + 2 * at} 0 R`).join(' ')}]>>`,
    '<</Title(Report)>>',
    '<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>',
    ...pages.flatMap((lines, at) => {
      const stream = `BT /F 12 Tf 14 TL 50 700 Td ${lines.map((line) => `(${line}) Tj T*`).join(' ')} ET`;
      return [
        `<</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Resources<</Font<</F 4 0 R>>>>/Contents ${6 + 2 * at} 0 R>>`,
        `<</Length ${stream.length}>>\nstream\n${stream}\nendstream`,
      ];
    }),
  ];
  let text = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, at) => {
    table += `${String(text.length).padStart(10, '0')} 00000 n \n`;
    text += `${at + 1} 0 obj\n${object}\nendobj\n`;
  });
  return Buffer.from(
    `${text}${table}trailer\n<</Size ${objects.length + 1}/Info 3 0 R/Root 1 0 R>>\nstartxref\n${text.length}\n%%EOF`,
  );
}

/** An EPUB of these chapters, which are stored last first. */
export function epub(chapters, others = {}) {
  const each = (write) => chapters.map((_, at) => write(at)).join('');
  const files = {
    'META-INF/container.xml': '<container><rootfile full-path="text/book.opf"/></container>',
    'text/book.opf': `<package><dc:title>Book</dc:title>${each((at) => `<item id="c${at}" href="part%20${at}.xhtml"/>`)}${each((at) => `<itemref idref="c${at}"/>`)}</package>`,
    ...Object.fromEntries(
      chapters
        .map((body, at) => [
          `text/part ${at}.xhtml`,
          `<html><head><title/></head><body>${body}</body></html>`,
        ])
        .reverse(),
    ),
    ...others,
  };
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)]))),
  );
}
