module.exports = () => /** @type {{ stopPostgres?(): void }} */ (globalThis).stopPostgres?.();
