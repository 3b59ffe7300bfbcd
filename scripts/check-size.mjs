// Bundles a few imports of the built packages as an application would, and checks their sizes.
// A ceiling is an alarm for an accidental import. Never make code harder to read to stay under one.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { root } from './workspace.js';

/** @type {{ limit: number, imports: Record<string, string> }[]} */
const CEILINGS = [
  // Most of this is the cell model. Each single package that reads cells has a copy.
  { limit: 8500, imports: { searchtabular: 'multipleColumns' } },
  {
    limit: 18_000,
    imports: {
      'reactabular-table': 'Provider, Header, Body',
      searchtabular: 'multipleColumns',
      sortabular: 'sorter, sort, byColumn',
      pagetabular: 'paginate',
    },
  },
  {
    limit: 75_000,
    imports: {
      'reactabular-table': 'Provider, Header, Body',
      'reactabular-hooks': 'useTable',
      pagetabular: 'Pagination',
    },
  },
  { limit: 150_000, imports: { 'reactabular-grid': 'Grid' } },
];

/**
 * The bytes of the first load, minified and gzipped, without React and what is loaded on demand.
 *
 * @param {Record<string, string>} imports
 */
async function sizeOf(imports) {
  const entry = join(root, '.build', 'size-entry.mjs');
  mkdirSync(join(root, '.build'), { recursive: true });
  writeFileSync(
    entry,
    Object.entries(imports)
      .map(([from, names]) => `export { ${names} } from '${from}';`)
      .join('\n'),
  );

  const result = await build({
    root,
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      rolldownOptions: {
        input: entry,
        external: /^react(-dom)?($|\/)/,
        preserveEntrySignatures: 'strict',
      },
    },
  });
  if (!('output' in result)) throw new Error('Vite gave no single bundle.');
  const chunks = result.output.filter((file) => file.type === 'chunk');
  const firstLoad = new Set([result.output[0]]);
  let size = 0;
  for (const { code, imports } of firstLoad) {
    size += gzipSync(code, { level: 9 }).length;
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) firstLoad.add(chunk);
  }
  return size;
}

for (const { limit, imports } of CEILINGS) {
  const size = await sizeOf(imports);
  console.log(`${size} of ${limit} bytes: ${Object.values(imports).join(', ')}`);
  if (size > limit) process.exitCode = 1;
}
