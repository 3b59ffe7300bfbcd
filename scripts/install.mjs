// Installs the dependencies unless they are there already, so that `npm start` and `npm test`
// work on a fresh clone. It runs before any of them exists, so it imports only Node's own modules.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packages, root } from './workspace.js';

/**
 * @param {string} file
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function readLockfile(file) {
  const path = join(root, file);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

const wanted = readLockfile('package-lock.json');
// npm writes this record last, so an interrupted install counts as missing.
const installed = readLockfile('node_modules/.package-lock.json');

const hasNewPackage = packages.some(({ name }) => !wanted[`node_modules/${name}`]);
const isOutdated = Object.entries(wanted).some(
  ([path, { version, optional }]) =>
    path.startsWith('node_modules/') &&
    !optional &&
    (!installed[path] || installed[path].version !== version),
);

if (hasNewPackage || isOutdated) {
  console.log(
    'Installing dependencies. Where SQLite has to be compiled, that takes a few minutes…',
  );
  const command = `npm ${hasNewPackage ? 'install' : 'ci'} --include=dev --no-audit --no-fund`;
  // A shell finds `npm.cmd` on Windows.
  process.exitCode = spawnSync(command, { cwd: root, stdio: 'inherit', shell: true }).status ?? 1;
}
