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
  /** The spare connection has kept every query waiting, as it does in a pool of one. */
  #isPoolTooSmall = false;
  #spare: Promise<Database | undefined> | undefined;
  #releaseSpare: (() => void) | undefined;
  #idleTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(db: Database) {
    this.#db = db;
  }

  /** Runs a transaction. */
  async run<Result>(work: (transaction: Database) => Promise<Result>): Promise<Result> {
    // A pool serves its requests in order, so the spare connection comes before this query's.
    if (++this.#active > 1 && !this.#isPoolTooSmall) void this.#reserve();
    try {
      return await this.#db.transaction().execute(async (transaction) => {
        clearTimeout(this.#idleTimer);
        if (++this.#running > 1) {
          this.#isPoolTooSmall = false;
          void this.#reserve();
        }
        return work(transaction).finally(() => this.#running--);
      });
    } finally {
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
      const hold = (connection: Database): Promise<void> =>
        new Promise((release) => {
          this.#releaseSpare = release;
          resolve(connection);
          this.#releaseIfIdle();
        });
      const onFailure = (): void => {
        this.#spare = undefined;
        resolve(undefined);
      };
      this.#db.connection().execute(hold).catch(onFailure);
    });
    return this.#spare;
  }

  #releaseIfIdle(): void {
    if (this.#running > 0 || !this.#releaseSpare) return;
    clearTimeout(this.#idleTimer);
    if (this.#active === 0 || this.#isPoolTooSmall) return this.#release();
    this.#idleTimer = setTimeout(() => {
      this.#isPoolTooSmall = true;
      this.#release();
    }, MAX_IDLE_MS);
  }

  #release(): void {
    this.#releaseSpare?.();
    this.#releaseSpare = undefined;
    this.#spare = undefined;
  }
}
