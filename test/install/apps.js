// Makes applications in a temporary folder, and runs commands in them as a user would.
const { execSync } = require('node:child_process');
const { cpSync, mkdirSync, writeFileSync } = require('node:fs');
const { basename, delimiter, join } = require('node:path');
const { root } = require('../../scripts/workspace.js');

const BUILD_TOOLS = ['make', 'cc', 'c++', 'gcc', 'g++'];

const inScratch = (...path) => join(process.env.INSTALL_SCRATCH, ...path);

/** Hides the compiler behind commands that fail. */
function hideBuildTools() {
  mkdirSync(inScratch('bin'));
  for (const tool of BUILD_TOOLS) {
    const script = `#!/bin/sh\necho "An install must not need ${tool}." >&2\nexit 1\n`;
    writeFileSync(inScratch('bin', tool), script, { mode: 0o755 });
  }
}

/** A user's environment. What npm has set for this checkout must not steer an install elsewhere. */
function userEnv() {
  const ours = /^(npm_(package|lifecycle|config_(local_prefix|ignore_scripts))|NODE_ENV$)/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !ours.test(name)));
  const folders = env.PATH.split(delimiter).filter((folder) => !folder.startsWith(root));
  return { ...env, PATH: [inScratch('bin'), ...folders].join(delimiter) };
}

function run(command, cwd) {
  try {
    return execSync(command, { cwd, env: userEnv(), encoding: 'utf8', stdio: 'pipe' }).trim();
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

function runFile(app, file, code) {
  writeFileSync(join(app, file), code);
  return run(`node ${file}`, app);
}

function install(app, ...specs) {
  const quoted = specs.map((spec) => `"${spec}"`).join(' ');
  run(`npm install --prefer-offline --no-audit --no-fund ${quoted}`, app);
}

function createApp(name, manifest = {}) {
  const app = inScratch(name);
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), JSON.stringify({ private: true, ...manifest }));
  return app;
}

/** What a fresh clone would hold, with the changes that are not committed yet. */
function copyWorkingTree(name) {
  const generated = ['.git', 'node_modules', 'dist', '.build', 'screenshots'];
  const filter = (path) => path === root || !generated.includes(basename(path));
  cpSync(root, inScratch(name), { recursive: true, filter });
  return inScratch(name);
}

const tarballOf = ({ manifest }) => inScratch(`${manifest.name}-${manifest.version}.tgz`);

module.exports = {
  copyWorkingTree,
  createApp,
  hideBuildTools,
  install,
  run,
  runFile,
  tarballOf,
  userEnv,
};
