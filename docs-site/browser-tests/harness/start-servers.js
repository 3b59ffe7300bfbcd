const { execFileSync } = require('node:child_process');
const { join } = require('node:path');
const findChromium = require('./find-chromium.js');
const { envWith, startVite, vite } = require('./start-vite.js');
const stopServers = require('./stop-servers.js');

const site = join(__dirname, '..', '..');
const pages = join(site, '..', '.build', 'pages');

function serve(cwd, args) {
  const { server, address } = startVite(cwd, args);
  globalThis.rowpipeServers.push(server);
  return address;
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
