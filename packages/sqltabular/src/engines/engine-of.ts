import { sql } from 'kysely';
import type { Database, Engine } from './engine';
import { postgres } from './postgres/postgres';
import { sqlite } from './sqlite/sqlite';

/** Kysely does not name its dialect, but each writes names and parameters in its own way. */
export function engineOf(caller: string, db: Database): Engine {
  const probe = sql`${sql.id('a')} ${0}`.compile(db).sql;
  if (probe === '"a" ?') return sqlite;
  if (probe === '"a" $1') return postgres;
  throw new Error(`${caller}: db has to be on SQLite or PostgreSQL.`);
}
