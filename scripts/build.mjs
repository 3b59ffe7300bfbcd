// Builds every published package into its own `dist/`, and the umbrella into the root's.
import { copyFileSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleCode } from './build/code.mjs';
import { bundleStyles } from './build/styles.mjs';
import { bundleTypes, emitDeclarations } from './build/types.mjs';
import { published, root, umbrella } from './workspace.js';

/**
 * @param {import('./workspace.js').Package} target
 * @param {Record<string, string>} input Source files, by their path in `dist/`.
 * @param {Record<string, string>} commands The same, for those that need no types.
 */
async function build(target, input, commands) {
  rmSync(join(target.dir, 'dist'), { recursive: true, force: true });
  await bundleCode(target, { ...input, ...commands });
  await bundleTypes(target, input);
  console.log(`Built ${target.name}`);
}

/**
 * @param {import('./workspace.js').Package} pkg
 * @param {string} [folder]
 */
const inputsOf = ({ entries }, folder = '') =>
  Object.fromEntries(entries.map(({ name, source }) => [folder + name, source]));

/**
 * @param {import('./workspace.js').Package} pkg
 * @param {string} [folder]
 */
const commandsOf = ({ manifest, dir }, folder = '') =>
  manifest.bin ? { [`${folder}cli`]: join(dir, 'src', 'cli.ts') } : {};

emitDeclarations();

for (const pkg of published) {
  await build(pkg, inputsOf(pkg), commandsOf(pkg));
  copyFileSync(join(root, 'LICENSE'), join(pkg.dir, 'LICENSE'));
}

await build(
  umbrella,
  Object.assign(inputsOf(umbrella), ...published.map((pkg) => inputsOf(pkg, `${pkg.name}/`))),
  Object.assign({}, ...published.map((pkg) => commandsOf(pkg, `${pkg.name}/`))),
);

for (const { name, dir } of published) {
  const stylesheet = join(dir, 'style.css');
  if (!existsSync(stylesheet)) continue;
  const inUmbrella = join(root, 'dist', name);
  const css = bundleStyles(stylesheet);
  for (const folder of [join(dir, 'dist'), inUmbrella]) {
    writeFileSync(join(folder, 'style.css'), css);
    // TypeScript 6 refuses an import, even of a stylesheet, that has no types.
    writeFileSync(join(folder, 'style.d.ts'), 'export {};\n');
  }
}
