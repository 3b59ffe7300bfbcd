const { existsSync } = require('node:fs');
const { delimiter, join } = require('node:path');

/**
 * The program that an environment variable names, or else the first of `names` on `PATH`.
 *
 * @param {string[]} names
 * @param {string} [variable]
 */
function findProgram(names, variable) {
  const chosen = variable && process.env[variable];
  if (chosen) return existsSync(chosen) ? chosen : undefined;
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

const CHROMIUM = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];

const findChromium = () => findProgram(CHROMIUM, 'CHROME_BIN');
const findFirefox = () => findProgram(['firefox-esr', 'firefox', 'firefox.exe'], 'FIREFOX_BIN');
/** WebKitGTK has no headless mode, so it needs a virtual screen too. */
const findWebKit = () => findProgram(['xvfb-run']) && findProgram(['WebKitWebDriver']);

module.exports = { findChromium, findFirefox, findWebKit };
