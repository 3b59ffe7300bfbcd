/** @jest-environment ./test/native-environment.js */
import { runs } from '@test/runs';
import { spawnSync } from 'node:child_process';
import { copyFileSync, rmSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { scratchFolder } from '@test/documents';
import Sqlite from 'better-sqlite3';
import fc from 'fast-check';
import { openLibrary } from '.';

const folder = scratchFolder();
const opened = [];
afterEach(() => opened.splice(0).forEach((library) => library.close()));

async function open(texts = {}, options = {}) {
  const library = await openLibrary({ dbPath: ':memory:', ...options });
  opened.push(library);
  for (const [path, text] of Object.entries(texts))
    await library.addDocument(Buffer.from(text), { path });
  return library;
}
const found = (library, query, options?) =>
  library
    .search(query, { snippets: false, ...options })
    .results.map(({ documentPath }) => basename(documentPath));

const TEXTS = {
  a: '# Backup\nFull text search of a Straße in Łódź.\n## Postgres\nWritten in C++ 😀 and 東京都.\n### Tips\nOne.\n## Other\nTwo.',
  b: '# Notes\nA backup of sqlite, in C. Search the full\n\ntext.',
  c: '# Third\nThis or that.',
};

test.each([
  ['lodz', 'a'],
  ['STRASSE', 'a'],
  ['c++', 'a'],
  ['c', 'b'],
  ['京都', 'a'],
  ['"full text"', 'a'],
  ['"full text', 'a'],
  ['full text', 'ab'],
  ['title:backup', 'a'],
  ['body:backup', 'b'],
  ['headings:(postgres OR notes)', 'ab'],
  ['sqlite OR postgres', 'ab'],
  ['backup NOT sqlite', 'a'],
  ['backup AND NOT (sqlite OR x)', 'a'],
  ['post*', 'a'],
  ['OR', 'c'],
  ['((backup) sqlite', 'b'],
  ['-- * ^', ''],
])('%s finds %s', async (query, names) => {
  expect(
    found(await open(TEXTS), query)
      .sort()
      .join(''),
  ).toBe(names);
});

test('whatever is typed is a search, and each snippet sits on its match', async () => {
  const library = await open(TEXTS);
  const piece = fc.constantFrom(
    ...'" ( ) * : ^ { + - NOT OR AND NEAR title: h2: \0 lodz strasse 東 full text c++ one'.split(
      ' ',
    ),
    ' ',
    ' ',
    ' ',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), fc.nat(40), (pieces, snippetLength) => {
      for (const snippet of library.search(pieces.join(''), { snippetLength }).results) {
        const match = snippet.text.slice(...snippet.highlights[0]);
        expect(match).toMatch(/^(Łódź|Straße|東|full|text|c|one|or|and|not)/i);
        expect(snippet.getText({ length: match.length })).toBe(match);
        expect(snippet.text.isWellFormed()).toBe(true);
      }
    }),
    runs(2000),
  );
  for (const long of ['('.repeat(999), 'a NOT '.repeat(200), 'a OR (b '.repeat(200)])
    expect(() => library.search(long)).not.toThrow();
});

test('weights decide the order, and minScore keeps the best', async () => {
  const texts = {
    t: '# Oak\nx y\n## z',
    h: '# x\ny z\n## Oak',
    b: '# x\noak y\n## z',
    ...Object.fromEntries([...'12345'].map((name) => [name, 'elm'])),
  };
  const library = await open(texts);
  expect(found(library, 'oak')).toEqual(['t', 'h', 'b']);
  expect(
    found(await open(texts, { weights: { title: 0.1, headings: 0.1, h2: 1, body: 9 } }), 'oak'),
  ).toEqual(['b', 'h', 't']);
  const minScore = library.search('oak').results[1].score;
  expect(found(library, 'oak', { minScore })).toEqual(['t', 'h']);
  expect(library.search('oak', { minScore, limit: 1 }).totalCount).toBe(2);
});

test('a snippet leads to the sections around it', async () => {
  const library = await open(TEXTS);
  const [snippet] = library.search('written').results;
  expect(JSON.parse(JSON.stringify(snippet))).toMatchObject({
    documentTitle: 'Backup',
    section: 'body',
    heading: { text: 'Postgres', type: 'h2' },
    contentCount: 1,
  });
  expect(snippet.getBreadcrumbsText()).toBe('Backup > Postgres');
  const around = [
    snippet.getParent(),
    snippet.getChild(0),
    ...snippet.getSiblings(),
    snippet.getAncestorAtDepth(1),
    library.getHeadingById('a', snippet.sectionId),
  ];
  expect(around.map(({ text }) => text)).toEqual(['Backup', 'Tips', 'Other', 'Backup', 'Postgres']);
  expect(snippet.getContent()[0].text).toMatch(/^Written/);
});

test('a folder is followed as it changes, and keeps its tags', async () => {
  const spanish =
    'El mar Mediterráneo es importante para todos los pueblos que viven en sus costas.';
  const kept = folder.write('a (1)/kept.md', spanish);
  const gone = folder.write('a (1)/gone.txt', 'old');
  folder.write('a (1)/edited.md', 'before');
  const library = await open();
  const root = join(folder.path, 'a (1)');
  await library
    .addDocument(root, { tags: 'notes' })
    .addDocument(folder.write('a (1) b/own.md', 'old'), { tags: 'own' });
  folder.write('a (1)/edited.md', 'afterwards');
  rmSync(gone);

  expect(await library.addDocument(root)).toMatchObject({
    added: 0,
    updated: 1,
    unchanged: 1,
    removed: 1,
  });
  expect(found(library, 'before OR old OR afterwards', { tags: ['notes'] })).toEqual(['edited.md']);
  expect(library.getStats()).toEqual({ totalDocs: 3, tags: { notes: 2, own: 1, spa: 1 } });
  expect(library.get(relative('.', kept))).toMatchObject({
    title: 'kept',
    body: spanish,
    tags: ['notes', 'spa'],
  });
  expect(
    library.getMultiple(`${relative('.', folder.path)}/**/k*.md`).map(({ path }) => path),
  ).toEqual([kept]);
  expect(await library.addDocument(root, { update: true })).toMatchObject({ updated: 2 });

  expect(library.removeDocument(kept).hasDocument(kept)).toBe(false);
  expect(library.removeByTag('notes').getStats({ tag: 'own' })).toEqual({
    totalDocs: 1,
    tag: 'own',
  });
  expect((await library.clear().source({ search: { all: 'old' } })).total).toBe(0);
  await expect(library.addDocument('./nowhere').addDocument(kept)).rejects.toThrow(
    'Path does not exist: ./nowhere',
  );
});

