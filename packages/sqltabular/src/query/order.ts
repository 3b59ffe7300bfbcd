import {
  hasOwnOrder,
  isComputed,
  queryError,
  quote,
  type Column,
  type SortKey,
} from '@rowpipe/common';
import { sql } from 'kysely';
import type { Sql } from '../engines/engine';
import { computedColumn, opaqueColumn, type Table, type TableField } from '../table';
import { isNotNull, isNull } from './logic';

export interface TextOrder {
  /** The name of a collation to sort text by. @default each column's own */
  collation?: string;
  /** The name of an SQL function that turns text into what is sorted. */
  sortFunction?: string;
}

/** One column of an order. */
export interface Key {
  isDescending: boolean;
  /** What is compared, as an index holds it. */
  value: Sql;
  /** The same, with null for a blank. */
  valueOrNull: Sql;
  /** Does that to a value of the key. */
  orNull(value: Sql): Sql;
  /** The test of a value, and those of each kind of blank that the column can hold. */
  isFilled?: Sql;
  blanks: Sql[];
  /** Gives an expression the key's collation. */
  collate(value: Sql): Sql;
  toCursor(key: Sql): Sql;
  fromCursor(value: unknown): Sql;
}

export function keyOf(
  table: Table,
  field: TableField,
  isDescending: boolean,
  text: TextOrder,
): Key {
  if (field.isOpaque || field.isUnsortable) throw opaqueColumn(field);
  const { collation, sortFunction } = field.isText ? text : ({} as TextOrder);
  const collate = (value: Sql): Sql =>
    collation ? sql`(${value} collate ${sql.id(collation)})` : value;
  const value = collate(sortFunction ? sql`${sql.ref(sortFunction)}(${field.ref})` : field.ref);
  const isId = field.name === table.id.name;
  const canBeNull = !isId && !field.column.isRequired;
  const canBeEmpty = !isId && field.isText;
  // An index seeks by `>`. But SQLite's other types may hold numbers, which are below all text.
  const isAbove = sql.raw(/char|clob|text/i.test(field.column.type) ? '>' : '<>');
  const orNull = (key: Sql): Sql => (canBeEmpty ? collate(table.engine.nullIfEmpty(key)) : key);
  return {
    isDescending,
    value,
    valueOrNull: orNull(value),
    orNull,
    isFilled: canBeEmpty
      ? sql`${value} ${isAbove} ''`
      : canBeNull
        ? isNotNull(field, value)
        : undefined,
    blanks: [
      ...(canBeNull ? [isNull(field, value)] : []),
      ...(canBeEmpty ? [sql`${value} = ''`] : []),
    ],
    collate,
    toCursor: field.toCursor,
    fromCursor: field.fromCursor,
  };
}

/** The keys of a sort, and then the id, which breaks ties. */
export function orderKeys<Row>(
  table: Table,
  sort: readonly SortKey[] = [],
  columnOf: (property: string) => Column<Row> | undefined,
  text: TextOrder,
): Key[] {
  const keys = sort.map(({ property, direction }) => {
    const column = columnOf(property)!;
    if (isComputed(column)) throw computedColumn(property);
    if (hasOwnOrder(column))
      throw queryError(`${quote(property)} has its own sort, which SQL cannot run.`);
    return keyOf(table, table.field(property), direction === 'desc', text);
  });
  // A collation may hold two ids of text equal. Other ids leave no tie to break.
  const idPlace = table.id.isText ? -1 : sort.findIndex((key) => key.property === table.id.name);
  return idPlace < 0 ? [...keys, keyOf(table, table.id, false, {})] : keys.slice(0, idPlace + 1);
}

export const orderBy = ({ isDescending }: Key, value: Sql, hasBlanks: boolean): Sql =>
  sql`${value}${sql.raw((isDescending ? ' desc' : '') + (hasBlanks ? ' nulls last' : ''))}`;
