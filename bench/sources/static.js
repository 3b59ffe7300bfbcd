import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import MiniSearch from 'minisearch';
import { openIndex } from 'statictabular';
import { buildIndex } from 'statictabular/build';
import { PROPERTIES } from '../data.js';

/**
 * @import { IndexQuery, IndexSort, StaticIndex } from 'statictabular'
 * @typedef {(index: StaticIndex<object>) => Promise<object[]>} Ask
 */

/**
 * Runs a query on a newly opened index. Requests are answered in rounds, once the client has no more to make.
 *
 * @param {string} baseUrl
 * @param {Ask} ask
 */
async function cold(baseUrl, ask) {
  const cost = { bytes: 0, trips: 0 };
  /** @type {(() => void)[]} */
  const waiting = [];
  /** @param {string} path */
  const fetch = (path) =>
    new Promise((resolve) => {
      const content = readFileSync(path);
      cost.bytes += gzipSync(content).length;
      // A real `Response` takes some turns to read, which would split a round.
      if (waiting.push(() => resolve({ ok: true, text: async () => `${content}` })) > 1) return;
      cost.trips++;
      setTimeout(() => waiting.splice(0).forEach((answer) => answer()));
    });
  await ask(await openIndex({ baseUrl, fetch }));
  return cost;
}

/** @type {(rows: object[], outDir: string) => Promise<string>} */
async function build(rows, outDir) {
  const start = performance.now();
  const { files } = await buildIndex({
    rows,
    outDir,
    indices: [
      { column: 'country' },
      { column: 'population' },
      { type: 'n-gram', id: 'ngram', column: 'name' },
      { type: 'text-lex', id: 'lex', column: 'name' },
    ],
  });
  return `${files} files in ${((performance.now() - start) / 1000).toFixed(0)} s`;
}

/**
 * @param {import('../data.js').City[]} rows
 * @param {string} folder
 */
export async function measureStatic(rows, folder) {
  const sorted = join(folder, 'sorted');
  const shuffled = join(folder, 'shuffled');
  const { compare } = new Intl.Collator('en');
  const builds = [
    await build(
      rows.toSorted((a, b) => compare(a.name, b.name)),
      sorted,
    ),
    await build(rows, shuffled),
  ];

  const peer = new MiniSearch({ fields: ['name'], storeFields: [...PROPERTIES] });
  peer.addAll(rows);
  const peerBytes = gzipSync(JSON.stringify(peer)).length;

  /** @type {(query: IndexQuery, sort?: IndexSort) => Ask} */
  const find = (query, sort) => (index) => index.find(query, sort, 0, 30);
  /** @type {Record<string, Ask>} */
  const queries = {
    ...Object.fromEntries(
      ['san', 'berlin', 'reykyavik', 'springfield', 'santa maria', 'san francisco de macoris'].map(
        (text) => [`\`$ngram: '${text}'\``, find({ $ngram: text })],
      ),
    ),
    "`$lex: 'santa maria'`": find({ $lex: 'santa maria' }),
    "A source's search for `santa`": async ({ source }) =>
      (await source({ search: { all: 'santa' }, limit: 30 })).rows,
    "`$ngram: 'santa'` in one country": find({ $ngram: 'santa', country: 'ES' }),
    "`$ngram: 'santa'` by population": find({ $ngram: 'santa' }, { population: -1 }),
    'All, by population': find({}, { population: -1 }),
  };
  const table = [['Query', 'Rows in order of name', 'Rows shuffled', 'Round trips', 'MiniSearch']];
  /** @param {number} size */
  const kilobytes = (size) => `${Math.round(size / 1000).toLocaleString('en')} kB`;
  for (const [name, ask] of Object.entries(queries)) {
    const costs = [await cold(sorted, ask), await cold(shuffled, ask)];
    const trips = [...new Set(costs.map(({ trips }) => trips))].join(', ');
    table.push([name, ...costs.map(({ bytes }) => kilobytes(bytes)), trips, kilobytes(peerBytes)]);
  }
  return {
    summary: `${rows.length} rows. Built, in order and shuffled: ${builds.join('; ')}.`,
    table,
  };
}
