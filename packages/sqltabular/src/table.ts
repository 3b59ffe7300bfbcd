import {
  columnKey,
  isComputed,
  queryError,
  quote,
  type Column,
  type Fields,
} from '@rowpipe/common';
import { sql } from 'kysely';
import { forgetCatalogs, openNamed, openQuery, type Relation } from './catalogs';
import type { Engine, Field, Sql, StoredColumn } from './engines/engine';
import { engineOf } from './engines/engine-of';
import type { SqlTableOptions } from './table-options';

export type TableField = Field & { name: string; column: StoredColumn; declaredType?: string };

/** A table, a view or a query whose columns have been looked up. */
export interface Table extends Omit<Relation, 'find'> {
  engine: Engine;
  id: TableField;
  /** Whether the table has the column. One that JavaScript computes may have none. */
  has(property: string): boolean;
  /** Throws unless the table has the column. */
  field(property: string): TableField;
  /** The field of an expression that has a field's type, such as its `min`. */
  fieldAt(value: Sql, like: TableField): TableField;
}

/** What rows are read from. */
export interface ReadTable extends Table {
  /** The fields of a row. */
  fields: TableField[];
  /** The list after `select`. */
  selection: Sql;
  toRow(record: Fields): Fields;
}

export interface OpenOptions<Row> extends Omit<SqlTableOptions<Row>, 'columns'> {
  caller: string;
  /** Those that have a property. */
  columns: readonly Column<Row>[];
  /** Makes sure that the catalog is up to date. */
  isFresh?: boolean;
}

function toTable<Row>(relation: Relation, baseEngine: Engine, options: OpenOptions<Row>): Table {
  const { caller, db, columns, idField = 'id' } = options;
  const { find, catalog } = relation;
  const engine = baseEngine.forCatalog?.(catalog) ?? baseEngine;
  const declared = new Map(columns.map((column) => [String(columnKey(column)), column]));
  const fields = new Map<string, TableField>();

  function fieldAt(
    value: Sql,
    { name, column, declaredType }: Omit<TableField, keyof Field>,
  ): TableField {
    return { ...engine.field(value, column, declaredType, catalog), name, column, declaredType };
  }
  function createField(name: string): TableField {
    const column = find(name);
    if (column)
      return fieldAt(sql.id(name), { name, column, declaredType: declared.get(name)?.type });
    forgetCatalogs(db);
    if (declared.has(name) && isComputed(declared.get(name)!)) throw computedColumn(name);
    const names = catalog.columns.map((other) => other.column).join(', ');
    throw new Error(`${caller}: ${relation.name} has no column ${quote(name)}. It has ${names}.`);
  }
  function field(name: string): TableField {
    if (!fields.has(name)) fields.set(name, createField(name));
    return fields.get(name)!;
  }
  return {
    ...relation,
    engine,
    id: field(idField),
    has: (name) => find(name) !== undefined,
    field,
    fieldAt,
  };
}

export async function openTable<Row>(options: OpenOptions<Row>): Promise<ReadTable> {
  const { caller, db, columns, idField = 'id', versionField } = options;
  const engine = engineOf(caller, db);
  const own = [idField, ...(versionField ? [versionField] : [])];
  const keyOf = (column: Column<Row>): string => String(columnKey(column));
  const needed = [...own, ...columns.filter((column) => !isComputed(column)).map(keyOf)];

  const reading = { ...options, engine, needed };
  const relation = await (options.query
    ? openQuery(options, reading)
    : openNamed(options.table, reading));
  const table = toTable(relation, engine, options);
  const fields = [...new Set([...own, ...columns.map(keyOf)])]
    .filter((name) => needed.includes(name) || table.has(name))
    .map(table.field);

  function readField({ name, read }: TableField, value: unknown): unknown {
    try {
      return value === null ? null : read(value);
    } catch (cause) {
      throw new Error(`${caller}: ${quote(name)} holds ${quote(value)}, which is not JSON.`, {
        cause,
      });
    }
  }
  return {
    ...table,
    fields,
    selection: sql.join(fields.map((it, at) => sql`${it.selected} as ${sql.raw(`value${at}`)}`)),
    toRow: (record) =>
      Object.fromEntries(
        fields.map((field, at) => [field.name, readField(field, record[`value${at}`])]),
      ),
  };
}

/** The table that changes go to, if that is not the one that is read. */
export async function openBaseTable<Row>(options: OpenOptions<Row>): Promise<Table | undefined> {
  const name = options.baseTable ?? (options.query && options.table);
  if (name === undefined) return undefined;
  const engine = engineOf(options.caller, options.db);
  const relation = await openNamed(name, { ...options, engine, needed: [options.idField ?? 'id'] });
  return toTable(relation, engine, options);
}

export const computedColumn = (name: string): Error =>
  queryError(
    `${quote(name)} is computed in JavaScript, which SQL cannot run. Set its searchable and sortable to false, or compute it in a view.`,
  );

export const opaqueColumn = ({ name, column }: TableField): Error =>
  queryError(
    `${quote(name)} is of the type ${quote(column.type)}, which cannot be searched, compared or sorted. Give its column a type, or set searchable to false.`,
  );
