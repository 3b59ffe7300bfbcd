const { TestEnvironment } = require('jest-environment-node');

/** Lends tests Node's own `require`, for packages that Jest's cannot load: ES modules, and those that import as they run. */
module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.nativeRequire = require;
  }
};