test('a killed run leaves an index that the next one completes', async () => {
  for (let number = 0; number < 250; number++) folder.write(`docs/${number}.txt`, `word${number}`);
  const [dbPath, docs] = ['library.db', 'docs'].map((name) => join(folder.path, name));
  const code = `require('doctabular').openLibrary(${JSON.stringify({ dbPath })}).then((library) =>
    library.addDocument(${JSON.stringify(docs)}, { onProgress: ({ done }) => done === 150 && process.kill(process.pid, 'SIGKILL') }))`;
  expect(
    spawnSync(process.execPath, [join(__dirname, '../../../test/run-source.js'), code]).signal,
  ).toBe('SIGKILL');
  const library = await open({}, { dbPath });
  expect(found(library, 'word0')).toEqual(['0.txt']);
  expect(await library.addDocument(docs)).toMatchObject({ added: 150, unchanged: 100 });
});

test('a library of schema version 1 opens, and other files are refused', async () => {
  const dbPath = join(folder.path, 'library.db');
  copyFileSync(join(__dirname, '..', 'fixtures', 'library-v1.db'), dbPath);
  const library = await open({}, { dbPath });
  expect(library.search('lodz').results).toMatchObject([
    { documentPath: 'guide.md', text: 'Trams run in Łódź.', tags: ['travel'] },
  ]);
  expect((await library.source({ search: { all: 'tram' } })).rows).toMatchObject([
    { heading: 'Poland', parent: 'guide.md#0' },
  ]);

  new Sqlite(dbPath).exec('pragma user_version = 2').close();
  await expect(open({}, { dbPath })).rejects.toThrow('schema version 2');
  new Sqlite(`${dbPath}2`).exec('create table mine (a)').close();
  await expect(open({}, { dbPath: `${dbPath}2` })).rejects.toThrow("another program's");
  await expect(open({}, { dbPath: folder.write('text.db', 'x'.repeat(200)) })).rejects.toThrow(
    'not a database',
  );
});

test('the source searches, filters, sorts and pages sections', async () => {
  const { source } = await open(TEXTS);
  const headings = async (query) => (await source(query)).rows.map(({ heading }) => heading);
  expect(await headings({ search: { all: 'back' } })).toEqual(['Backup', 'Notes']);
  expect(await headings({ search: { text: 'back', all: 'sql' } })).toEqual(['Notes']);
  expect(await headings({ search: { all: '"' } })).toEqual([]);
  const query = {
    where: { depth: { $gt: 1 } },
    sort: [{ property: 'heading', direction: 'asc' }],
    limit: 2,
  };
  const { cursor, total } = await source(query);
  expect([total, await headings({ ...query, cursor })]).toEqual([3, ['Tips']]);
  expect(await headings({ offset: 3, limit: 2 })).toEqual(['Other', 'Notes']);
  await expect(source({ search: { depth: '1' } })).rejects.toMatchObject({ name: 'QueryError' });
  await expect(source({ search: { all: 'a'.repeat(501) } })).rejects.toThrow('more than 500');
});

test.each([
  ['Einstein<sup>1</sup> and Area²', 'einstein area'],
  ['<p><big>O</big>nce <![CDATA[more]]></p><pre>verse</pre>', 'once more verse'],
  ['We use C++17 and C#10.', 'c++ c#'],
  ['한국어 문서'.normalize('NFD'), '한국어'],
  ['---\na: &x [*x]\n---\nhello', 'hello'],
])('%j is found by %s', async (text, query) => {
  expect(found(await open({ a: text }), query)).toEqual(['a']);
});

test('the first snippet shows the most of the query', async () => {
  const library = await open({ a: `${'the cat\n\n'.repeat(6)}the zebra` });
  expect(library.search('the zebra', { limitSnippets: 1 }).results).toMatchObject([
    { text: 'the zebra' },
  ]);
});

test('an option that is undefined takes its default', async () => {
  const library = await open({}, { includeCodeBlocks: true, weights: { title: undefined } });
  await library.addDocument(Buffer.from('text\n\n```\nsnippet\n```'), {
    path: 'a',
    includeCodeBlocks: undefined,
  });
  expect(found(library, 'snippet')).toEqual(['a']);
});

test('a bad argument is an error that names the function that was called', async () => {
  const library = await open();
  const path = folder.write('a.md', 'text');
  await expect(library.addDocument(5)).rejects.toThrow('addDocument: Invalid input');
  for (const option of ['format', 'tags', 'maxBytes'])
    await expect(library.addDocument(path, { [option]: -1 })).rejects.toThrow(
      `addDocument: Invalid ${option}`,
    );
  for (const option of ['tags', 'limit'])
    expect(() => library.search('text', { [option]: -1 })).toThrow(`search: Invalid ${option}`);
  expect(library.getStats().totalDocs).toBe(0);
});
