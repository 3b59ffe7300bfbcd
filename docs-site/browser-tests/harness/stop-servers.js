module.exports = function stopServers() {
  for (const server of globalThis.rowpipeServers ?? []) server.kill();
};
