import { sql } from 'kysely';
import type { Database } from './engines/engine';

type Work<Result> = (transaction: Database) => Promise<Result>;

/** The transaction has ended by itself. `cause` says why. */
export class RolledBackError extends Error {
  constructor(cause: unknown) {
    super('The transaction was rolled back.', {
      cause: cause instanceof RolledBackError ? cause.cause : cause,
    });
  }
}

/** Runs work inside a transaction, and undoes just that work if it fails. */
export async function inSavepoint<Result>(db: Database, work: Work<Result>): Promise<Result> {
  await sql`savepoint sqltabular`.execute(db);
  const release = (): Promise<unknown> => sql`release savepoint sqltabular`.execute(db);
  try {
    const result = await work(db);
    await release();
    return result;
  } catch (error) {
    // In SQLite, a trigger can roll the whole transaction back. Nothing may be written after that.
    await sql`rollback to savepoint sqltabular`.execute(db).catch(() => {
      throw new RolledBackError(error);
    });
    await release();
    throw error;
  }
}

/** Runs work that leaves nothing behind if it fails, also within a transaction. */
export const atomically = <Result>(db: Database, work: Work<Result>): Promise<Result> =>
  db.isTransaction ? inSavepoint(db, work) : db.transaction().execute(work);

const turns = new WeakMap<Database, Promise<unknown>>();

/** In a caller's transaction, waits for earlier work to end. Savepoints and settings that overlap would undo each other. */
export function inTurn<Result>(db: Database, work: () => Promise<Result>): Promise<Result> {
  if (!db.isTransaction) return work();
  const result = (turns.get(db) ?? Promise.resolve()).then(work, work);
  turns.set(db, result);
  return result;
}
