// Packs each built package, and checks the tarball with publint and are-the-types-wrong.
import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packInto } from './tarball.mjs';
import { published, root, umbrella } from './workspace.js';

const destination = mkdtempSync(join(tmpdir(), 'rowpipe-pack-'));

/** @param {import('./workspace.js').Package} pkg */
const subpathsOf = ({ entries }) => entries.map(({ specifier }) => specifier);

/**
 * @param {import('./workspace.js').Package} pkg
 * @param {string[]} entrypoints
 */
function check(pkg, entrypoints) {
  console.log(`\n${pkg.name}`);
  const tarball = packInto(pkg, destination);
  for (const command of [
    `publint run "${tarball}" --strict`,
    `attw "${tarball}" --format ascii --entrypoints ${entrypoints.join(' ')}`,
  ]) {
    execSync(`npx --no -- ${command}`, { cwd: root, stdio: 'inherit' });
  }
}

try {
  for (const pkg of published) {
    check(
      pkg,
      subpathsOf(pkg).map((specifier) => specifier.replace(pkg.name, '.')),
    );
  }
  check(umbrella, ['.', ...published.flatMap(subpathsOf).map((specifier) => `./${specifier}`)]);
} finally {
  rmSync(destination, { recursive: true });
}
