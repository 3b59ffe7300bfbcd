const { execFile } = require('node:child_process');
const { join } = require('node:path');
const { promisify } = require('node:util');
const { findChromium } = require('./find-program.js');
const { envWith, startVite, vite } = require('./start-vite.js');
const stopServers = require('./stop-servers.js');

const site = join(__dirname, '..', '..');
const apps = join(site, 'browser-tests', 'apps');
const pages = join(site, '..', '.build', 'pages');

/** A bundle loads much faster than the source's many files. React's development warnings stay in it. */
function bundle(name, cwd, env) {
  const flags = '--emptyOutDir --base ./ --minify false --logLevel error'.split(' ');
  const args = [vite, 'build', '--outDir', join(pages, name), ...flags];
  return promisify(execFile)(process.execPath, args, { cwd, env: envWith(env) });
}

/** One after the other, as Vite allows one build of a project at a time. */
async function bundleApps() {
  for (const REACT of ['18', '19']) await bundle(`apps-${REACT}`, apps, { REACT });
}

/** Bundles the site and the test applications once, and serves them to every browser test. */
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

  try {
    await Promise.all([bundle('site', site), bundleApps()]);
    const preview = startVite(apps, ['preview', '--outDir', pages]);
    const development = startVite(site);
    globalThis.rowpipeServers.push(preview.server, development.server);
    const [address, developmentAddress] = await Promise.all([preview.address, development.address]);
    process.env.SITE_URL = `${address}site/`;
    process.env.APPS_18_URL = `${address}apps-18/`;
    process.env.APPS_19_URL = `${address}apps-19/`;
    process.env.DEV_SERVER_URL = developmentAddress;
  } catch (error) {
    stopServers();
    throw error;
  }
};
