const { spawn } = require('node:child_process');
const { join } = require('node:path');
const { stripVTControlCharacters } = require('node:util');
const findChromium = require('./find-chromium.js');
const stopServers = require('./stop-servers.js');

const site = join(__dirname, '..', '..');
const vite = join(require.resolve('vite/package.json'), '..', 'bin', 'vite.js');

/** Starts Vite on a free port, and gives the address that it prints. */
function serve(cwd, env = {}) {
  const server = spawn(process.execPath, [vite, '--host', '127.0.0.1', '--port', '0'], {
    cwd,
    env: { ...process.env, NODE_ENV: 'development', ...env },
  });
  globalThis.rowpipeServers.push(server);

  return new Promise((resolve, reject) => {
    let output = '';
    function read(chunk) {
      output += stripVTControlCharacters(String(chunk));
      const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(output) ?? [];
      if (address) resolve(address);
    }
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.on('exit', () => reject(new Error(`Vite stopped:\n${output}`)));
  });
}

module.exports = async function startServers() {
  globalThis.rowpipeServers = [];
  if (!findChromium()) {
    const advice =
      'No Chromium was found. Install it (`apt-get install chromium` on Debian), or set CHROME_BIN ' +
      'to the path of Chrome or Chromium.';
    if (process.env.CI === 'true') throw new Error(advice);
    console.warn(`\n${advice} The browser tests are skipped.\n`);
    return;
  }

  const apps = join(site, 'browser-tests', 'apps');
  try {
    [process.env.SITE_URL, process.env.APPS_18_URL, process.env.APPS_19_URL] = await Promise.all([
      serve(site),
      serve(apps, { REACT: '18' }),
      serve(apps, { REACT: '19' }),
    ]);
  } catch (error) {
    stopServers();
    throw error;
  }
};
