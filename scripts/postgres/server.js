// A real PostgreSQL in a temporary folder, on a free port of the loopback address.
const { execFileSync } = require('node:child_process');
const { randomBytes } = require('node:crypto');
const {
  chownSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} = require('node:fs');
const { createServer } = require('node:net');
const { tmpdir } = require('node:os');
const { delimiter, join } = require('node:path');

/** Debian keeps the server's programs off `PATH`. */
const DEBIAN = '/usr/lib/postgresql';

const NOT_INSTALLED =
  "PostgreSQL's server is not installed. Install it with `sudo apt install postgresql` or `brew install postgresql`, or set POSTGRES_BIN to the folder that has initdb.";

/** The folder with `initdb` and `pg_ctl`, if there is one. `POSTGRES_BIN` names another. */
function findPostgres() {
  const versions = existsSync(DEBIAN)
    ? readdirSync(DEBIAN).sort((a, b) => Number(b) - Number(a))
    : [];
  const folders = process.env.POSTGRES_BIN
    ? [process.env.POSTGRES_BIN]
    : [
        ...(process.env.PATH ?? '').split(delimiter),
        ...versions.map((version) => join(DEBIAN, version, 'bin')),
      ];
  return folders.find(
    (folder) => existsSync(join(folder, 'initdb')) && existsSync(join(folder, 'pg_ctl')),
  );
}

/** @returns {Promise<number>} */
const freePort = () =>
  new Promise((resolve) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
      server.close(() => resolve(port));
    });
  });

/** PostgreSQL refuses to run as root. */
function accountOf() {
  if (process.getuid?.() !== 0) return undefined;
  /** @param {string} flag */
  const idOf = (flag) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: idOf('-u'), gid: idOf('-g') };
}

/**
 * @param {Record<string, string>} [settings]
 * @returns {Promise<{ url: string, stop(): void, crash(): void, restart(): void }>}
 */
async function startPostgres(settings = {}) {
  const bin = findPostgres();
  if (!bin) throw new Error(NOT_INSTALLED);
  const folder = mkdtempSync(join(tmpdir(), 'rowpipe-postgres-'));
  const data = join(folder, 'data');
  const password = randomBytes(12).toString('hex');
  const account = accountOf();
  writeFileSync(join(folder, 'password'), password);
  if (account) chownSync(folder, account.uid, account.gid);

  /** @type {(program: string, ...args: string[]) => unknown} */
  const run = (program, ...args) =>
    execFileSync(join(bin, program), ['-D', data, ...args], {
      ...account,
      cwd: folder,
      env: { PATH: process.env.PATH, LC_ALL: 'C' },
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  const locale = ['--encoding=UTF8', '--locale=C', '--locale-provider=icu', '--icu-locale=en'];
  run(
    'initdb',
    '--username=test',
    '--auth=scram-sha-256',
    '--pwfile=password',
    '--no-sync',
    ...locale,
  );

  const port = await freePort();
  const all = {
    listen_addresses: '127.0.0.1',
    port,
    unix_socket_directories: '',
    fsync: 'off',
    ...settings,
  };
  const lines = Object.entries(all).map(([name, value]) => `${name} = '${value}'\n`);
  writeFileSync(join(data, 'postgresql.conf'), lines.join(''), { flag: 'a' });
  let isRunning = false;
  function restart() {
    run('pg_ctl', '--log=log', '--wait', 'start');
    isRunning = true;
  }
  function crash() {
    if (isRunning) run('pg_ctl', '--mode=immediate', '--wait', 'stop');
    isRunning = false;
  }
  restart();

  return {
    url: `postgres://test:${password}@127.0.0.1:${port}/postgres`,
    crash,
    restart,
    stop() {
      crash();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

module.exports = { findPostgres, NOT_INSTALLED, startPostgres };
