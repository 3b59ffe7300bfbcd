import { Worker } from 'node:worker_threads';
import Sqlite from 'better-sqlite3';
import { Kysely, PostgresDialect, SqliteDialect } from 'kysely';
import { SERVER_DRIVERS } from './postgres/drivers';

export function openSqlite(config = {}) {
  const database = new Sqlite(':memory:');
  const db = new Kysely({ dialect: new SqliteDialect({ database }), ...config });
  return {
    db,
    database,
    exec: async (text) => void database.exec(text),
    close: () => db.destroy(),
  };
}

// PGlite imports its parts as it runs, which Jest's sandbox does not allow.
const PGLITE = `
  const { parentPort } = require('node:worker_threads');
  const { PGlite } = require('@electric-sql/pglite');
  const { citext } = require('@electric-sql/pglite/contrib/citext');
  const { pg_trgm } = require('@electric-sql/pglite/contrib/pg_trgm');
  const { unaccent } = require('@electric-sql/pglite/contrib/unaccent');
  const database = new PGlite({ extensions: { citext, pg_trgm, unaccent } });
  parentPort.on('message', ({ id, text, parameters }) =>
    (parameters ? database.query(text, parameters) : database.exec(text)).then(
      ({ rows }) => parentPort.postMessage({ id, rows }),
      (error) => parentPort.postMessage({ id, error: { ...error, message: error.message } }),
    ),
  );`;

export function openPostgres(config = {}) {
  const worker = new Worker(PGLITE, { eval: true });
  const open = new Map();
  worker.on('message', ({ id, rows, error }) =>
    error ? open.get(id).reject(Object.assign(new Error(), error)) : open.get(id).resolve({ rows }),
  );
  const query = (text, parameters) =>
    new Promise((resolve, reject) => {
      worker.postMessage({ id: open.size, text, parameters });
      open.set(open.size, { resolve, reject });
    });

  // There is one connection, so its users take turns.
  let turn = Promise.resolve();
  const connect = () =>
    new Promise((resolve) => {
      turn = turn.then(() => new Promise((release) => resolve({ query, release })));
    });
  const pool = { connect, end: () => worker.terminate() };
  const db = new Kysely({ dialect: new PostgresDialect({ pool }), ...config });
  return { db, exec: query, close: () => worker.terminate() };
}

/** Names, and functions that open an empty database. `npm run test:slow` has a real server. */
export const POSTGRES = globalThis.HAS_POSTGRES_SERVER
  ? SERVER_DRIVERS
  : [['PGlite', openPostgres]];
export const DATABASES = [
  ...(globalThis.HAS_POSTGRES_SERVER ? [] : [['SQLite', openSqlite]]),
  ...POSTGRES,
];
