// Measures doctabular on the Markdown files under node_modules, and on several copies of them.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { openLibrary } from 'doctabular';
import { buildBloomIndex, SearchReader } from 'doctabular/bloom';
import { shuffled } from './data.js';
import { defined } from './defined.js';
import { median } from './measure.js';

const { values: flags } = parseArgs({
  options: { copies: { type: 'string', multiple: true }, files: { type: 'string' } },
});
const QUERIES = [
  'stream',
  'typescript',
  'unicode',
  'cache',
  'windows',
  'glob',
  'source map',
  'pull request',
  'regular expression',
  'memory leak',
  'command line',
  'parse json',
  'file system',
  'babel plugin',
  'error handling',
  'react hooks',
  'timeout',
  'semver',
  'proxy agent',
  'circular references',
];

/** @type {(folder: string) => string[]} Links, which lead to our own packages, are left out. */
const markdownIn = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory()
      ? markdownIn(path)
      : entry.isFile() && path.endsWith('.md')
        ? path
        : [];
  });
const files = markdownIn(fileURLToPath(new URL('../node_modules', import.meta.url))).slice(
  0,
  Number(flags.files ?? Infinity),
);

/** @type {<Result>(work: () => Result) => Promise<[number, Awaited<Result>]>} */
async function timed(work) {
  const start = performance.now();
  const result = await work();
  return [performance.now() - start, result];
}

/** @param {(query: string) => unknown} search */
async function queryTime(search) {
  /** @type {number[]} */
  const times = [];
  for (const query of QUERIES) times.push((await timed(() => search(query)))[0]);
  return `${median(times).toFixed(1)} ms`;
}

/** @param {number} time */
const seconds = (time) => `${(time / 1000).toFixed(1)} s`;
/** @param {number} share */
const percent = (share) => `${(share * 100).toPrecision(2)}%`;

/** @type {(copies: number, scratch: string) => Promise<Record<string, string>>} */
async function measure(copies, scratch) {
  const corpus = join(scratch, 'corpus');
  const dbPath = join(scratch, 'library.db');
  mkdirSync(corpus);
  for (let copy = 0; copy < copies; copy++)
    files.forEach((file, at) => cpSync(file, join(corpus, `${copy}-${at}.md`)));
  const size = files.reduce((sum, file) => sum + statSync(file).size, 0) * copies;

  const library = await openLibrary({ dbPath });
  const [indexing, { added }] = await timed(() => library.addDocument(corpus));
  const [again] = await timed(() => library.addDocument(corpus));
  const documents = library
    .getMultiple(`${corpus}/*`)
    .map(({ path, title, text }) => ({ path, title, text: text.slice(title.length) }));
  const [building, file] = await timed(() => buildBloomIndex(documents));
  const reader = new SearchReader(file);

  /**
   * The library is exact, so it says which documents truly have a word or a phrase.
   *
   * @param {string} query
   */
  const exact = (query, limit = added) =>
    library
      .search(query, { limit, snippets: false })
      .results.map(({ documentPath }) => documentPath);
  const pairs = shuffled(documents)
    .slice(0, 100)
    .map(({ text }) => /\b[a-z]{4,} [a-z]{4,}\b/.exec(text.slice(text.length >> 1))?.[0])
    .filter((pair) => pair !== undefined);
  /** @type {(queries: string[], among: (query: string) => string[]) => string} */
  const falseRate = (queries, among) => {
    let wrong = 0;
    let lacking = 0;
    for (const query of queries) {
      const truly = new Set(exact(`"${query}"`));
      const said = new Set(reader.search(`"${query}"`).map(({ path }) => path));
      if ([...truly].some((path) => !said.has(path)))
        throw new Error(`The Bloom index misses "${query}".`);
      const others = among(query).filter((path) => !truly.has(path));
      wrong += others.filter((path) => said.has(path)).length;
      lacking += others.length;
    }
    return percent(wrong / lacking);
  };
  /** @param {string[]} paths Copies tie, so a document stands for all of its own. */
  const topTen = (paths) => [...new Set(paths.map((path) => path.split('-').at(-1)))].slice(0, 10);
  const tops = QUERIES.map((query) => ({
    best: topTen(exact(query)),
    own: topTen(reader.search(query).map(({ path }) => path)),
  }));

  const result = {
    Corpus: `${added} files, ${(size / 1e6).toFixed(0)} MB`,
    'Library: indexing': seconds(indexing),
    'Library: indexing again': seconds(again),
    'Library: a query': await queryTime((query) => library.search(query, { snippets: false })),
    'Library: a query, with snippets': await queryTime((query) => library.search(query)),
    'Bloom: building, from read text': seconds(building),
    'Bloom: size, of the corpus': percent(file.length / size),
    'Bloom: a query': await queryTime((query) => reader.search(query)),
    'Bloom: false words': falseRate(
      pairs.map((pair) => defined(pair.split(' ')[0])),
      () => documents.map(({ path }) => path),
    ),
    'Bloom: false phrases, where both words are': falseRate(pairs, exact),
    "Bloom: share of the library's top ten": percent(
      tops.flatMap(({ best, own }) => best.filter((name) => own.includes(name))).length /
        tops.flatMap(({ best }) => best).length,
    ),
  };
  library.close();
  return result;
}

/** @type {Record<string, string>[]} */
const columns = [];
for (const copies of flags.copies ?? [1, 10]) {
  const scratch = mkdtempSync(join(tmpdir(), 'rowpipe-bench-'));
  columns.push(
    await measure(Number(copies), scratch).finally(() => rmSync(scratch, { recursive: true })),
  );
}
const lines = Object.keys(defined(columns[0])).map((name) => [
  name,
  ...columns.map((column) => column[name]),
]);
for (const cells of lines.toSpliced(
  1,
  0,
  defined(lines[0]).map(() => '---'),
))
  console.log(`| ${cells.join(' | ')} |`);
