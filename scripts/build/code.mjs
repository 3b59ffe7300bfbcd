import { readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { babel } from '@rollup/plugin-babel';
import { rollup } from 'rollup';
import { root } from '../workspace.js';
import { resolveWorkspace } from './resolve.mjs';

const extensions = ['.ts', '.tsx'];
const CLIENT_DIRECTIVE = "'use client';";

/**
 * Writes one ESM and one CommonJS file for each source file. Keeping the files apart lets
 * bundlers drop the unused ones, and keeps `'use client'` on the components alone.
 *
 * @param {import('../workspace.js').Package} target
 * @param {Record<string, string>} input
 */
export async function bundleCode(target, input) {
  const bundle = await rollup({
    input,
    treeshake: { moduleSideEffects: false },
    plugins: [
      resolveWorkspace(target, { extensions }),
      babel({ extensions, babelHelpers: 'bundled', cwd: root, envName: 'production' }),
    ],
    onwarn(warning) {
      if (warning.code !== 'MODULE_LEVEL_DIRECTIVE') throw new Error(warning.message);
    },
  });

  /** @param {string} source */
  function outputName(source) {
    const path = relative(root, source).split(sep).join('/');
    const [, folder = target.name, file] =
      /^(?:packages\/([^/]+)\/)?src\/(.+)\.tsx?$/.exec(path) ?? [];
    if (!file) throw new Error(`${path} is not in the src folder of a package.`);
    return folder === target.name ? file : `${folder}/${file}`;
  }

  for (const [format, extension] of /** @type {const} */ ([
    ['es', 'mjs'],
    ['cjs', 'js'],
  ])) {
    await bundle.write({
      dir: join(target.dir, 'dist'),
      format,
      preserveModules: true,
      exports: 'named',
      esModule: true,
      generatedCode: { preset: 'es2015', symbols: false },
      entryFileNames: ({ facadeModuleId }) => `${outputName(facadeModuleId ?? '')}.${extension}`,
      banner: ({ facadeModuleId }) =>
        facadeModuleId && readFileSync(facadeModuleId, 'utf8').startsWith(CLIENT_DIRECTIVE)
          ? CLIENT_DIRECTIVE
          : '',
    });
  }
  await bundle.close();
}
