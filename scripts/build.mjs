// Builds every published package into its own `dist/`, and the umbrella into the root's.
// Package names as arguments limit it to those.
import { copyFileSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleCode } from './build/code.mjs';
import { bundleStyles } from './build/styles.mjs';
import { bundleTypes, emitDeclarations } from './build/types.mjs';
import { published, root, umbrella } from './workspace.js';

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

/**
 * @param {import('./workspace.js').Package} pkg
 * @param {string} folder
 */
function writeStyles({ dir }, folder) {
  const stylesheet = join(dir, 'style.css');
  if (!existsSync(stylesheet)) return;
  writeFileSync(join(folder, 'style.css'), bundleStyles(stylesheet));
  // TypeScript 6 refuses an import, even of a stylesheet, that has no types.
  writeFileSync(join(folder, 'style.d.ts'), 'export {};\n');
}

const names = process.argv.slice(2);
/** @param {import('./workspace.js').Package} pkg */
const isWanted = ({ name }) => names.length === 0 || names.includes(name);

const declarationsEmitted = emitDeclarations();

const targets = published
  .filter(isWanted)
  .map((pkg) => ({ pkg, input: inputsOf(pkg), commands: commandsOf(pkg) }));
if (isWanted(umbrella)) {
  targets.push({
    pkg: umbrella,
    input: Object.assign(
      inputsOf(umbrella),
      ...published.map((pkg) => inputsOf(pkg, `${pkg.name}/`)),
    ),
    commands: Object.assign({}, ...published.map((pkg) => commandsOf(pkg, `${pkg.name}/`))),
  });
}

// The compiler works on another core meanwhile.
for (const { pkg, input, commands } of targets) {
  rmSync(join(pkg.dir, 'dist'), { recursive: true, force: true });
  await bundleCode(pkg, { ...input, ...commands });
}
await declarationsEmitted;

for (const { pkg, input } of targets) {
  await bundleTypes(pkg, input);
  if (pkg === umbrella) {
    for (const part of published) writeStyles(part, join(root, 'dist', part.name));
  } else {
    writeStyles(pkg, join(pkg.dir, 'dist'));
    copyFileSync(join(root, 'LICENSE'), join(pkg.dir, 'LICENSE'));
  }
  console.log(`Built ${pkg.name}`);
}
