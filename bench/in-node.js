// Measures one contender on one work, in a process of its own, and prints the result as JSON.
import { readFileSync } from 'node:fs';
import { defined } from './defined.js';
import { measure } from './measure.js';
import { works } from './works.js';

const [file, name, dataFile] = process.argv.slice(2);
if (!file || !name || !dataFile) throw new Error('Give a contender, a work and a file of rows.');
/** @type {{ default: import('./works.js').Contender }} */
const { default: contender } = await import(`./contenders/${file}.js`);
/** @type {import('./data.js').City[]} */
const rows = JSON.parse(readFileSync(dataFile, 'utf8'));

async function usedBytes() {
  for (let round = 0; round < 3; round++) {
    await new Promise((resolve) => setTimeout(resolve, 30));
    defined(globalThis.gc)();
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/**
 * Bytes a row that stay after every kind of view has been shown, and a narrow one is showing.
 *
 * @param {boolean} cache
 */
async function measureMemory(cache) {
  const before = await usedBytes();
  const table = contender.open(rows, { cache });
  table.show({
    sort: [
      ['country', 'asc'],
      ['population', 'desc'],
    ],
  });
  table.show({ sort: [['name', 'asc']] });
  table.show({ text: 'santa' });
  const value = ((await usedBytes()) - before) / rows.length;
  return { value, count: table.ids().length };
}

const work = works[name];
const result = work ? await measure(work, contender, rows) : await measureMemory(name === 'memory');
console.log(JSON.stringify(result ?? null));
