import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import type Sqlite from 'better-sqlite3';

export type Database = Sqlite.Database;

/** A change to the tables or the tokens needs a new version, and a migration from each older one. */
const SCHEMA_VERSION = 1;
/** "RPDT", by which the file is known as ours. */
const APPLICATION_ID = 0x52504454;

export const FIELDS = ['title', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'body'] as const;
export type Field = (typeof FIELDS)[number];

/** The words are split and folded before SQLite sees them, so it keeps no copy and splits only at spaces. */
const FTS = `content = '', contentless_delete = 1, tokenize = "ascii tokenchars '+#'"`;

const SCHEMA = `
  create table documents (
    id integer primary key, path text not null unique, title text not null, data text not null,
    stamp text not null
  ) strict;
  create table sections (
    id integer primary key, document integer not null references documents on delete cascade,
    number integer not null, parent integer, heading text not null, depth integer not null,
    page integer, blocks text not null, unique (document, number)
  ) strict;
  create table tags (
    document integer not null references documents on delete cascade, tag text not null,
    given integer not null, primary key (document, tag)
  ) strict, without rowid;
  create index by_tag on tags (tag);
  create virtual table document_words using fts5 (${FIELDS.join(', ')}, ${FTS});
  create virtual table section_words using fts5 (heading, text, ${FTS});
  create trigger forget_document after delete on documents
    begin delete from document_words where rowid = old.id; end;
  create trigger forget_section after delete on sections
    begin delete from section_words where rowid = old.id; end;
  pragma application_id = ${APPLICATION_ID};
  pragma user_version = ${SCHEMA_VERSION};`;

function prepare(database: Database): void {
  const isEmpty = (): boolean => !database.prepare('select 1 from sqlite_schema').get();
  if (isEmpty()) {
    // A search can then run beside the indexing, in another process too.
    database.pragma('journal_mode = wal');
    database.transaction(() => isEmpty() && database.exec(SCHEMA)).immediate();
  }
  if (database.pragma('application_id', { simple: true }) !== APPLICATION_ID)
    throw new Error("It is another program's database.");
  const version = database.pragma('user_version', { simple: true });
  if (version !== SCHEMA_VERSION)
    throw new Error(
      `It has schema version ${version}, and this release reads ${SCHEMA_VERSION}. Update doctabular.`,
    );
  database.pragma('foreign_keys = on');
}

export async function openDatabase(path: string): Promise<Database> {
  const { default: Driver } = await import('better-sqlite3');
  let database: Database | undefined;
  try {
    mkdirSync(dirname(path), { recursive: true });
    database = new Driver(path);
    prepare(database);
    return database;
  } catch (cause) {
    database?.close();
    throw new Error(`openLibrary: ${path} cannot be opened. ${(cause as Error).message}`, {
      cause,
    });
  }
}
