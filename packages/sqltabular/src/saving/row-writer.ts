import {
  hasOperators,
  isComputed,
  isObject,
  quote,
  valueText,
  type Column,
  type Fields,
} from '@rowpipe/common';
import { sql } from 'kysely';
import type { Database, Sql } from '../engines/engine';
import { compileWhere } from '../query/conditions';
import type { Table } from '../table';
import type { SqlTableOptions } from '../table-options';
import { changeError } from './errors';
import { checkEditable, checkRules, storedValue } from './stored-values';

/** The statements on single rows, all within the scope. */
export interface RowWriter {
  /** Gives the row, and locks it. */
  find(id: unknown): Promise<Fields | undefined>;
  update(row: Fields, values: Fields): Promise<Fields>;
  insert(row: Fields): Promise<Fields>;
  remove(row: Fields): Promise<void>;
}

/** The id that a grid gives a row until the server answers. */
const isProvisional = (id: unknown): boolean =>
  id == null || (typeof id === 'number' ? id < 0 : String(id).startsWith('new-'));

/** The values that a condition such as `{ tenant: 7 }` leaves no choice about. */
const fixedValues = (where: object = {}): [string, unknown][] =>
  Object.entries(where).flatMap(([key, condition]): [string, unknown][] => {
    if (key === '$and') return (condition as object[]).flatMap(fixedValues);
    const value = hasOperators(condition) ? condition.$eq : condition;
    return key.startsWith('$') || value === undefined || isObject(value) ? [] : [[key, value]];
  });

export function rowWriter(
  db: Database,
  table: Table,
  columnOf: (property: string) => Column<Fields> | undefined,
  {
    where,
    versionField,
    columns,
  }: Pick<SqlTableOptions<Fields>, 'where' | 'versionField' | 'columns'>,
): RowWriter {
  const { from, selection, id: idField } = table;
  const scope = compileWhere(table, where);
  const hasId = (id: unknown): Sql => compileWhere(table, { [idField.name]: { $eq: id } });
  const first = async (statement: Sql): Promise<Fields | undefined> => {
    const [record] = (await statement.execute(db)).rows;
    return record ? table.toRow(record as Fields) : undefined;
  };

  const find = (id: unknown): Promise<Fields | undefined> =>
    first(
      sql`select ${selection} from ${from} where ${hasId(id)} and ${scope} ${table.engine.lock}`,
    );

  /** Reads a written row back, with the work of triggers. */
  async function written(id: unknown): Promise<Fields> {
    const row = await find(id);
    if (!row) throw changeError('The change would put a row outside the rows that may be saved.');
    return row;
  }

  function declared(property: string): Column<Fields> {
    const column = columnOf(property);
    if (!column) throw changeError(`A change names ${quote(property)}, which is not a column.`);
    return column;
  }

  /** Whether its values are worked out, in JavaScript or by the database, and so cannot be written. */
  const isDerived = (property: string): boolean =>
    !table.has(property) || Boolean(table.field(property).column.computed);

  return {
    find,

    async update(row, values) {
      const id = row[idField.name];
      const settings = Object.entries(values).map(([property, value]) => {
        const column = declared(property);
        const isOurs =
          property === idField.name || property === versionField || isDerived(property);
        checkEditable(isOurs ? { ...column, editable: false } : column, id, row);
        const stored = storedValue(table, id, property, value);
        checkRules(column, id, value, { ...row, ...values });
        return sql`${sql.id(property)} = ${stored}`;
      });
      if (settings.length === 0) return row;
      if (versionField)
        settings.push(sql`${sql.id(versionField)} = coalesce(${sql.id(versionField)}, 0) + 1`);
      await sql`update ${table.engine.onConflict} ${from} set ${sql.join(settings)} where ${hasId(id)} and ${scope}`.execute(
        db,
      );
      return written(id);
    },

    async insert(row) {
      const { [idField.name]: id, ...given } = row;
      const values = new Map(fixedValues(where));
      for (const [property, value] of Object.entries(given)) {
        if (property === versionField || declared(property).serverOwned) continue;
        if (isDerived(property)) continue;
        // A field that was left empty gets the column's default, or the scope's value.
        const isLeft =
          value == null && (values.has(property) || table.field(property).column.required);
        if (value !== undefined && !isLeft) values.set(property, value);
      }
      const isGenerated =
        idField.column.generated && (isProvisional(id) || columnOf(idField.name)?.serverOwned);
      if (!isGenerated && (id == null || columnOf(idField.name)?.serverOwned))
        throw changeError('A new row has no id, and the database makes none.');
      if (!isGenerated && (await find(id)))
        throw changeError(`There is already a row with the id ${valueText(id)}.`);
      if (!isGenerated) values.set(idField.name, id);
      // A removed row that is put back must not get a version that someone has seen.
      if (versionField) values.set(versionField, (Number(row[versionField]) || 0) + 1);

      for (const { property } of columns.filter((column) => !isComputed(column))) {
        const { required, generated, computed } = table.field(`${property}`).column;
        // This null is refused below, by the column's name.
        if (required && !generated && !computed && !values.has(`${property}`))
          values.set(`${property}`, null);
      }
      const stored = [...values].map(([property, value]) =>
        storedValue(table, id, property, value),
      );
      // A new row starts empty, so only its values are held to the rules.
      for (const column of columns) {
        const value = values.get(`${column.property}`);
        if (value != null && value !== '') checkRules(column, id, value, row);
      }
      const names = sql.join([...values.keys()].map((name) => sql.id(name)));
      const list =
        values.size > 0
          ? sql`(${names}) ${table.engine.overriding} values (${sql.join(stored)})`
          : sql`default values`;
      const made = await first(
        sql`insert ${table.engine.onConflict} into ${from} ${list} returning ${selection}`,
      );
      return written(made![idField.name]);
    },

    async remove(row) {
      await sql`delete from ${from} where ${hasId(row[idField.name])} and ${scope}`.execute(db);
    },
  };
}
