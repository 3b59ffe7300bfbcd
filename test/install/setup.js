const { mkdtempSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { root } = require('../../scripts/workspace.js');
const { hideBuildTools, run } = require('./apps.js');

/** Builds and packs the packages once, for all the install tests. */
module.exports = function setUp() {
  process.env.INSTALL_SCRATCH = mkdtempSync(join(tmpdir(), 'rowpipe-install-'));
  hideBuildTools();
  run(`npm run tarballs -- --out "${process.env.INSTALL_SCRATCH}"`, root);
};
