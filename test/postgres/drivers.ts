import { randomBytes } from 'node:crypto';
import { Kysely, PostgresDialect } from 'kysely';
import { PostgresJSDialect } from 'kysely-postgres-js';
import { Client, Pool } from 'pg';
import postgres from 'postgres';

async function connect(url) {
  const client = new Client({ connectionString: url });
  await client.connect();
  return client;
}

const DIALECTS = {
  pg: (url, max) => new PostgresDialect({ pool: new Pool({ connectionString: url, max }) }),
  'postgres.js': (url, max) =>
    new PostgresJSDialect({ postgres: postgres(url, { max, onnotice() {} }) }),
};

/** Opens a new database on the test server. `exec` has a connection of its own, outside the pool. */
async function openDatabase(driver, { poolSize = 10, ...config } = {}) {
  const name = `test_${randomBytes(6).toString('hex')}`;
  const admin = await connect(process.env.TEST_POSTGRES_URL);
  await admin.query(`create database ${name}`);
  await admin.end();

  const url = process.env.TEST_POSTGRES_URL.replace(/postgres$/, name);
  const own = await connect(url);
  const db = new Kysely({ dialect: DIALECTS[driver](url, poolSize), ...config });
  return {
    db,
    exec: (text, parameters?) => own.query(text, parameters),
    close: () => Promise.all([db.destroy(), own.end()]),
  };
}

export const SERVER_DRIVERS = Object.keys(DIALECTS).map((driver) => [
  `PostgreSQL through ${driver}`,
  (config?) => openDatabase(driver, config),
]);
