import { Kysely, SqliteDialect } from 'kysely';
import { httpHandler } from 'sourcetabular';
import { sqlSaver, sqlSource } from 'sqltabular';
import { columns } from './columns';
import { openDatabase } from './database';

const STATUSES: Record<string, number> = { SyntaxError: 400, ChangeError: 400, ConflictError: 409 };

/** Gives a Fetch API handler that answers queries, and saves changes on a PATCH. */
export function openServer(file: string, size: number): (request: Request) => Promise<Response> {
  const db = new Kysely({ dialect: new SqliteDialect({ database: openDatabase(file, size) }) });
  const table = { db, table: 'cities', columns, versionField: 'version' };
  const read = httpHandler({ source: sqlSource({ ...table, sortFunction: 'sort_key' }), columns });
  const save = sqlSaver(table);

  return async (request) => {
    if (request.method !== 'PATCH') return read(request);
    try {
      const { changes, seen } = Object(await request.json());
      return Response.json(await save(changes, { seen }));
    } catch (error) {
      const { name, message, problems } = error as Error & { problems?: unknown };
      const status = STATUSES[name];
      if (status) return Response.json({ error: message, problems }, { status });
      console.error(error);
      return Response.json({ error: 'The database refused it.' }, { status: 500 });
    }
  };
}
