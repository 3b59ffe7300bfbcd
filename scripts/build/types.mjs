import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { root } from '../workspace.js';
import { resolveWorkspace } from './resolve.mjs';

const declarations = join(root, '.build', 'types');

/** @param {string} source */
const declarationOf = (source) =>
  join(declarations, relative(root, source)).replace(/\.tsx?$/, '.d.ts');

/** One run of the compiler serves every package. */
export function emitDeclarations() {
  rmSync(declarations, { recursive: true, force: true });
  const tsc = join(root, 'node_modules', 'typescript', 'bin', 'tsc');
  const project = join(root, 'scripts', 'build', 'tsconfig.declarations.json');
  execFileSync(process.execPath, [tsc, '--project', project], { stdio: 'inherit' });
}

/**
 * Writes each entry's types as one file, with those of `common` inlined. Entries share no chunks,
 * since a user's own declarations could not name a type inside one.
 *
 * @param {import('../workspace.js').Package} target
 * @param {Record<string, string>} input
 */
export async function bundleTypes(target, input) {
  for (const [name, source] of Object.entries(input)) {
    const bundle = await rollup({
      input: declarationOf(source),
      plugins: [resolveWorkspace(target, { extensions: ['.d.ts'], locate: declarationOf }), dts()],
      onwarn(warning) {
        throw new Error(`${target.name}: ${warning.message}`);
      },
    });
    for (const extension of ['d.ts', 'd.mts']) {
      await bundle.write({ file: join(target.dir, 'dist', `${name}.${extension}`) });
    }
    await bundle.close();
  }
}
