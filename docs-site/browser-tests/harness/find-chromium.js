const { existsSync } = require('node:fs');
const { delimiter, join } = require('node:path');

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];

/** The browser in `CHROME_BIN`, or else the first one on `PATH`. */
module.exports = function findChromium() {
  const { CHROME_BIN, PATH = '' } = process.env;
  if (CHROME_BIN) return existsSync(CHROME_BIN) ? CHROME_BIN : undefined;
  return NAMES.flatMap((name) => PATH.split(delimiter).map((dir) => join(dir, name))).find(
    existsSync,
  );
};
