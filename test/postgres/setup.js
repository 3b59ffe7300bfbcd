const { startPostgres } = require('../../scripts/postgres/server.js');

module.exports = async () => {
  const { url, stop } = await startPostgres();
  process.env.TEST_POSTGRES_URL = url;
  Object.assign(globalThis, { stopPostgres: stop });
};
