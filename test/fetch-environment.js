const { TestEnvironment } = require('jest-environment-jsdom');

/** jsdom with Node's own Fetch API, which jsdom lacks. */
module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    Object.assign(this.global, {
      fetch,
      Request,
      Response,
      AbortController,
      AbortSignal,
      TextDecoder,
    });
  }
};
