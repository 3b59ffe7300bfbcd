import { sql } from 'kysely';
import type { Database } from '../engines/engine';

type Work<Result> = (transaction: Database) => Promise<Result>;

/** The last save in each of the callers' transactions. Savepoints that overlap would undo each other's work. */
const turns = new WeakMap<Database, Promise<unknown>>();

async function inSavepoint<Result>(db: Database, work: Work<Result>): Promise<Result> {
  await sql`savepoint sqltabular`.execute(db);
  try {
    return await work(db);
  } catch (error) {
    await sql`rollback to savepoint sqltabular`.execute(db);
    throw error;
  } finally {
    await sql`release savepoint sqltabular`.execute(db);
  }
}

/** Runs work that leaves nothing behind if it fails, also within the caller's own transaction. */
export function atomically<Result>(db: Database, work: Work<Result>): Promise<Result> {
  if (!db.isTransaction) return db.transaction().execute(work);
  const run = (): Promise<Result> => inSavepoint(db, work);
  const result = (turns.get(db) ?? Promise.resolve()).then(run, run);
  turns.set(db, result);
  return result;
}
