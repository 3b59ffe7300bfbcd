// Bundles a few imports of the built packages as an application would, and holds them to budgets.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { root } from './workspace.js';

/** @type {{ limit: number, imports: Record<string, string> }[]} */
const BUDGETS = [
  { limit: 2500, imports: { searchtabular: 'multipleColumns' } },
  {
    limit: 8000,
    imports: {
      'reactabular-table': 'Provider, Header, Body',
      searchtabular: 'multipleColumns',
      sortabular: 'sorter, sort, byColumn',
      pagetabular: 'paginate',
    },
  },
  {
    limit: 33_000,
    imports: {
      'reactabular-table': 'Provider, Header, Body',
      'reactabular-hooks': 'useTable',
      pagetabular: 'Pagination',
    },
  },
  // The target is 55,000, which it misses. This keeps it from growing.
  { limit: 72_000, imports: { 'reactabular-grid': 'Grid' } },
];

/**
 * Bytes, minified and gzipped, without React.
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
        external: /^react($|\/)/,
        preserveEntrySignatures: 'strict',
      },
    },
  });
  if (!('output' in result)) throw new Error('Vite gave no single bundle.');
  return gzipSync(result.output[0].code, { level: 9 }).length;
}

for (const { limit, imports } of BUDGETS) {
  const size = await sizeOf(imports);
  console.log(`${size} of ${limit} bytes: ${Object.values(imports).join(', ')}`);
  if (size > limit) process.exitCode = 1;
}
