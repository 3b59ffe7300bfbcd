// What the database says of its tables, kept by `db`, so that a source made for each request asks nothing.
import { sql } from 'kysely';
import type { Catalog, Database, Engine, Sql, StoredColumn } from './engines/engine';
import type { SqlTableOptions } from './table-options';

/** A table, a view or a query. */
export interface Relation {
  /** For messages. A table's is its quoted name. */
  name: string;
  /** What follows `from`. */
  from: Sql;
  catalog: Catalog;
  /** Whether the catalog was read before this call, and so may be out of date. */
  isCached: boolean;
  /** The column that a property names, once Kysely's plugins have renamed it. */
  find(property: string): StoredColumn | undefined;
}

export interface RelationOptions {
  caller: string;
  db: Database;
  engine: Engine;
  /** The catalog is read again if it lacks one of these. */
  needed: readonly string[];
  /** Makes sure that the catalog is up to date. */
  isFresh?: boolean;
}

/** A query that is built for each request may have many texts. */
const MAX_CATALOGS = 1000;

const catalogs = new WeakMap<Database, Map<string, Catalog>>();

/** For after an error that a change of the schema may have caused. */
export const forgetCatalogs = (db: Database): void => void catalogs.delete(db);

async function openRelation(
  { db, engine, needed, isFresh }: RelationOptions,
  { key, table }: { key: string; table: string | null },
  read: () => Promise<Catalog>,
): Promise<Omit<Relation, 'name' | 'from'>> {
  const storedNames = new Map<string, string>();
  function findIn({ columns }: Catalog, property: string): StoredColumn | undefined {
    if (!storedNames.has(property))
      storedNames.set(
        property,
        sql`${sql.id(property)}`.compile(db).sql.slice(1, -1).replaceAll('""', '"'),
      );
    return columns.find(({ column }) => column === storedNames.get(property));
  }

  const known = catalogs.get(db) ?? new Map<string, Catalog>();
  catalogs.set(db, known);
  let cached = known.get(key);
  if (cached && isFresh) {
    const version = await engine.readVersion?.(db, table);
    if (version === undefined || version !== cached.version) cached = undefined;
  }
  const isCached = needed.every((name) => cached && findIn(cached, name)) && cached !== undefined;
  const catalog = isCached ? cached! : await read();
  if (known.size >= MAX_CATALOGS) known.clear();
  known.set(key, catalog);
  return { catalog, isCached, find: (property) => findIn(catalog, property) };
}

export async function openNamed(table: string, options: RelationOptions): Promise<Relation> {
  const { caller, db, engine } = options;
  // Compiled, the names are as Kysely's plugins leave them: in snake case, or with a schema.
  const name = db.selectFrom(table).selectAll().compile().sql.replace('select * from ', '');
  const relation = await openRelation(options, { key: name, table: name }, () =>
    engine.readTable(db, name),
  );
  if (relation.catalog.columns.length === 0)
    throw new Error(`${caller}: The database has no table ${name}.`);
  return { ...relation, name, from: sql.raw(name) };
}

export async function openQuery(
  { query, table }: Pick<SqlTableOptions<unknown>, 'query' | 'table'>,
  options: RelationOptions,
): Promise<Relation> {
  const { db, engine } = options;
  const subquery = sql`${query}`;
  async function read(): Promise<Catalog> {
    const catalog = await engine.readQuery(db, subquery);
    const base = await openNamed(table, { ...options, needed: [] });
    // Where SQLite cannot tell a column's type, the table's column of that name does.
    const typeOf = ({ column, type }: StoredColumn): string =>
      type || (base.catalog.columns.find((other) => other.column === column)?.type ?? '');
    return { ...catalog, columns: catalog.columns.map((one) => ({ ...one, type: typeOf(one) })) };
  }
  const relation = await openRelation(
    options,
    { key: subquery.compile(db).sql, table: null },
    read,
  );
  return { ...relation, name: 'The query', from: sql`${subquery} as source` };
}
