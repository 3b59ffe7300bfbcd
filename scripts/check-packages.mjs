// Packs each built package, and checks the tarball with publint and are-the-types-wrong.
import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { published, root, umbrella } from './workspace.js';

const destination = mkdtempSync(join(tmpdir(), 'rowpipe-pack-'));

/** @param {import('./workspace.js').Package} pkg */
const subpathsOf = ({ entries }) => entries.map(({ specifier }) => specifier);

/**
 * @param {import('./workspace.js').Package} pkg
 * @param {string[]} entrypoints
 */
function check({ name, dir, manifest }, entrypoints) {
  console.log(`\n${name}`);
  execSync(`npm pack --ignore-scripts --silent --pack-destination "${destination}"`, { cwd: dir });
  const tarball = join(destination, `${name}-${manifest.version}.tgz`);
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
