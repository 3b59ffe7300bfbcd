import Sqlite from 'better-sqlite3';
import { collationKey } from 'sqltabular';

export function connect(file: string): Sqlite.Database {
  const database = new Sqlite(file);
  // In this mode, a long search does not hold up a save.
  database.pragma('journal_mode = wal');
  database.function('sort_key', { deterministic: true }, collationKey);
  return database;
}
