import {
  columnKey,
  isComputed,
  queryError,
  quote,
  type Column,
  type Fields,
} from '@rowpipe/common';
import { sql } from 'kysely';
import type { Database, Engine, Field, Sql, StoredColumn } from './engines/engine';
import { engineOf } from './engines/engine-of';
import type { SqlTableOptions } from './table-options';

export type TableField = Field & { name: string; column: StoredColumn };

/** A table whose columns have been looked up. */
export interface Table {
  engine: Engine;
  from: Sql;
  id: TableField;
  /** Whether the table has the column. One that JavaScript computes may have none. */
  has(property: string): boolean;
  /** Throws unless the table has the column. */
  field(property: string): TableField;
  /** The list after `select`. */
  selection: Sql;
  toRow(record: Fields): Fields;
}

/** By `db` and table, so that a source made for each request asks the catalogue nothing. */
const catalogues = new WeakMap<Database, Map<string, StoredColumn[]>>();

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

  const has = (name: string): boolean => find(stored, name) !== undefined;
  const selected = [...new Set([...own, ...declared.keys()])]
    .filter((name) => needed.includes(name) || has(name))
    .map(field);
  return {
    engine,
    from: sql.raw(quoted),
    id: field(idField),
    has,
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
