import { execSync } from 'node:child_process';
import { join } from 'node:path';

/**
 * Packs a built package into a folder, and gives the tarball's path.
 *
 * @param {import('./workspace.js').Package} pkg
 * @param {string} folder
 */
export function packInto({ name, dir, manifest }, folder) {
  const env = { ...process.env, npm_config_pack_destination: folder };
  execSync('npm pack --ignore-scripts --silent', { cwd: dir, env });
  return join(folder, `${name}-${manifest.version}.tgz`);
}
