import { readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { babel } from '@rollup/plugin-babel';
import { rollup } from 'rollup';
import { root } from '../workspace.js';
import { resolveWorkspace } from './resolve.mjs';

/**
 * @typedef {object} Output
 * @property {'es' | 'cjs'} format
 * @property {string} extension
 * @property {string} folder
 */

const extensions = ['.ts', '.tsx'];
const CLIENT_DIRECTIVE = "'use client';";

/** @type {Output[]} */
const MODERN_OUTPUTS = [
  { format: 'es', extension: 'mjs', folder: 'dist' },
  { format: 'cjs', extension: 'js', folder: 'dist' },
];

/**
 * For bundlers that read `module` and not `exports`, such as webpack 4. In an `.mjs` file, that
 * version cannot import names from a CommonJS package such as React.
 *
 * @type {Output}
 */
const LEGACY_OUTPUT = { format: 'es', extension: 'js', folder: 'dist/legacy' };

/**
 * The files that Babel has compiled so far, for each of its settings. Most are part of several
 * packages.
 *
 * @type {Record<'production' | 'legacy', Map<string, import('rollup').ModuleJSON>>}
 */
const compiled = { production: new Map(), legacy: new Map() };

/**
 * The path of a source file's output, without its extension.
 *
 * @param {import('../workspace.js').Package} target
 * @param {string} source
 */
function outputName(target, source) {
  if (source.includes('rollupPluginBabelHelpers')) return 'babel-helpers';
  const path = relative(root, source).split(sep).join('/');
  const [, folder = target.name, file] =
    /^(?:packages\/([^/]+)\/)?src\/(.+)\.tsx?$/.exec(path) ?? [];
  if (!file) throw new Error(`${path} is not in the src folder of a package.`);
  return folder === target.name ? file : `${folder}/${file}`;
}

/** @param {string | null} source */
const isClientFile = (source) =>
  Boolean(
    source && /\.tsx?$/.test(source) && readFileSync(source, 'utf8').startsWith(CLIENT_DIRECTIVE),
  );

/**
 * @param {import('../workspace.js').Package} target
 * @param {Record<string, string>} input
 * @param {'production' | 'legacy'} envName
 * @param {Output[]} outputs
 */
async function writeFiles(target, input, envName, outputs) {
  const modules = compiled[envName];
  const bundle = await rollup({
    input,
    // Which imports are external differs from package to package, so they are resolved anew.
    cache: { modules: [...modules.values()].map((module) => ({ ...module, resolvedIds: {} })) },
    treeshake: { moduleSideEffects: false },
    plugins: [
      babel({ extensions, babelHelpers: 'bundled', cwd: root, envName }),
      resolveWorkspace(target, { extensions }),
    ],
    onwarn(warning) {
      if (warning.code !== 'MODULE_LEVEL_DIRECTIVE') throw new Error(warning.message);
    },
  });
  for (const module of bundle.cache?.modules ?? []) modules.set(module.id, module);

  for (const { format, extension, folder } of outputs) {
    await bundle.write({
      dir: join(target.dir, folder),
      format,
      preserveModules: true,
      exports: 'named',
      esModule: true,
      generatedCode: { preset: 'es2015', symbols: false },
      entryFileNames: ({ facadeModuleId }) =>
        `${outputName(target, facadeModuleId ?? '')}.${extension}`,
      banner: ({ facadeModuleId }) => (isClientFile(facadeModuleId) ? CLIENT_DIRECTIVE : ''),
    });
  }
  await bundle.close();
}

/**
 * Writes one ESM and one CommonJS file for each source file. Keeping the files apart lets
 * bundlers drop the unused ones, and keeps `'use client'` on the components alone.
 *
 * @param {import('../workspace.js').Package} target
 * @param {Record<string, string>} input Source files, by their path in `dist/`.
 */
export async function bundleCode(target, input) {
  await writeFiles(target, input, 'production', MODERN_OUTPUTS);
  if (target.manifest.module?.includes(LEGACY_OUTPUT.folder))
    await writeFiles(target, { index: input.index ?? '' }, 'legacy', [LEGACY_OUTPUT]);
}
