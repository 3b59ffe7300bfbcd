import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join, posix, relative } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { root, sources } from '../workspace.js';
import { resolveWorkspace } from './resolve.mjs';

const declarations = join(root, '.build', 'types');

/** @param {string} source */
export const declarationOf = (source) =>
  join(declarations, relative(root, source)).replace(/\.tsx?$/, '.d.ts');

/** One run of the compiler serves every package. */
export async function emitDeclarations() {
  rmSync(declarations, { recursive: true, force: true });
  const tsc = join(root, 'node_modules', 'typescript', 'bin', 'tsc');
  const project = join(root, 'scripts', 'build', 'tsconfig.declarations.json');
  const compiler = spawn(process.execPath, [tsc, '--project', project], { stdio: 'inherit' });
  const [status] = await once(compiler, 'exit');
  if (status !== 0) throw new Error('The source has type errors.');
}

/**
 * Writes each entry's types as one file, with those of `common` inlined. A user's own declarations
 * can name only what an entry exports, so there are no shared chunks, and the umbrella refers to
 * the entries of its packages.
 *
 * @param {import('../workspace.js').Package} target
 * @param {Record<string, string>} input
 */
export async function bundleTypes(target, input) {
  const entryNames = new Map(Object.entries(input).map(([name, source]) => [source, name]));
  /** @param {string} specifier */
  const entryOf = (specifier) => entryNames.get(sources.get(specifier) ?? '');

  for (const [name, source] of Object.entries(input)) {
    const bundle = await rollup({
      input: declarationOf(source),
      external: (specifier) => entryOf(specifier) !== undefined,
      plugins: [resolveWorkspace(target, { extensions: ['.d.ts'], locate: declarationOf }), dts()],
      onwarn(warning) {
        throw new Error(`${target.name}: ${warning.message}`);
      },
    });
    for (const [extension, codeExtension] of [
      ['d.ts', 'js'],
      ['d.mts', 'mjs'],
    ]) {
      await bundle.write({
        file: join(target.dir, 'dist', `${name}.${extension}`),
        paths(specifier) {
          const entry = entryOf(specifier);
          if (!entry) return specifier;
          return `./${posix.relative(posix.dirname(name), entry)}.${codeExtension}`;
        },
      });
    }
    await bundle.close();
  }
}
