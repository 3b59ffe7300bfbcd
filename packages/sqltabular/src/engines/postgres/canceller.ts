import { sql } from 'kysely';
import type { Database } from '../engine';

/** A transaction on the server. Its start tells it from a later one, and from one on another server. */
export interface Backend {
  pid: unknown;
  started: unknown;
}

/** How long the spare connection is kept while queries wait and none runs. */
const MAX_IDLE_MS = 100;

/**
 * Ends the statements of one pool. That takes a connection, and a pool that is full of slow
 * statements has none left. So while several queries are under way, one is kept spare.
 */
export class Canceller {
  readonly #db: Database;
  /** Queries that have a connection, and all those that have not ended. */
  #running = 0;
  #active = 0;
  /** Resolves once the first of the active queries has its connection. */
  #first: Promise<void> | undefined;
  #spare: Promise<Database | undefined> | undefined;
  #releaseSpare: (() => void) | undefined;
  #idleTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(db: Database) {
    this.#db = db;
  }

  /** Runs a transaction. */
  async run<Result>(work: (transaction: Database) => Promise<Result>): Promise<Result> {
    let onConnected = (): void => {};
    try {
      if (this.#active++ === 0) this.#first = new Promise((resolve) => (onConnected = resolve));
      else {
        await this.#first;
        void this.#reserve();
      }
      return await this.#db.transaction().execute(async (transaction) => {
        this.#running++;
        clearTimeout(this.#idleTimer);
        onConnected();
        try {
          return await work(transaction);
        } finally {
          this.#running--;
        }
      });
    } finally {
      onConnected();
      this.#active--;
      this.#releaseIfIdle();
    }
  }

  /** Resolves to the function that cancels, once there is a connection for it. */
  async prepare(): Promise<((backend: Backend) => Promise<unknown>) | undefined> {
    const spare = await this.#reserve();
    if (!spare) return undefined;
    return ({ pid, started }) =>
      sql`select pg_cancel_backend(pid) from pg_stat_activity
        where pid = cast(cast(${String(pid)} as text) as integer)
          and cast(extract(epoch from xact_start) as text) = ${started}`.execute(spare);
  }

  #reserve(): Promise<Database | undefined> {
    this.#spare ??= new Promise((resolve) => {
      const hold = (connection: Database): Promise<void> | undefined => {
        // A pool of one connection must get it straight back.
        if (this.#running === 0) return undefined;
        resolve(connection);
        return new Promise((release) => (this.#releaseSpare = release));
      };
      const onEnd = (): void => {
        this.#spare = undefined;
        resolve(undefined);
      };
      this.#db
        .connection()
        .execute(async (connection) => hold(connection))
        .then(onEnd, onEnd);
    });
    return this.#spare;
  }

  #releaseIfIdle(): void {
    const release = this.#releaseSpare;
    if (this.#running > 0 || !release) return;
    clearTimeout(this.#idleTimer);
    const releaseNow = (): void => {
      this.#releaseSpare = undefined;
      release();
    };
    if (this.#active === 0) releaseNow();
    else this.#idleTimer = setTimeout(releaseNow, MAX_IDLE_MS);
  }
}
