const { spawn } = require('node:child_process');
const { join } = require('node:path');
const { stripVTControlCharacters } = require('node:util');

const vite = join(require.resolve('vite/package.json'), '..', 'bin', 'vite.js');

const envWith = (own) => ({ ...process.env, NODE_ENV: 'development', ...own });

/** Waits for the address that a process running Vite prints. */
function printedAddress(server) {
  return new Promise((resolve, reject) => {
    let output = '';
    function read(chunk) {
      output += stripVTControlCharacters(String(chunk));
      const [found] = /http:\/\/127\.0\.0\.1:\d+\//.exec(output) ?? [];
      if (found) resolve(found);
    }
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.on('exit', () => reject(new Error(`Vite stopped:\n${output}`)));
  });
}

/** Starts Vite on a free port. */
function startVite(cwd, args = [], env = {}) {
  const server = spawn(process.execPath, [vite, ...args, '--host', '127.0.0.1', '--port', '0'], {
    cwd,
    env: envWith(env),
  });
  return { server, address: printedAddress(server) };
}

module.exports = { vite, envWith, printedAddress, startVite };
