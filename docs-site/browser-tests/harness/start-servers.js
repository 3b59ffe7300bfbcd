const { execFileSync, spawn } = require('node:child_process');
const { join } = require('node:path');
const { stripVTControlCharacters } = require('node:util');
const findChromium = require('./find-chromium.js');
const stopServers = require('./stop-servers.js');

const site = join(__dirname, '..', '..');
const pages = join(site, '..', '.build', 'pages');
const vite = join(require.resolve('vite/package.json'), '..', 'bin', 'vite.js');

const envWith = (own) => ({ ...process.env, NODE_ENV: 'development', ...own });

/** Starts Vite on a free port, and gives the address that it prints. */
function serve(cwd, args = []) {
  const server = spawn(process.execPath, [vite, ...args, '--host', '127.0.0.1', '--port', '0'], {
    cwd,
    env: envWith(),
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

/** A bundle loads much faster than the source's many files. React's development warnings stay in it. */
function bundle(name, cwd, env) {
  const flags = [
    '--outDir',
    join(pages, name),
    '--emptyOutDir',
    '--base',
    './',
    '--minify',
    'false',
    '--logLevel',
    'error',
  ];
  execFileSync(process.execPath, [vite, 'build', ...flags], {
    cwd,
    env: envWith(env),
    stdio: 'inherit',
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
    bundle('site', site);
    bundle('apps-18', apps, { REACT: '18' });
    bundle('apps-19', apps, { REACT: '19' });
    const address = await serve(apps, ['preview', '--outDir', pages]);
    process.env.SITE_URL = `${address}site/`;
    process.env.APPS_18_URL = `${address}apps-18/`;
    process.env.APPS_19_URL = `${address}apps-19/`;
    process.env.DEV_SERVER_URL = await serve(site);
  } catch (error) {
    stopServers();
    throw error;
  }
};
