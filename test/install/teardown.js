const { rmSync } = require('node:fs');

module.exports = function tearDown() {
  rmSync(process.env.INSTALL_SCRATCH, { recursive: true, force: true });
};
