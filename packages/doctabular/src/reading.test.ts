/** @jest-environment ./test/native-environment.js */
import { mkdirSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { epub, pdf, scratchFolder } from '@test/documents';
import iconv from 'iconv-lite';
import { getParents } from 'treetabular/rows';
import { readDocument, readDocuments } from '.';

const folder = scratchFolder();
const read = (content, options?) => readDocument(Buffer.from(content), options);
const outline = ({ sections }) =>
  sections.map(({ heading, depth, text }) => `${depth} ${heading}: ${text}`);

test('Markdown becomes a tree of sections', async () => {
  const text =
    '---\r\ntitle: Guide\r\ntags: [a]\r\n---\r\nIntro\r\n# One\r\n*Some* [text](x)\r\n\r\n```\r\n# code\r\n```\r\n### Deep\r\n- item\r\n\r\n<h2>Two &amp; more</h2>';
  const document = await read(`\ufeff${text}`);
  expect(document.data).toEqual({ title: 'Guide', tags: ['a'] });
  expect(outline(document)).toEqual([
    '0 Guide: Intro',
    '1 One: Some text',
    '3 Deep: item',
    '2 Two & more: ',
  ]);
  expect(getParents({ index: 3 })(document.sections).map(({ heading }) => heading)).toEqual([
    'Guide',
    'One',
  ]);
  expect(outline(await read(text, { includeCodeBlocks: true }))[1]).toContain('# code');
});

test('a lone top heading is the root, and bad front matter stays as text', async () => {
  expect(outline(await read('# Name [![badge](a)](b)\ntext\n## Part'))).toEqual([
    '1 Name: text',
    '2 Part: ',
  ]);
  const broken = await read('---\na: [kept\n---\n');
  expect([outline(broken).join(), broken.warnings[0]]).toEqual([
    expect.stringContaining('kept'),
    expect.stringContaining('front matter'),
  ]);
});

test("a table's rows are paragraphs", async () => {
  expect(outline(await read('|a|b|\n|-|-|\n|`c`|d &lt; e|'))).toEqual(['0 : a | b\n\nc | d < e']);
});

test('a PDF has a section for each page', async () => {
  expect(outline(await read(pdf(['A data-', 'base here'], ['Second'])))).toEqual([
    '0 Report: ',
    '1 Page 1: A database here',
    '1 Page 2: Second',
  ]);
});

test('an EPUB is read in the order of its spine, without scripts', async () => {
  const book = epub([
    '<h1>First</h1><p>Caf&eacute; <b>au</b> lait</p><script>no()</script>',
    '<h1>Second</h1>end',
  ]);
  expect(outline(await read(book))).toEqual(['0 Book: ', '1 First: Café au lait', '1 Second: end']);
});

test('subtitles keep their times, and a spoken number', async () => {
  const text =
    '1\n00:00:01,000 --> 00:00:02,000\n<i>Hello</i>\nthere\n\n2\n00:01:03,500 --> 00:01:04,000\n42\n';
  expect((await read(text, { path: 'a.srt' })).sections[0].blocks).toEqual([
    { type: 'cue', text: 'Hello there', time: '00:00:01' },
    { type: 'cue', text: '42', time: '00:01:03' },
  ]);
});

test.each([
  ['windows-1252', 'The café’s “crème brûlée” costs €5, and it is the best in the town.'],
  ['windows-1251', 'Москва является столицей России и самым большим городом страны.'],
  ['shift_jis', '東京は日本の首都であり、世界で最も大きな都市の一つです。'],
  ['utf-16le', 'Łódź'],
  ['utf-16be', 'plain Łódź'],
])('text in %s', async (encoding, text) => {
  const bytes = iconv.encode(text, encoding, { addBOM: encoding === 'utf-16le' });
  const { sections, warnings } = await read(bytes, { format: 'text' });
  expect([sections[0].text, warnings.length]).toEqual([text, encoding.startsWith('utf') ? 0 : 1]);
  expect((await read(bytes, { format: 'text', encoding })).warnings).toEqual([]);
});

test('each file that cannot be read is named with its cause, and the rest go on', async () => {
  const locks = '<encryption><enc:CipherReference URI="text/part%200.xhtml"/></encryption>';
  const bad = {
    'big.epub': [epub(['a'.repeat(50_000)]), 'unpacks to more'],
    'big.txt': ['a'.repeat(5001), 'larger than 5000'],
    'binary.txt': [Buffer.alloc(40), 'binary data'],
    'cut.epub': [epub(['a']).subarray(0, 200), 'damaged EPUB'],
    'cut.pdf': [pdf(['a']).subarray(0, 60), 'damaged PDF'],
    'empty.md': [' \n', 'no text'],
    'locked.epub': [epub(['a'], { 'META-INF/encryption.xml': locks }), 'encrypted'],
    'locked.pdf': [
      pdf(['a'])
        .toString()
        .replace(
          '/Root',
          `/ID[<00><00>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<${'11'.repeat(32)}>/U<${'22'.repeat(32)}>>>/Root`,
        ),
      'encrypted',
    ],
    'prose.srt': ['Hello', 'no subtitle timings'],
    'scan.pdf': [pdf([]), 'OCR'],
  };
  for (const [name, [content]] of Object.entries(bad)) folder.write(name, content);
  folder.write('sub/GOOD.TXT', 'fine');
  folder.write('node_modules/other.md', 'passed over');
  mkdirSync(join(folder.path, 'folder.md'));
  symlinkSync(folder.path, join(folder.path, 'sub', 'loop'), 'dir');

  const { rows, failed } = await readDocuments(folder.path, {
    maxBytes: 5000,
    maxUnpackedBytes: 10_000,
  });
  expect(rows).toMatchObject([{ heading: 'GOOD', text: 'fine' }]);
  expect(failed.map(({ path, message }) => [basename(path), message])).toEqual(
    Object.entries(bad).map(([name, [, cause]]) => [
      name,
      expect.stringMatching(`${name} cannot be read.*${cause}`),
    ]),
  );
});

test('a compound keeps its hyphen, a lost chapter is a warning, and a given encoding holds', async () => {
  expect((await read(pdf(['state-of-', 'the-art']))).sections[1].text).toBe('state-of-\nthe-art');
  const spine = '<item id="a" href="part%200.xhtml"/><itemref idref="cover"/><itemref idref="a"/>';
  const book = await read(epub(['kept'], { 'text/book.opf': spine }));
  expect([book.sections[0].text, book.warnings]).toEqual(['kept', ['It lacks text/cover.']]);
  expect(outline(await read(Buffer.from('Привет', 'utf16le'), { encoding: 'utf-16le' }))).toEqual([
    '0 : Привет',
  ]);
});

test('a folder is read under its own name, and not that of a link to it', async () => {
  const path = folder.write('v2/a.md', 'text');
  folder.write('drafts/b.md', 'text');
  symlinkSync(join(folder.path, 'v2'), join(folder.path, 'latest'), 'dir');
  expect((await readDocuments(folder.path, { exclude: ['drafts/'] })).documents).toMatchObject([
    { path },
  ]);
});

test.each([
  ['format', 'md'],
  ['encoding', 'klingon'],
  ['maxBytes', NaN],
  ['maxBytes', '1 MB'],
  ['maxUnpackedBytes', 0],
])("a %s of %p is the caller's error, and not a file's", async (option, value) => {
  const path = folder.write('a.md', 'text');
  const options = { [option]: value };
  await expect(readDocument(path, options)).rejects.toThrow(`readDocument: Invalid ${option}`);
  await expect(readDocuments(folder.path, options)).rejects.toThrow(
    `readDocuments: Invalid ${option}`,
  );
});

test('readDocuments checks its path and its own options', async () => {
  await expect(readDocuments('')).rejects.toThrow('readDocuments: Invalid path');
  for (const option of ['exclude', 'onProgress'])
    await expect(readDocuments(folder.path, { [option]: 5 })).rejects.toThrow(
      `readDocuments: Invalid ${option}`,
    );
});

test('a limit may be Infinity', async () => {
  const limits = { maxBytes: Infinity, maxUnpackedBytes: Infinity };
  expect(outline(await read(epub(['text']), limits))).toEqual(['0 Book: text']);
});
