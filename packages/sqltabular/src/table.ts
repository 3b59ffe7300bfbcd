import {
  assertArray,
  assertFieldName,
  columnKey,
  isComputed,
  isDate,
  isObject,
  isRecord,
  isRegExp,
  optionError,
  queryError,
  quote,
  type Column,
  type Fields,
  type Where,
} from '@rowpipe/common';
import { filter } from 'filtertabular/rows';
import { sql } from 'kysely';
import { columnChildren } from 'table-resolver';
import type { Database, Engine, Field, Sql, StoredColumn } from './engines/engine';
import { postgres } from './engines/postgres';
import { sqlite } from './engines/sqlite';

export interface SqlTableOptions<Row> {
  /** A Kysely instance on SQLite or PostgreSQL, or a transaction of one. */
  db: Database;
  /** A table or a view, such as `'cities'` or `'geo.cities'`. */
  table: string;
  /** What a query may name. A row holds these, and its id. */
  columns: readonly Column<Row>[];
  /** A column that is unique and never null. @default 'id' */
  idField?: string;
  /** Only rows that meet this exist, such as `{ tenant: 7 }`. It may name any of the table's columns. */
  where?: Where;
  /** A column of whole numbers that each save adds one to. Rows hold it too. */
  versionField?: string;
}

export type TableField = Field & { name: string; column: StoredColumn };

/** A table whose columns have been looked up. */
export interface Table {
  engine: Engine;
  from: Sql;
  id: TableField;
  /** Throws unless the table has the column. */
  field(property: string): TableField;
  /** The list after `select`. */
  selection: Sql;
  toRow(record: Fields): Fields;
}

/** By `db` and table, so that a source made for each request asks the catalogue nothing. */
const catalogues = new WeakMap<Database, Map<string, StoredColumn[]>>();

function engineOf(caller: string, db: Database): Engine {
  const probe = sql`${sql.id('a')} ${0}`.compile(db).sql;
  if (probe === '"a" ?') return sqlite;
  if (probe === '"a" $1') return postgres;
  throw new Error(`${caller}: db has to be on SQLite or PostgreSQL.`);
}

/** A promise or a `Map` has no keys, and so would be a condition that every row meets. */
const isUnfit = (value: unknown): boolean =>
  isRecord(value) || Array.isArray(value)
    ? Object.values(value).some(isUnfit)
    : value === undefined || (isObject(value) && !isDate(value) && !isRegExp(value));

/** Checks the options, and gives the leaf columns that have a property. */
export function checkTableOptions<Row>(
  caller: string,
  options: SqlTableOptions<Row>,
): Column<Row>[] {
  if (typeof options?.db?.selectFrom !== 'function')
    throw optionError(caller, 'db', 'a Kysely instance', options?.db);
  if (typeof options.table !== 'string' || options.table === '')
    throw optionError(caller, 'table', 'the name of a table', options.table);
  assertArray(caller, 'columns', options.columns);
  assertFieldName(caller, 'idField', options.idField ?? 'id');
  engineOf(caller, options.db);
  // A tenant that failed to load must not open the table, nor the rows that have none.
  if ('where' in options && isUnfit(options.where ?? undefined))
    throw new Error(
      `${caller}: where is missing, or holds undefined or a promise. For all rows, leave it out.`,
    );
  filter({ where: options.where });
  return columnChildren({ columns: options.columns }).filter(
    (column) => columnKey(column) !== undefined,
  );
}

export async function openTable<Row>(
  caller: string,
  { db, table, idField = 'id', versionField }: SqlTableOptions<Row>,
  columns: readonly Column<Row>[],
): Promise<Table> {
  const engine = engineOf(caller, db);
  // Compiled, the names are as Kysely's plugins leave them: in snake case, or with a schema.
  const quoted = db.selectFrom(table).selectAll().compile().sql.replace('select * from ', '');
  const storedName = (property: string): string =>
    sql`${sql.id(property)}`.compile(db).sql.slice(1, -1).replaceAll('""', '"');
  const find = (stored: StoredColumn[], property: string): StoredColumn | undefined => {
    const wanted = storedName(property);
    return stored.find(({ name }) => name === wanted);
  };

  const declared = new Map(columns.map((column) => [String(columnKey(column)), column]));
  const own = [idField, ...(versionField ? [versionField] : [])];
  const needed = [...own, ...[...declared].flatMap(([name, it]) => (isComputed(it) ? [] : name))];

  const known = catalogues.get(db) ?? new Map<string, StoredColumn[]>();
  catalogues.set(db, known);
  if (!needed.every((name) => find(known.get(quoted) ?? [], name)))
    known.set(quoted, (await engine.catalogue(quoted).execute(db)).rows);
  const stored = known.get(quoted)!;
  if (stored.length === 0) throw new Error(`${caller}: The database has no table ${quoted}.`);

  function field(name: string): TableField {
    const column = find(stored, name);
    if (column)
      return { ...engine.field(sql.id(name), column, declared.get(name)?.type), name, column };
    known.delete(quoted);
    if (declared.has(name) && !needed.includes(name)) throw computedColumn(name);
    const names = stored.map((other) => other.name).join(', ');
    throw new Error(`${caller}: ${quoted} has no column ${quote(name)}. It has ${names}.`);
  }

  const selected = [...new Set([...own, ...declared.keys()])]
    .filter((name) => needed.includes(name) || find(stored, name))
    .map(field);
  return {
    engine,
    from: sql.raw(quoted),
    id: field(idField),
    field,
    selection: sql.join(selected.map((it, at) => sql`${it.selected} as ${sql.raw(`value${at}`)}`)),
    toRow: (record) =>
      Object.fromEntries(
        selected.map(({ name, read }, at) => {
          const value = record[`value${at}`];
          try {
            return [name, value === null ? null : read(value)];
          } catch (cause) {
            throw new Error(`${caller}: ${quote(name)} holds ${quote(value)}, which is not JSON.`, {
              cause,
            });
          }
        }),
      ),
  };
}

export const computedColumn = (name: string): Error =>
  queryError(
    `${quote(name)} is computed in JavaScript, which SQL cannot run. Set its searchable and sortable to false, or compute it in a view.`,
  );

export const opaqueColumn = ({ name, column }: TableField): Error =>
  queryError(
    `${quote(name)} is of the type ${quote(column.type)}, which cannot be searched, compared or sorted. Give its column a type, or set searchable to false.`,
  );
