// Installs the dependencies unless they are there already, so that `npm start` and `npm test`
// work on a fresh clone. It runs before any of them exists, so it imports only Node's own modules.
// With `--sqlite`, it also sets up better-sqlite3's binary, which `.npmrc` keeps out of an install.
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

/** @param {string} command */
function npm(command) {
  // A shell finds `npm.cmd` on Windows.
  const { status } = spawnSync(`npm ${command}`, { cwd: root, stdio: 'inherit', shell: true });
  if (status !== 0) process.exit(status ?? 1);
}

function opensSqlite() {
  const code = "new (require('better-sqlite3'))(':memory:')";
  return spawnSync(process.execPath, ['--eval', code], { cwd: root }).status === 0;
}

if (hasNewPackage || isOutdated) {
  console.log('Installing dependencies…');
  npm(`${hasNewPackage ? 'install' : 'ci'} --include=dev --no-audit --no-fund`);
}

if (process.argv.includes('--sqlite') && !opensSqlite()) {
  console.log(
    'Setting up SQLite. If its binary cannot be downloaded, it is compiled, which takes a few ' +
      'minutes and needs Python, make and a C++ compiler…',
  );
  npm('rebuild better-sqlite3 --ignore-scripts=false');
}
